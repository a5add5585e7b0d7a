import { listOf } from '../../../text/words.ts';
import { rule } from '../../rule.ts';

const SUCCESS =
  /\b(thanks?|success(ful(ly)?)?|saved|sent|subscribed|submitted|confirmed|welcome|added|booked|created|received|placed|registered|signed up|updated|reserved|applied|you.re (in|on)|done)\b/i;

/** A request that was held back proves nothing: the server might have refused it. */
export const invalidAccepted = rule({
  id: 'invalid-accepted',
  category: 'functional',
  severity: 'medium',
  title: 'A form accepts what it should refuse',
  needs: ['submission'],
  check({ submission: { control, reaction, filling, form } }) {
    const { appeared, requests, wasRefused, marksFields } = reaction;
    if (!/empty|invalid/.test(filling) || form.flaws.length === 0 || form.isSearch) return [];
    if (wasRefused || marksFields || appeared.some(({ isError }) => isError)) return [];
    const praise = appeared.find(
      ({ text }) => SUCCESS.test(text) && !/\b(not|n.t|no|never|before|until)\b/i.test(text),
    );
    const isStored = requests.some(({ method, status }) => method !== 'GET' && status === 201);
    if (!praise && !isStored) return [];
    const answer = praise ? `answers "${praise.text.slice(0, 80)}"` : 'is stored';
    return [
      {
        selector: control.selector,
        cause: control.signature,
        detail: `With ${listOf(form.flaws.slice(0, 3))}, the form ${answer}.`,
      },
    ];
  },
});
