import { type Fault, rule } from '../../rule.ts';

export const untiedError = rule({
  id: 'untied-error',
  category: 'accessibility',
  severity: 'medium',
  title: "A form's errors are not tied to its fields",
  needs: ['submission'],
  check({ submission: { control, doing, reaction, filling } }): Fault[] {
    if (!/empty|invalid/.test(filling) || reaction.wasRefused || reaction.arrival || reaction.dialogs.length > 0)
      return [];
    const own = { selector: control.selector, cause: control.signature };
    const errors = reaction.appeared.filter(({ isError }) => isError);
    if (errors.length > 0 && !errors.some(({ isTied }) => isTied)) {
      const detail = `"${errors[0]?.text.slice(0, 80)}" appears, but no field names it with aria-describedby and nothing announces it.`;
      return [{ ...own, wcag: ['1.3.1'], detail }];
    }
    const isWordless = reaction.marksFields && reaction.appeared.length === 0 && reaction.revealed.length === 0;
    const title = 'A form marks its errors without words';
    return isWordless
      ? [{ ...own, title, wcag: ['3.3.1'], detail: `${doing} marks fields as wrong, and no text says what is wrong.` }]
      : [];
  },
});
