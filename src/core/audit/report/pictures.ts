import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { hashContent } from '../../workspace/hash.ts';
import { isInside, writeFile } from '../../workspace/write.ts';
import type { Finding } from '../result.ts';
import type { SiteAudit } from '../site/record.ts';

const PLAIN_NAME = /^screenshots\/\w[\w.-]*\.(jpe?g|png|webp)$/;

/** By its first bytes, so that a shard from elsewhere cannot bring some other file into a report. */
export function pictureType(bytes: Buffer): 'jpeg' | 'png' | 'webp' | undefined {
  const start = bytes.toString('latin1', 0, 12);
  if (start.startsWith('\xff\xd8')) return 'jpeg';
  if (start.startsWith('\x89PNG')) return 'png';
  return start.startsWith('RIFF') && start.endsWith('WEBP') ? 'webp' : undefined;
}

/** The audit with each picture's name passed through `rename`. Undefined drops the picture. */
export function withPictures(audit: SiteAudit, rename: (name: string) => string | undefined): SiteAudit {
  const renamed = (finding: Finding): Finding => {
    const { screenshot, before } = finding;
    if (!screenshot && !before) return finding;
    return { ...finding, screenshot: screenshot && rename(screenshot), before: before && rename(before) };
  };
  return { ...audit, pages: audit.pages.map((page) => ({ ...page, findings: page.findings.map(renamed) })) };
}

function copyPicture(name: string, dirs: readonly string[], runDir: string): string | undefined {
  const holds = (dir: string, path: string): boolean =>
    existsSync(path) && statSync(path).isFile() && isInside(dir, path);
  const dir = dirs.find((it) => holds(it, resolve(it, name)));
  if (!dir) return undefined;
  const bytes = readFileSync(resolve(dir, name));
  const type = pictureType(bytes);
  if (!type) return undefined;
  const copy = PLAIN_NAME.test(name) ? name : `screenshots/${hashContent(bytes).slice(0, 16)}.${type}`;
  writeFile(runDir, copy, bytes);
  return copy;
}

/** Copies the pictures that findings name into the run's folder. A finding whose picture is gone goes without. */
export function keepPictures(audit: SiteAudit, dirs: readonly string[], runDir: string): SiteAudit {
  const copies = new Map<string, string | undefined>();
  return withPictures(audit, (name) => {
    // When reports are written again, the first copies may be the only ones left.
    if (!copies.has(name)) copies.set(name, copyPicture(name, [...dirs, runDir], runDir));
    return copies.get(name);
  });
}
