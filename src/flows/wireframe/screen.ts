import * as z from 'zod';
import { blockKind } from '../../core/design/blocks/index.ts';
import { addableKinds } from '../../core/design/edits/blocks.ts';
import { screenOf } from '../../core/design/edits/edit.ts';
import { firstScreen } from '../../core/design/lookup.ts';
import { type Design, MAX_BLOCKS, type Screen } from '../../core/design/schema.ts';
import { applyBrief, withElements } from '../../core/wireframe/brief.ts';
import { emptyStateOf } from '../../core/wireframe/facts.ts';
import { badAnswer, choose, chooseMany, text } from '../engine/questions.ts';
import { derived, type Question, type QuestionText, type State, type Step } from '../engine/steps.ts';
import { BASE, FINISHED, panel, SCREEN } from './shared.ts';

const screen = choose(SCREEN.id, {
  label: 'Screen',
  about: 'The id of the screen to think through',
  prompt: 'Which screen do you want to think through?',
  hint: 'The others are drawn too, as they come.',
  help: 'A wireframe settles what a screen is for and what is on it, before any colour or lettering. Run it again with --slug to think through another.',
  choices: (state) => state.get(BASE).screens.map(({ id, title, job }) => ({ value: id, label: title, hint: job })),
  default: (state) => firstScreen(state.get(BASE)).id,
  panel,
});

const usual = (state: State): Screen => screenOf(state.get(BASE), state.get(screen));

const sentence = (
  id: string,
  words: Pick<QuestionText<never>, 'label' | 'prompt' | 'hint' | 'help' | 'when'>,
  from: (state: State) => string | undefined,
): Question<string> =>
  text(id, {
    ...words,
    implied: true,
    schema: z.string().min(1, 'Type a few words.').max(200, 'Keep it to 200 characters.'),
    default: (state) => from(state) || undefined,
    panel,
  });

const job = sentence(
  'job',
  {
    label: 'Job',
    prompt: 'What does someone come to this screen to do?',
    hint: 'One sentence. If it needs two, it may be two screens.',
    help: 'This is the screen’s job. Everything on it should serve that.',
  },
  (state) => usual(state).job,
);

const primaryAction = sentence(
  'primary-action',
  {
    label: 'Main action',
    prompt: 'What is the one main thing to press?',
    hint: 'The words on the button, starting with a verb.',
    help: 'This is the primary action. A screen has one, and it stands out.',
  },
  (state) => usual(state).primaryAction || 'Continue',
);

const entryPoint = sentence(
  'entry-point',
  {
    label: 'Reached from',
    prompt: 'How do people get here?',
    hint: 'The menu, a button on another screen, a link in an email.',
    help: 'This is the entry point. It says what people already know when they arrive.',
  },
  (state) => usual(state).entryPoint,
);

const elements = chooseMany('elements', {
  label: 'Elements',
  about: 'Its blocks in priority order, by id or type: page-header,stat-tiles,table',
  prompt: 'What is on it, most important first?',
  hint: `Up to ${MAX_BLOCKS}. They are numbered as you tick them: untick and tick again to move one to the end.`,
  help: 'These are the screen’s blocks. Their order is their order on the page, from the top; menus keep their usual places.',
  implied: true,
  ordered: true,
  choices(state) {
    const own = usual(state).blocks.map(({ id, type }) => ({
      value: id,
      label: blockKind(type).label,
      hint: blockKind(type).summary,
    }));
    const others = addableKinds(state.get(BASE), { ...usual(state), blocks: [] }).filter(
      ({ type }) => !own.some(({ value }) => value === type),
    );
    return [...own, ...others.map(({ type, label, summary }) => ({ value: type, label, hint: summary }))];
  },
  default: (state) => usual(state).blocks.map(({ id }) => id),
  check(chosen, state) {
    if (chosen.length > MAX_BLOCKS)
      throw badAnswer(
        `That is ${chosen.length}, and ${MAX_BLOCKS} is the most that people take in.`,
        'Leave some out, or give them a screen of their own.',
      );
    withElements(state.get(BASE), state.get(screen), chosen);
  },
  panel,
});

const arranged = (state: State): Design => withElements(state.get(BASE), state.get(screen), state.get(elements));

/** The starter's pattern holds for as long as its blocks do. After that, the leading block names it. */
function likelyPattern(state: State): Screen['pattern'] {
  const content = ({ blocks }: Screen) =>
    blocks
      .map(({ type }) => blockKind(type))
      .filter(({ region, type }) => !region && !['page-header', 'empty-state'].includes(type));
  const [lead] = content(screenOf(arranged(state), state.get(screen)));
  if (lead === content(usual(state))[0]) return usual(state).pattern;
  return lead ? { name: lead.label, why: lead.summary } : { name: 'Plain page', why: 'It has no content blocks yet.' };
}

const pattern = sentence(
  'pattern',
  {
    label: 'Pattern',
    prompt: 'What kind of screen is that?',
    hint: 'A name that a designer would know.',
    help: 'This is the interaction pattern. A familiar one needs no explaining.',
  },
  (state) => likelyPattern(state).name,
);

const why = sentence(
  'why',
  {
    label: 'Because',
    prompt: 'Why that kind, and not another?',
    hint: 'The reason outlives the meeting.',
    help: 'It is recorded beside the pattern, so that whoever builds it does not swap it for a worse one.',
  },
  (state) => likelyPattern(state).why,
);

const emptyWords = (state: State) => emptyStateOf(arranged(state), screenOf(arranged(state), state.get(screen)));

const goodFor = sentence(
  'good-for',
  {
    label: 'When empty',
    prompt: 'Before there is anything to show, what should it say it is good for?',
    hint: 'It is the first thing that a new user reads here.',
    help: 'This is the empty state. It should give a reason to begin, and not only say that there is nothing.',
    when: (state) => emptyWords(state) !== undefined,
  },
  (state) => emptyWords(state)?.body,
);

const finished = derived(FINISHED, (state) =>
  applyBrief(state.get(BASE), {
    screen: state.get(screen),
    job: state.get(job),
    primaryAction: state.get(primaryAction),
    entryPoint: state.get(entryPoint),
    pattern: { name: state.get(pattern), why: state.get(why) },
    elements: state.get(elements),
    goodFor: state.find(goodFor) === emptyWords(state)?.body ? undefined : state.find(goodFor),
  }),
);

export const screenSteps: Step[] = [screen, job, primaryAction, entryPoint, elements, pattern, why, goodFor, finished];
