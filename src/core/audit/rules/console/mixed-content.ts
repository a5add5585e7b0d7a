import { shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';
import { MESSAGE_KINDS } from './messages.ts';

export const mixedContent = rule({
  id: 'mixed-content',
  category: 'console',
  severity: 'medium',
  title: 'A secure page uses an insecure address',
  needs: ['errors', 'warnings', 'framework'],
  check: ({ errors, warnings, framework }, { plan }) =>
    [...errors.map(({ text }) => text), ...warnings]
      .filter((text) => MESSAGE_KINDS['mixed-content'].test(text))
      .map((text) => {
        const url = text.match(/'((?:http|ws):\/\/[^']+)'/)?.[1] ?? '';
        const isBlocked = /has been blocked/.test(text);
        const mend =
          framework.name === 'WordPress'
            ? "Set WordPress's site address to https, and update old posts."
            : 'Use https.';
        const detail = `${shownAddress(url, plan.baseUrl)} is asked for without encryption${isBlocked ? ', so the browser blocks it' : ''}. ${mend}`;
        return {
          cause: URL.canParse(url) ? new URL(url).hostname : '',
          detail,
          severity: isBlocked ? 'high' : 'medium',
        };
      }),
});
