import { isLoopback } from '../../crawl/hosts.ts';
import type { Session } from '../../session.ts';
import { isOfSite } from '../site.ts';

export type Cookie = Session['cookies'][number];

/** One cookie as an export has it. `place` names it when it has no name. */
export interface Entry extends Partial<Omit<Cookie, 'sameSite'>> {
  place: string;
  sameSite?: string;
}

const MOST_BYTES = 4096;
/** The last second of the year 9999, beyond which Playwright refuses a date. */
const LATEST = 253_402_300_799;
const SAME_SITE: Record<string, Cookie['sameSite']> = { strict: 'Strict', none: 'None', no_restriction: 'None' };

/** Exports count seconds or milliseconds, or spell out a date. -1 stands for a cookie that has no end. */
export function secondsOf(expiry: unknown): number {
  const amount =
    typeof expiry === 'string' && !/^[-\d.e+]*$/i.test(expiry) ? Date.parse(expiry) / 1000 : Number(expiry);
  if (!(amount > 0)) return -1;
  return Math.min(LATEST, amount > LATEST ? amount / 1000 : amount);
}

/** The cookie as a browser takes it, or why it cannot be used: "expired". */
export function cookieOf(entry: Entry, { hostname, protocol, href }: URL): Cookie | string {
  const { name, value, expires = -1, httpOnly = false } = entry;
  if (!name || value === undefined) return 'unreadable';
  const domain = (entry.domain || hostname).toLowerCase().replace(/:\d+$/, '');
  if (!isOfSite(domain, hostname)) return 'for another site';
  if (expires > 0 && expires < Date.now() / 1000) return 'expired';
  const isMalformed = /[\p{Cc};=]/u.test(name) || /[\p{Cc};]/u.test(value) || !/^[\w.:[\]-]+$/.test(domain);
  if (isMalformed || Buffer.byteLength(name + value) > MOST_BYTES) return 'refused by browsers';
  const secure = entry.secure === true || /^__(secure|host)-/i.test(name);
  if (secure && protocol !== 'https:' && !isLoopback(href)) return 'for https only';
  const sameSite = SAME_SITE[entry.sameSite?.toLowerCase() ?? ''] ?? 'Lax';
  const isHostBound = /^__host-/i.test(name);
  return {
    name,
    value,
    domain: isHostBound ? domain.replace(/^\./, '') : domain,
    path: entry.path?.startsWith('/') && !isHostBound ? entry.path : '/',
    expires,
    httpOnly,
    secure,
    // Chromium silently drops a cookie that is SameSite=None without being secure.
    sameSite: sameSite === 'None' && !secure ? 'Lax' : sameSite,
  };
}
