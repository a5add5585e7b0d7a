import * as z from 'zod';
import type { Session } from '../../session.ts';
import { type Entry, secondsOf } from './entry.ts';

const fieldsSchema = z.record(z.string(), z.unknown());
const originsSchema = z.array(
  z.looseObject({ origin: z.string(), localStorage: z.array(z.object({ name: z.string(), value: z.string() })) }),
);
const stateSchema = z.object({ cookies: z.array(z.unknown()), origins: originsSchema.default([]) });

/** Each extension has its own spelling: `httpOnly`, `http_only`, or `HTTP only raw`. */
function entryOf(item: unknown, index: number): Entry {
  const fields = Object.entries(fieldsSchema.safeParse(item).data ?? {});
  const byName = new Map(fields.map(([name, value]) => [name.toLowerCase().replace(/[\s_-]/g, ''), value]));
  const field = (...names: string[]): unknown => names.map((name) => byName.get(name)).find((it) => it != null);
  const text = (...names: string[]): string | undefined =>
    ['string', 'number', 'boolean'].includes(typeof field(...names)) ? String(field(...names)).trim() : undefined;
  const isSet = (...names: string[]): boolean => /^(true|1)$/i.test(text(...names) ?? '');
  const host = text('domain', 'hostraw', 'host', 'url')?.replace(/^\w+:\/\/|\/.*/g, '');
  return {
    place: `entry ${index + 1}`,
    name: text('name', 'nameraw', 'key'),
    value: text('value', 'contentraw'),
    domain: host && text('hostonly') === 'false' ? host.replace(/^\.?/, '.') : host,
    path: text('path', 'pathraw'),
    expires: isSet('session') ? -1 : secondsOf(field('expirationdate', 'expiresraw', 'expires', 'expiry')),
    httpOnly: isSet('httponly', 'httponlyraw'),
    secure: isSet('secure', 'sendforraw'),
    sameSite: text('samesite', 'samesiteraw'),
  };
}

/** A browser extension's export, or Playwright's storage state. Undefined for any other JSON. */
export function jsonEntries(json: unknown): { entries: Entry[]; origins: Session['origins'] } | undefined {
  const isOne = fieldsSchema.safeParse(json).data?.name !== undefined && !stateSchema.safeParse(json).success;
  const state = stateSchema.safeParse(Array.isArray(json) || isOne ? { cookies: [json].flat() } : json).data;
  return state && { entries: state.cookies.map(entryOf), origins: state.origins };
}
