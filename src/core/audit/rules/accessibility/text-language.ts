import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

function mismatch(pair: string): string {
  const [declared, found = ''] = pair.split(' ');
  const isScript = found.length === 4;
  const name = new Intl.DisplayNames('en', { type: isScript ? 'script' : 'language' }).of(found);
  return `The text is in ${name}${isScript ? ' script' : ''}, but will be pronounced as lang="${declared}".`;
}

export const textLanguage = rule({
  id: 'text-language',
  category: 'accessibility',
  severity: 'low',
  title: 'The declared language or direction does not fit the text',
  needs: ['languages'],
  check: ({ languages }) =>
    advise(languages, {
      page: (pair) => ({
        title: "The page's declared language does not fit its text",
        detail: `${mismatch(pair)} Correct lang on <html>.`,
        wcag: ['3.1.1'],
        severity: 'medium',
      }),
      part: (pair) => ({
        title: "A passage's declared language does not fit its text",
        detail: `${mismatch(pair)} Correct its lang.`,
        wcag: ['3.1.2'],
      }),
      unmarked: (pair) => ({
        title: 'A passage in another language is not marked',
        detail: `${mismatch(pair)} Give the passage its own lang.`,
        wcag: ['3.1.2'],
      }),
      'needs-rtl': (text) => ({
        title: 'Text runs in the wrong direction',
        detail: `"${text}" is laid out from left to right. Give it dir="rtl".`,
        cause: 'direction',
      }),
      'needs-ltr': (text) => ({
        title: 'Text runs in the wrong direction',
        detail: `"${text}" is laid out from right to left. Give it dir="ltr".`,
        cause: 'direction',
      }),
    }),
});
