import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { execa } from 'execa';
import { describe, expect, it, onTestFinished } from 'vitest';
import { previewFlow } from '../../src/flows/preview.ts';
import { BIN, HAS_SH } from '../support/cli.ts';
import { folder } from '../support/folders.ts';
import { unattended } from '../support/play.ts';

const project = () => folder({ 'design/prototypes/shop/index.html': '<h1>Bread</h1>' });

async function start(stream, ...flags) {
  const child = execa(process.execPath, [BIN, 'preview', 'shop', '--port', '0', ...flags], {
    cwd: project(),
    reject: false,
  });
  onTestFinished(() => void child.kill());
  const [first] = await once(createInterface(child[stream]), 'line');
  async function stop() {
    child.kill('SIGINT');
    return await child;
  }
  return { first, stop };
}

async function comment(url) {
  const token = (await (await fetch(url)).text()).match(/data-feedback-token="(.+?)"/)[1];
  const region = { selector: 'h1', x: 0, y: 0, width: 1, height: 1 };
  await fetch(`${url}_draftline/feedback/comments`, {
    method: 'POST',
    headers: { Origin: new URL(url).origin, 'X-Draftline-Token': token },
    body: JSON.stringify({ viewport: 375, url, region, comment: 'Say rye', type: 'copy' }),
  });
}

describe('preview', () => {
  it.runIf(HAS_SH)('prints the address at once, then each comment, then a receipt', async () => {
    const { first, stop } = await start('stdout');
    await comment(first.match(/http\S+/)[0]);
    const { exitCode, stdout } = await stop();
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(/\(copy\): Say rye.*1 open comment, 1 new.*To answer them/s);
  });

  it.runIf(HAS_SH)('with --json, gives the address on stderr and one object on stdout', async () => {
    const { first, stop } = await start('stderr', '--json');
    const { url } = JSON.parse(first);
    await comment(url);
    const result = { url, stopped: 'asked', received: 1, comments: [{ comment: 'Say rye' }] };
    expect(JSON.parse((await stop()).stdout)).toMatchObject({ status: 'done', result });
  });

  it('refuses a port that is taken or is no port, and a slug that is not there', async () => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    expect((await unattended(previewFlow, project(), { port: server.address().port })).problem.code).toBe('port-taken');
    await expect(unattended(previewFlow, project(), { port: '70000' })).rejects.toThrow('--port');
    expect((await unattended(previewFlow, project(), { slug: '../x' })).problem.next).toBe('Use shop.');
  });
});
