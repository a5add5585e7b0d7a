import { type Fault, rule } from '../../rule.ts';

const FILLER = 'is filler, where real words are needed';
const LEAK = 'has leaked from the code into the text';

const SIGNS: [pattern: RegExp, meaning: string][] = [
  [/\blorem ipsum\b|\bdolor sit amet\b/i, FILLER],
  // Only as the whole text: "Item 1 of 5" is a real phrase.
  [/^((list |menu )?item|(card )?title|heading|label|placeholder|text)(?= #?\d+$)/i, FILLER],
  [/^(placeholder|sample|dummy) text$|\b(your )?(text|title|content|description) goes here\b/i, FILLER],
  [/\b(TODO|FIXME)\b/, FILLER],
  [/(?<!\b(?:is|are|was|were|left|remains|an) )\bundefined\b(?! behaviou?r)/, LEAK],
  [/\bNaN(?=\b|px)|^null$|\bInvalid Date\b|\[object [A-Z]\w*\]/, LEAK],
  [/\{\{[^{}]{1,200}\}\}|\{%[^%]{1,200}%\}|<%[^%]{1,200}%>|\$\{[^{}]{1,200}\}/, LEAK],
];

export const fillerText = rule({
  id: 'filler-text',
  category: 'content',
  severity: 'medium',
  title: 'The page shows text that is not meant for people',
  needs: ['texts'],
  check: ({ texts }) =>
    texts.flatMap(({ selector, text }): Fault[] => {
      for (const [pattern, meaning] of SIGNS) {
        const [found] = text.match(pattern) ?? [];
        const quoted = text.length <= 60 && meaning === FILLER ? text : found;
        if (found) return [{ selector, cause: found.toLowerCase(), detail: `"${quoted}" ${meaning}.` }];
      }
      return [];
    }),
});
