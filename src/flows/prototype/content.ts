import * as z from 'zod';
import { blockKind } from '../../core/design/blocks/index.ts';
import { nounsOf } from '../../core/design/blocks/kind.ts';
import { NO_ENTITY, unreachableScreens } from '../../core/design/lookup.ts';
import { guessOffer, stockText } from '../../core/design/sample/copy.ts';
import type { Design, Entity, Offer } from '../../core/design/schema.ts';
import { type Beginning, planOf, startDesign } from '../../core/design/starters/index.ts';
import { BROWSERS } from '../../core/design/starters/starter.ts';
import { listOf, uncapitalise } from '../../core/text/words.ts';
import { badAnswer, choose, chooseMany, text } from '../engine/questions.ts';
import { derived, type State, type Step } from '../engine/steps.ts';
import { FROM_FILE, subjectQuestions } from '../parts/subject.ts';
import { wireframePanel } from '../parts/wireframe.ts';
import { target } from './setup.ts';
import { DRAFT, VIEWPORTS } from './shared.ts';
import { sketchPanel } from './sketch.ts';
import { name, slug } from './start.ts';

const { starter, entitySteps, starterOf, entityOf, relatedOf } = subjectQuestions({
  clues: (state) => [state.find(slug) ?? '', state.get(name)],
  panel: sketchPanel,
  readsFiles: true,
});

const nounOf = (state: State): Entity => entityOf(state) ?? NO_ENTITY;

const browse = choose('browse', {
  label: 'Shown as',
  about: 'How the records are shown:',
  prompt: (state) => `How should people browse ${nounsOf(nounOf(state)).many}?`,
  hint: 'Each has search and filters.',
  help: 'This is the block on the main screen. Revise can swap it for another later.',
  when: (state) => starterOf(state).asksBrowse === true,
  // A spreadsheet is a table already, and asking for its path has used up a question.
  quiet: (state) => state.get(starter) === FROM_FILE.value,
  choices: BROWSERS.map((value) => ({ value, label: blockKind(value).label, hint: blockKind(value).summary })),
  default: (state) => (['mobile-native', 'chrome-extension'].includes(state.get(target)) ? 'list' : 'table'),
  panel: sketchPanel,
});

const offer = choose('offer', {
  label: 'On offer',
  prompt: 'What are you offering?',
  hint: 'It sets the sample wording, all of which you can change.',
  help: 'The features, prices, questions and testimonials are written to suit this. They are samples: replace them before anything is published.',
  when: (state) => starterOf(state).offer === 'any',
  choices: [
    { value: 'software', label: 'An app or an online tool' },
    { value: 'goods', label: 'Things to buy' },
    { value: 'service', label: 'A service, in person' },
  ],
  default: (state) => guessOffer(nounOf(state).name),
  panel: sketchPanel,
});

function stockPitch(state: State): string | undefined {
  const kind = (state.find(offer) ?? starterOf(state).offer) as Offer;
  return stockText(kind, 'hero', state.get(name), nounOf(state)).title;
}

const pitch = text('pitch', {
  label: 'Promise',
  prompt: 'What does it promise, in one line?',
  hint: 'It is the first thing that visitors read.',
  help: 'This is the headline of the hero block. Say what people get, in their own words.',
  implied: true,
  when: (state) => starterOf(state).offer !== undefined && starterOf(state).name !== 'settings',
  schema: z.string().min(1, 'Type a line.').max(100, 'Keep it to 100 characters, so that it reads as a headline.'),
  default: stockPitch,
  panel: sketchPanel,
});

const beginning = (state: State): Beginning => ({
  name: state.get(name),
  starter: starterOf(state).name,
  entity: entityOf(state),
  related: relatedOf(state),
  target: state.get(target),
  browse: state.find(browse),
  offer: state.find(offer),
  pitch: state.find(pitch),
});

const designWith = (state: State, kept?: readonly string[]): Design =>
  startDesign({ ...beginning(state), screens: kept });
const offered = (state: State) => planOf(beginning(state)).screens;

const screens = chooseMany('screens', {
  label: 'Screens',
  implied: true,
  prompt: 'Which screens does it need?',
  hint: 'Buttons that would lead to a screen you leave out are left out too.',
  help: 'Each screen is built from blocks, such as a table or a form. You can add, remove and reorder both after you have seen the prototype.',
  choices: (state) => offered(state).map(({ id, title, job }) => ({ value: id, label: title, hint: job })),
  quiet: (state) => starterOf(state).noun === undefined && offered(state).length === 1,
  default: (state) => offered(state).map(({ id }) => id),
  check(kept, state) {
    const stranded = kept.length < offered(state).length ? unreachableScreens(designWith(state, kept)) : [];
    const [first] = stranded;
    if (!first) return;
    const message = `Nothing would lead to ${listOf(stranded.map(({ title }) => title))}.`;
    throw badAnswer(message, `Keep the screen that opens it (${uncapitalise(first.entryPoint)}), or leave it out too.`);
  },
  panel(state, focus) {
    const design = state.find(DRAFT);
    const isKept = design?.screens.some(({ id }) => id === focus);
    return wireframePanel(design && isKept ? design : designWith(state), {
      viewports: state.get(VIEWPORTS),
      screen: focus,
    });
  },
});

const draft = derived(DRAFT, (state) => designWith(state, state.get(screens)));

export const contentSteps: Step[] = [starter, ...entitySteps, browse, offer, pitch, screens, draft];
