import { join } from 'node:path';
import * as z from 'zod';
import { openInBrowser } from '../../core/preview/open.ts';
import { approveSections } from '../../core/system/approve.ts';
import { type DesignSystem, readSystem } from '../../core/system/read.ts';
import { findSystemClashes, saveSystem } from '../../core/system/save.ts';
import { SECTION_NAMES, SECTIONS, type SectionName, toSectionName } from '../../core/system/sections.ts';
import { STYLEBOARD } from '../../core/system/styleboard.ts';
import { listOf } from '../../core/text/words.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import { shownPath } from '../../core/workspace/workspace.ts';
import { choose, splitList } from '../engine/questions.ts';
import { type Choice, group, ifKnown, type Question, repeat, type State, type Task, task } from '../engine/steps.ts';
import { approverSteps } from '../parts/names.ts';
import { replaceEdits } from '../parts/replace-edits.ts';
import { before } from './before.ts';
import { changeSteps, currentSettings } from './change.ts';
import { systemPanel } from './panels.ts';
import { isOwn } from './settings.ts';

const wanted = (state: State) => (isOwn(state) ? currentSettings(state) : null);

const clashes = task('system-clashes', {
  title: 'Look for your own edits',
  readsOnly: true,
  input: wanted,
  run: (settings, { workspace }) => findSystemClashes(workspace, settings ?? undefined),
});

const edits = replaceEdits('replace-tokens', clashes);

export const written = task('system-written', {
  title: 'Write the design system and its styleboard',
  input: (state) => ({ settings: wanted(state), replace: edits.toReplace(state) }),
  run: ({ settings, replace }, { workspace }) => saveSystem(workspace, settings ?? undefined, replace),
});

const shown: Task<boolean> = task('styleboard', {
  title: 'Open the styleboard',
  readsOnly: true,
  when: (state) => state.all(shown).length === 0,
  input: (state) => state.get(written).exists,
  run: async (_, { workspace, attended }): Promise<boolean> =>
    attended && openInBrowser(join(workspace.system, STYLEBOARD)),
});

const sectionList = z.string().transform((text, context): SectionName[] => {
  const names = splitList(text);
  const unknown = names.find((name) => !toSectionName(name));
  if (unknown !== undefined || !names.length) {
    const message = `"${unknown ?? text}" is not a section. Use all, or some of ${listOf(SECTION_NAMES)}.`;
    context.addIssue({ code: 'custom', message });
  }
  return names.flatMap((name) => toSectionName(name) ?? []);
});

const isApproved = (state: State): boolean => ifKnown(() => state.get(written).gate.open) ?? false;
const isWaiting = (state: State, section: SectionName): boolean => state.get(written).sections[section] !== 'approved';

const WAYS: Choice<'all' | 'each' | 'change' | 'none' | 'keep'>[] = [
  { value: 'all', label: 'Approve all of it' },
  { value: 'each', label: 'Go through the parts one by one' },
  { value: 'keep', label: 'Keep it as it is' },
  { value: 'change', label: 'Change a part' },
  { value: 'none', label: 'Not yet' },
];

const approve = choose('approve', {
  label: 'Design system',
  about: 'What to approve: a list of sections such as palette,motion, or',
  prompt: (state) =>
    isApproved(state) ? 'The design system is approved. Keep it?' : 'Do you approve this design system?',
  hint: ({ workspace }) => `See it for real in ${shownPath(workspace, join(workspace.system, STYLEBOARD))}`,
  help: 'A design system is the set of colours, lettering and spacing (its "tokens") that every screen is built from. No prototype is built until all eight parts are approved: that is the token gate. "Not yet" saves your place and leaves. The flag also takes a list of sections, such as --approve palette,motion.',
  choices: (state) =>
    WAYS.filter(({ value }) => {
      if (value === 'change') return ifKnown(() => isOwn(state)) ?? true;
      return (value === 'keep') === isApproved(state);
    }),
  // Once it is approved, approving it again is no fault: a script may well run twice.
  other: z.union([z.enum(['all', 'each', 'keep', 'none']), sectionList], {
    error: ({ input }) => sectionList.safeParse(input).error?.issues[0]?.message,
  }),
  default: (state) => (isApproved(state) ? 'keep' : 'none'),
  pausesOn: 'none',
  isVerdict: true,
  panel: (state) => systemPanel(state.get(written)),
});

const verdicts = SECTION_NAMES.map(
  (section, index): Question<'yes' | 'change' | 'later'> =>
    choose(`approve-${section}`, {
      label: SECTIONS[section].label,
      about: `With --approve each, the verdict on ${section}: yes, change or later`,
      prompt: `Do you approve the ${SECTIONS[section].label.toLowerCase()}?`,
      hint: 'The styleboard in your browser shows it as it will look.',
      help: `This is the "${section}" section. It has an approval of its own, which is withdrawn if the section changes.`,
      when: (state) =>
        state.get(approve) === 'each' &&
        isWaiting(state, section) &&
        !verdicts.slice(0, index).some((earlier) => state.find(earlier) === 'change'),
      choices: (state) => [
        { value: 'yes', label: 'Approve' },
        ...(isOwn(state) ? [{ value: 'change' as const, label: 'Send it back, and choose another' }] : []),
        { value: 'later', label: 'Not yet' },
      ],
      default: 'later',
      isVerdict: true,
      panel: (state) => systemPanel(state.get(written), section),
    }),
);

const withVerdict = (state: State, verdict: string): SectionName[] =>
  SECTION_NAMES.filter((_, index) => verdicts[index] && state.find(verdicts[index]) === verdict);

function approvedNow(state: State): readonly SectionName[] {
  const answer = state.get(approve);
  if (isApproved(state)) return [];
  return answer === 'all' ? SECTION_NAMES : Array.isArray(answer) ? answer : withVerdict(state, 'yes');
}

const { approver, steps: whoApproves } = approverSteps(
  (state) => state.all(recorded).at(-1)?.approvedBy ?? state.get(before).approvedBy,
);

export const recorded: Task<DesignSystem> = task('system-approval', {
  title: 'Record the approval',
  locks: {
    reason: 'Your approval is recorded. To change the design system, run draftline system.',
    when: ({ gate }) => gate.missing.length < SECTION_NAMES.length,
  },
  input: (state) => ({
    sections: approvedNow(state),
    approver: state.get(approver),
    seen: hashValue(state.get(written).tokens),
  }),
  run(approval, { workspace }): DesignSystem {
    const system = readSystem(workspace);
    // Tokens that were edited after they were shown are shown again, in another round.
    return hashValue(system.tokens) === approval.seen ? approveSections(workspace, approval) : system;
  },
});

const sentBack = (state: State): SectionName | undefined => withVerdict(state, 'change')[0];
const wantsChange = (state: State): boolean => state.get(approve) === 'change' || sentBack(state) !== undefined;

export const review = repeat('system-round', {
  steps: [
    ...edits.steps,
    written,
    shown,
    approve,
    ...verdicts,
    group({ when: (state) => approvedNow(state).length > 0, steps: [...whoApproves, recorded] }),
    group({ when: wantsChange, steps: changeSteps(sentBack) }),
  ],
  until: (state) => !wantsChange(state) && (state.find(recorded) ?? state.get(written)).gate.open,
});
