import { setImmediate } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { LIMITS, tooLarge } from '../table.ts';

const CHUNK = 2 ** 16;

export interface XmlListener {
  open?(tag: string, attributes: Record<string, string>): void;
  /** `text` is what stood directly before the closing tag. */
  close?(tag: string, text: string): void;
  isDone?(): boolean;
}

/** Reads one XML file of an archive, and says whether it was there. Tags come without their prefix. */
export type Scan = (part: string, listener: XmlListener) => Promise<boolean>;

const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

export function openZippedXml(bytes: Uint8Array, file: string, signal?: AbortSignal): Scan {
  return async (part, { open, close, isDone }) => {
    const [xml] = Object.values(
      unzipSync(bytes, {
        filter({ name, originalSize }) {
          if (name.replaceAll('\\', '/').toLowerCase() !== part.toLowerCase()) return false;
          if (originalSize <= LIMITS.unpackedMegabytes * 2 ** 20) return true;
          throw tooLarge(file, `${LIMITS.unpackedMegabytes} MB in one sheet once unpacked`);
        },
      }),
    );
    if (!xml) return false;
    const parser = new SaxesParser({ position: false });
    let text = '';
    const gather = (more: string): void => {
      text += more;
    };
    parser.on('text', gather);
    parser.on('cdata', gather);
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      open?.(local(name), attributes as Record<string, string>);
    });
    parser.on('closetag', ({ name }) => close?.(local(name), text));
    const decoder = new TextDecoder();
    for (let at = 0; at < xml.length && !isDone?.(); at += CHUNK) {
      parser.write(decoder.decode(xml.subarray(at, at + CHUNK), { stream: true }));
      // A large sheet takes seconds, and Ctrl-C must be heard meanwhile.
      await setImmediate();
      signal?.throwIfAborted();
    }
    return true;
  };
}
