import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export interface Fence {
  proxy: { server: string; bypass: string };
  close(): void;
}

/**
 * A proxy that hangs up on everyone, for all but the audited origin. Unlike intercepting requests, it also stops
 * redirects, web sockets and preconnects, and it does not slow down the requests that are allowed.
 */
export async function raiseFence(baseUrl: string): Promise<Fence> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { hostname, port, protocol } = new URL(baseUrl);
  // Without `<-loopback>`, Chromium would let every other port of this computer through.
  const bypass = `<-loopback>,${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  return {
    proxy: { server: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, bypass },
    close: () => server.close(),
  };
}
