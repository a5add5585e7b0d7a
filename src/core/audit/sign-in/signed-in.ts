import { Problem } from '../../problem.ts';
import { NO_SESSION, type Session } from '../session.ts';

/** What one way of signing in gave. */
export interface SignedIn {
  session: Session;
  /** Sentences for the user, such as which cookies were left out. */
  notes: string[];
  /** The site's page that showed afterwards. */
  landing?: string;
}

export const refusal = (message: string, next: string): Problem =>
  new Problem('input', 'sign-in-failed', message, next);

const SECRET_NAME = /sess|sid|auth|token|jwt|login|remember|secret|key/i;
const TOKEN = /[\w+/=.~%-]{16,}/g;

/** "dark" or "en-GB" is a preference, and striking it out of every finding would garble the report. */
const looksSecret = (name: string, value: string, isGuarded = false): boolean =>
  value.length >= (isGuarded || SECRET_NAME.test(name) ? 6 : 16) && !/^(null|false|undefined|deleted)$/.test(value);

/** An app often keeps its token inside a larger piece of JSON. */
function secretsOfItem(name: string, value: string): string[] {
  if (!/^[[{"]/.test(value)) return looksSecret(name, value) && !/\s/.test(value.replace(/^\w+ /, '')) ? [value] : [];
  const named = [...value.matchAll(/"([^"]+)"\s*:\s*"([^"\s]{6,})"/g)].filter(([, key = '']) => SECRET_NAME.test(key));
  return [...named.map(([, , text = '']) => text), ...(value.match(TOKEN) ?? []).filter((text) => /\d/.test(text))];
}

/** A session that lists its own cookies and tokens as secrets, beside those that are given. */
export function sessionOf(parts: Partial<Session>): Session {
  const session = { ...NO_SESSION, ...parts };
  const stored = session.origins.flatMap(({ localStorage }) => localStorage.map(({ name, value }) => [name, value]));
  const secrets = [
    ...session.secrets,
    ...session.cookies.filter((it) => looksSecret(it.name, it.value, it.httpOnly)).map(({ value }) => value),
    ...[...stored, ...Object.entries(session.sessionStorage)].flatMap(([name = '', value = '']) =>
      secretsOfItem(name, value),
    ),
  ];
  return { ...session, secrets: [...new Set(secrets)].filter(Boolean) };
}

const lastOfEach = <T>(items: readonly T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** A staging site may need HTTP Basic and a form, one after the other. Where the two differ, the later one holds. */
export function joinSessions(earlier: Session, later: Session): Session {
  const origins = [...earlier.origins, ...later.origins];
  const storageOf = (origin: string) => origins.flatMap((it) => (it.origin === origin ? it.localStorage : []));
  return {
    cookies: lastOfEach([...earlier.cookies, ...later.cookies], (it) => `${it.name} ${it.domain} ${it.path}`),
    origins: lastOfEach(origins, ({ origin }) => origin).map((it) => ({
      ...it,
      localStorage: lastOfEach(storageOf(it.origin), ({ name }) => name),
    })),
    sessionStorage: { ...earlier.sessionStorage, ...later.sessionStorage },
    headers: { ...earlier.headers, ...later.headers },
    secrets: [...new Set([...earlier.secrets, ...later.secrets])],
  };
}

export const holdsNothing = ({ cookies, origins, sessionStorage, headers }: Session): boolean =>
  !cookies.length &&
  origins.every((it) => Object.values(it).every((kept) => !Array.isArray(kept) || !kept.length)) &&
  !Object.keys({ ...sessionStorage, ...headers }).length;
