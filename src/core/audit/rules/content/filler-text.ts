import { type Fault, rule } from '../../rule.ts';

const FILLER = 'is filler, where real words are needed';
const LEAK = 'has leaked from the code into the text';

interface Sign {
  pattern: RegExp;
  meaning: string;
  /** What the text must also match on a page about code, which may well mention the sign. */
  amongCode?: RegExp;
  cause?: string;
}

/** Where a value would stand: after a label, a greeting or a currency sign, or before a unit. */
const AS_A_VALUE =
  /^[^:.]{1,30}: ?\W?(undefined|NaN|Invalid Date|\[object \w+\])$|^(hello|hi|welcome)\b.{0,10} undefined|[$€£]\s?(NaN|undefined)|NaN(px|%)|^\[object Object\]$/i;

const IN_A_GAP = /(^|[,:$€£#] ?|\b(?:[Hh]i|[Hh]ello|[Dd]ear|back|have|on|by|at|from|undefined) )(undefined|NaN)/;

const SIGNS: Sign[] = [
  { pattern: /\blorem ipsum\b|\bdolor sit amet\b/i, meaning: FILLER, amongCode: /dolor/i, cause: 'lorem ipsum' },
  // Only as the whole text: "Item 1 of 5" is a real phrase.
  { pattern: /^((list |menu )?item|(card )?title|heading|label|placeholder|text)(?= #?\d+$)/i, meaning: FILLER },
  {
    pattern: /^(placeholder|sample|dummy) text$|\b(your )?(text|title|content|description) goes here\b/i,
    meaning: FILLER,
    amongCode: /^.{1,40}$/,
  },
  {
    pattern: /(?<!\b(?:a|the|your|my|of|and|or) |["'“‘])\b(TODO|FIXME)\b(?! (?:[Ll]ist|[Aa]pp|item|comment|file)s?\b)/,
    meaning: FILLER,
    amongCode: /^\W?(TODO|FIXME): \w/,
  },
  {
    pattern:
      /(?<!\b(?:is|are|was|were|be|been|being|left|remains?|becomes?|an|the|as|or|and|otherwise|currently|returns?|considered|not|for|of) |["'“‘-])\bundefined\b(?! [-–→]|(?: \w+){0,3} behaviou?r| (?:variable|value|symbol|reference|function|result|term)s?\b)/,
    meaning: LEAK,
    amongCode: AS_A_VALUE,
  },
  {
    pattern:
      /(?<!\b(?:a|the|as|or|and|returns?) |["'“‘])\bNaN(?=\b|px)(?! values?\b)|^null$|\bInvalid Date\b|\[object [A-Z]\w*\]/,
    meaning: LEAK,
    amongCode: AS_A_VALUE,
  },
  {
    pattern: /\{\{[^{}]{1,200}\}\}|\{%[^%]{1,200}%\}|<%[^%]{1,200}%>|[$%]\{[^{}]{1,200}\}|<\?(php|=)\s.{1,200}?\?>/,
    meaning: LEAK,
    amongCode: /^(\S+ ){0,2}\{\{ ?\w+(\.\w+)* ?\}\}\W?$/,
    cause: 'template syntax',
  },
];

export const fillerText = rule({
  id: 'filler-text',
  category: 'content',
  severity: 'medium',
  title: 'The page shows text that is not meant for people',
  needs: ['texts'],
  check: ({ texts }) =>
    texts.flatMap(({ selector, text, isTechnical }): Fault[] => {
      for (const { pattern, meaning, amongCode, cause } of SIGNS) {
        const [found] = text.match(pattern) ?? [];
        if (!found || (isTechnical && amongCode && !amongCode.test(text))) continue;
        // In a long sentence it is the English word, unless it stands where a name or a number would.
        if (/^(undefined|NaN)$/.test(found) && text.split(' ').length > 10 && !IN_A_GAP.test(text)) continue;
        const quoted = text.length <= 60 && meaning === FILLER ? text : found;
        return [{ selector, cause: cause ?? found.toLowerCase(), detail: `"${quoted}" ${meaning}.` }];
      }
      return [];
    }),
});
