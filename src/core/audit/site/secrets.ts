const HIDDEN = '[hidden]';
/** Anything shorter would be found in ordinary words. */
const SHORTEST = 4;
const SECRET_PARAMETER =
  /([?&#](?:[\w-]*(?:token|secret|password|passwd|signature|api[_-]?key)|jwt|auth|sig|session(?:_?id)?)=)[^&#\s"']+/gi;

/** Every way in which a secret may be written, longest first. */
export const spellingsOf = (secrets: readonly string[]): string[] =>
  [
    ...new Set(
      secrets
        .filter((secret) => secret.length >= SHORTEST)
        .flatMap((secret) => [
          secret,
          encodeURIComponent(secret),
          encodeURI(secret),
          new URLSearchParams({ secret }).toString().slice(7),
          JSON.stringify(secret).slice(1, -1),
        ]),
    ),
  ].sort((a, b) => b.length - a.length);

/** Fields that Draftline fills from its own words, which a password such as "high" must not change. */
const OWN_FIELDS = [
  'rule',
  'category',
  'severity',
  'status',
  'checked',
  'screenshot',
  'before',
  'wcag',
  'title',
  'method',
];
/** A message that was cut short may end in the start of a long secret. */
const TELLING_START = 12;

/** A copy of plain data with the secrets taken out of all its text. */
export function redacted<T>(value: T, spellings: readonly string[]): T {
  const clean = (text: string): string => {
    let rest = text.replace(SECRET_PARAMETER, `$1${HIDDEN}`);
    for (const secret of spellings) {
      const [first = '', ...others] = rest.split(secret.slice(0, TELLING_START));
      const tail = secret.slice(TELLING_START);
      const shared = (part: string): number =>
        [...Array(tail.length + 1).keys()].find((at) => at === tail.length || part[at] !== tail[at]) ?? 0;
      rest = [first, ...others.map((part) => part.slice(shared(part)))].join(HIDDEN);
    }
    return rest;
  };
  return JSON.parse(JSON.stringify(value), function (this: unknown, key, it) {
    if (OWN_FIELDS.includes(key)) return it;
    if (Array.isArray(it)) return it.map((item) => (typeof item === 'string' ? clean(item) : item));
    return typeof it === 'string' && !Array.isArray(this) ? clean(it) : it;
  });
}
