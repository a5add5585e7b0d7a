import { soundsDestructive } from '../../crawl/caution.ts';
import { called, clickOn, type Seen } from './click.ts';
import { type Control, focusOn } from './in-page/controls.ts';
import { type Filling, fill, readForm } from './in-page/forms.ts';
import { observe, type Stage } from './stage.ts';

/** Picks another option as a keyboard user would, one arrow or Space at a time. */
export async function tryChoice(stage: Stage, control: Control): Promise<Seen> {
  const { tab } = stage;
  const { selector, kind } = control;
  if (!(await tab.run(focusOn, selector))) return {};
  const key =
    kind.startsWith('select') ||
    (await tab.run(({ find }, it: string) => find(it)?.matches('select, :checked[type="radio"]'), selector))
      ? 'ArrowDown'
      : 'Space';
  await stage.snap('before', selector);
  stage.step(`Move the focus to ${called(control)} and press ${key === 'Space' ? 'Space' : 'the down arrow'}.`);
  const reaction = await observe(stage, { selector }, () => tab.page.keyboard.press(key));
  await stage.snap('after', selector);
  const action = { control, doing: `Changing ${called(control)}`, reaction };
  return { action, choice: action };
}

const TYPED: Record<Filling, string> = {
  valid: 'ordinary values',
  empty: 'nothing',
  invalid: 'a wrong value',
  extreme: 'very long or odd values',
};

/** A field that reacts as one types, or stands in no form. */
export async function tryTyping(stage: Stage, control: Control, filling: Filling): Promise<Seen> {
  const { selector } = control;
  await stage.snap('before', selector);
  stage.step(`Type ${TYPED[filling]} into ${called(control)}.`);
  const reaction = await observe(stage, { selector }, () => stage.tab.run(fill, { selector, filling }));
  stage.spoil();
  await stage.snap('after', selector);
  return {
    action: {
      control,
      doing: `Typing ${TYPED[filling]} into ${called(control)}`,
      isMisuse: filling !== 'valid',
      reaction: { ...reaction, wasSilent: false },
    },
  };
}

export async function tryForm(stage: Stage, control: Control, filling: Filling): Promise<Seen> {
  const { tab } = stage;
  const { selector } = control;
  let flaws: string[] = [];
  const typing = await observe(stage, { selector }, async () => {
    flaws = await tab.run(fill, { selector, filling });
  });
  const read = await tab.run(readForm, selector);
  const isMisuse = filling !== 'valid';
  if (!read || typing.arrival || (flaws.length === 0 && (filling === 'invalid' || filling === 'extreme'))) return {};
  const form = { ...read, flaws };
  const title = control.name ? `the "${control.name}" form` : 'the form';
  stage.step(
    filling === 'empty'
      ? `Leave ${title} empty.`
      : filling === 'invalid'
        ? `Fill in ${title}, with ${flaws.join(' and ')}.`
        : `Fill in ${title} with ${TYPED[filling]}.`,
  );
  await stage.snap('before', selector);
  if (form.isDisabled || !(form.submit ?? form.firstField)) {
    const action = {
      control,
      doing: `Filling in ${title} with ${TYPED[filling]}`,
      isMisuse,
      reaction: { ...typing, wasSilent: false },
    };
    const isStuck = filling === 'valid' && form.isDisabled && typing.held.length === 0;
    return { action, ...(isStuck && { stuckForm: { control, form } }) };
  }

  stage.step(form.submit ? `Click "${form.submitName}".` : 'Press Enter.');
  const pressEnter = async (): Promise<unknown> =>
    (await tab.run(focusOn, form.firstField ?? selector)) && tab.page.keyboard.press('Enter');
  const sent = form.submit
    ? await clickOn(stage, { selector: form.submit, name: form.submitName })
    : await observe(stage, { selector, isDestructive: soundsDestructive(control.name) }, pressEnter);
  if (!sent) return {};
  await stage.snap('after', sent.appeared[0]?.selector ?? selector);
  const reaction = {
    ...sent,
    errors: [...typing.errors, ...sent.errors],
    held: [...typing.held, ...sent.held],
    appeared: [...(sent.arrival ? [] : typing.appeared), ...sent.appeared],
    ranMarkup: typing.ranMarkup || sent.ranMarkup,
  };
  const action = { control, doing: `Sending ${title} with ${TYPED[filling]} in it`, isMisuse, reaction };
  return { action, submission: { ...action, filling, form } };
}
