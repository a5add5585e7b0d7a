import { rule } from '../../rule.ts';

const MISSING = /translation missing: [\w.-]+|\[missing "[^"]+" translation\]|__MSG_\w+__|\?\?\?[\w.]+\?\?\?/i;
const KEY = /^[a-z][\w-]*([.:][a-z][\w-]*)+$/i;
// Hosts, files and user names are dotted too, so a key must use the words of an interface.
const INTERFACE =
  /^(common|nav|navbar|navigation|menu|header|footer|buttons?|labels?|errors|messages|actions|validation)[.:]|[._:](title|subtitle|heading|label|placeholder|description|tooltip|hint|cta|button|btn|submit|cancel|message|welcome|greeting)([._]|$)/i;
const FILE_OR_HOST =
  /\.(com|org|net|io|dev|app|html?|[jt]sx?|json|css|md|txt|pdf|png|jpe?g|svg|php|py|xml|ya?ml|csv|log|[a-z]{2})$/i;

const keyIn = (text: string): string | undefined =>
  text.match(MISSING)?.[0] ?? (KEY.test(text) && INTERFACE.test(text) && !FILE_OR_HOST.test(text) ? text : undefined);

export const translationKey = rule({
  id: 'translation-key',
  category: 'content',
  severity: 'medium',
  title: 'A translation key shows instead of its text',
  needs: ['texts'],
  check: ({ texts }) =>
    texts.flatMap(({ selector, text, isTechnical }) => {
      const key = isTechnical ? undefined : keyIn(text);
      return key ? [{ selector, cause: 'key', detail: `"${key}" is a key, not a text. Add its translation.` }] : [];
    }),
});
