import { listOf } from '../../../text/words.ts';
import { type Fault, rule } from '../../rule.ts';

const SUCCESS =
  /\b(thanks?|success(ful(ly)?)?|saved|sent|subscribed|submitted|confirmed|welcome|added|booked|created|received|placed|registered|signed up|updated|reserved|applied|you.re (in|on)|done)\b/i;

export const invalidAccepted = rule({
  id: 'invalid-accepted',
  category: 'functional',
  severity: 'medium',
  title: 'A form accepts what it should refuse',
  needs: ['submission'],
  check({ submission: { control, reaction, filling, form } }): Fault[] {
    const { appeared, requests, wasRefused, marksFields } = reaction;
    if (!/empty|invalid/.test(filling) || form.flaws.length === 0 || form.isSearch) return [];
    if (wasRefused || marksFields || appeared.some(({ isError }) => isError)) return [];
    const praise = appeared.find(
      ({ text }) => SUCCESS.test(text) && !/\b(not|n.t|no|never|before|until)\b/i.test(text),
    );
    const isStored = requests.some(({ method, status }) => method !== 'GET' && status === 201);
    const own = { selector: control.selector, cause: control.signature };
    const given = `With ${listOf(form.flaws.slice(0, 3))}, the form`;
    if (praise || isStored)
      return [{ ...own, detail: `${given} ${praise ? `answers "${praise.text.slice(0, 80)}"` : 'is stored'}.` }];
    // An ordinary form that turns the browser's checks off does so to show the server's messages instead.
    const isSent = reaction.held.some(({ method, isPage }) => method !== 'GET' && !(isPage && form.skipsChecks));
    const detail = `${given} tries to send it, with no word to the visitor. Whether the server refuses it was not tested.`;
    return isSent
      ? [{ ...own, severity: 'low', title: 'A form does not check its input before sending it', detail }]
      : [];
  },
});
