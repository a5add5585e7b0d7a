import { type Fault, rule } from '../../rule.ts';

/** How Windows-1252 shows the bytes that follow the first of a UTF-8 character. */
const TAIL = '[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
// A capital before it would make it the end of a real word, as in "IRMÃ”".
const MISREAD = new RegExp(`(?<!\\p{Lu})[ÃÂ]${TAIL}|â[€‚„†œ]${TAIL}|ðŸ${TAIL}|ï»¿|(?:[ÐÑ]${TAIL}){2}|\\ufffd`, 'u');
const ENTITY =
  /&(?:amp|lt|gt|quot|apos|nbsp|copy|reg|[mn]dash|hellip|[lr][sd]quo|[lr]aquo|euro|pound|[a-z](?:acute|grave|uml)|#\d{2,5}|#x[\da-f]{2,5});/i;

const wordAt = (text: string, index: number): string =>
  (text.slice(Math.max(0, index - 20), index).match(/\S*$/)?.[0] ?? '') + text.slice(index, index + 20).split(' ')[0];

export const garbledText = rule({
  id: 'garbled-text',
  category: 'content',
  severity: 'medium',
  title: 'Text is garbled',
  needs: ['texts'],
  check: ({ texts }) =>
    texts.flatMap(({ selector, text, isTechnical }): Fault[] => {
      const misread = text.search(MISREAD);
      if (misread >= 0 && !/U\+FFFD|replacement character/i.test(text)) {
        const detail = `"${wordAt(text, misread)}" was read in the wrong encoding. Store and serve the text as UTF-8.`;
        return [{ selector, cause: 'encoding', detail }];
      }
      const [entity] = text.match(ENTITY) ?? [];
      if (!entity || isTechnical || text === entity || /\b(entit(y|ies)|escap\w+)\b/i.test(text)) return [];
      return [{ selector, cause: 'entity', detail: `"${entity}" shows as it was typed. Escape the text only once.` }];
    }),
});
