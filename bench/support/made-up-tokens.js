const hexOf = (number) => `#${((number * 2654435761) % 2 ** 24).toString(16).padStart(6, '0')}`;
const placeOf = (index) => [`group${Math.floor(index / 100)}`, `token${index % 100}`];

/** A fifth are values, colours and lengths in turn. The others are aliases, in chains of four. */
export function aliasedTokens(amount) {
  const groups = {};
  for (let index = 0; index < amount; index++) {
    const [group, name] = placeOf(index);
    const isColor = Math.floor(index / 5) % 2 === 0;
    const own = isColor ? hexOf(index) : `${(index % 997) + 1}px`;
    groups[group] ??= {};
    groups[group][name] = {
      $type: isColor ? 'color' : 'dimension',
      $value: index % 5 ? `{${placeOf(index - 1).join('.')}}` : own,
    };
  }
  return JSON.stringify(groups, null, 2);
}

/** Ten declarations a rule. Two are raw, a colour and a length, and a tenth as many tokens stand beside them. */
export function stylesheets(declarations) {
  const rules = Array.from({ length: declarations / 10 }, (_, index) => {
    const half = Math.floor(index / 2);
    return `.rule-${index} {
  display: flex;
  position: relative;
  color: var(--color-${half});
  background-color: ${hexOf(index + 1e6)};
  border-color: var(--color-${half});
  margin: 0;
  padding: ${(index % 97) + 1}px;
  gap: var(--space-${half});
  width: 100%;
  text-align: left;
}
`;
  });
  const tokens = Array.from(
    { length: declarations / 20 },
    (_, at) => `  --color-${at}: ${hexOf(at)};\n  --space-${at}: ${at + 1}px;\n`,
  );
  const files = Array.from({ length: rules.length / 100 }, (_, at) => [
    `src/${at}.css`,
    rules.slice(at * 100, at * 100 + 100).join(''),
  ]);
  return { 'tokens.css': `:root {\n${tokens.join('')}}\n`, ...Object.fromEntries(files) };
}
