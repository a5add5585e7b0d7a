import * as z from 'zod';
import { nounsOf } from '../../core/design/blocks/kind.ts';
import { fieldListSchema, makeEntity, nameEntity, nounSchema, suggestedFields } from '../../core/design/entities.ts';
import { unreachableScreens } from '../../core/design/lookup.ts';
import { findNoun, nounIn } from '../../core/design/sample/nouns.ts';
import type { Design, Entity } from '../../core/design/schema.ts';
import { STARTERS, startDesign, starterNamed } from '../../core/design/starters/index.ts';
import { listOf, uncapitalise } from '../../core/text/words.ts';
import { badAnswer, choose, chooseMany, text } from '../engine/questions.ts';
import { derived, type State, type Step } from '../engine/steps.ts';
import { withFieldTypes } from '../parts/field-types.ts';
import { wireframePanel } from '../parts/wireframe.ts';
import { DRAFT, VIEWPORTS } from './shared.ts';
import { sketchPanel } from './sketch.ts';
import { name, slug } from './start.ts';

const starter = choose('starter', {
  label: 'Kind',
  prompt: 'What kind of product is it?',
  hint: 'This is only a starting point. Everything can be changed afterwards.',
  help: 'A starter fills in a first set of screens, blocks and links.',
  choices: STARTERS.map(({ name: value, label, summary }) => ({ value, label, hint: summary })),
  quiet: STARTERS.length === 1,
  default: 'records',
  panel: sketchPanel,
});

const noun = text('noun', {
  label: 'Keeps track of',
  prompt: 'What does it keep track of?',
  hint: 'One thing, in your own words: booking, recipe, customer, beehive.',
  help: 'Developers call this the main entity. Its name is used in titles, buttons and messages, and the sample content is made to suit it. If its plural is not the English one, give both: Bienenstock / Bienenstöcke.',
  schema: nounSchema,
  default: (state) => nounIn(state.find(slug) ?? '') ?? nounIn(state.get(name)) ?? 'project',
  panel: sketchPanel,
});

const nouns = (state: State) => nounsOf(nameEntity(state.get(noun)));

const fields = text('fields', {
  label: 'Details',
  about: 'What is recorded about each one, with commas between: Name, Size (Small / Large), Serial: text',
  implied: true,
  prompt: (state) => `What do you record about each ${nouns(state).one}?`,
  hint: 'Commas go between. To correct a guess: Size (Small / Large), Yield: number.',
  help: 'These are the fields. The first names each record. The type of each is guessed from its name; to set one, write it after a colon, as in "Serial: text". The types are text, long text, number, money, date, choice, yes/no, email, link, picture and person.',
  schema: fieldListSchema,
  default: (state) => suggestedFields(state.get(noun)),
  panel: (state) => withFieldTypes(sketchPanel(state), entityOf(state)),
});

const MOST_EXAMPLES = 30;
const MADE_UP = 'make some up';

const examples = text('examples', {
  label: 'Examples',
  about: 'Names for the sample records, with commas between',
  implied: true,
  prompt: (state) => `What might a few ${nouns(state).many} be called?`,
  hint: 'Three or more, with commas between them, make the screens look like yours.',
  help: 'They name the sample records. The other details of each are made up to suit.',
  quiet: (state) => findNoun(state.get(noun)) !== undefined,
  default: MADE_UP,
  schema: z
    .string()
    .transform((typed) => (typed === MADE_UP ? [] : typed.split(/[,;，、]/).map((part) => part.trim())))
    .transform((names) => [...new Set(names.filter(Boolean))])
    .refine((names) => names.length <= MOST_EXAMPLES, `${MOST_EXAMPLES} examples is the most.`),
  panel: sketchPanel,
});

function entityOf(state: State): Entity {
  const names = state.get(examples);
  return { ...makeEntity(state.get(noun), state.get(fields)), ...(names.length > 0 && { examples: names }) };
}

const designWith = (state: State, kept?: readonly string[]): Design =>
  startDesign({ name: state.get(name), starter: state.get(starter), entity: entityOf(state), screens: kept });

const offered = (state: State) => starterNamed(state.get(starter)).plan(entityOf(state)).screens;

const screens = chooseMany('screens', {
  label: 'Screens',
  implied: true,
  prompt: 'Which screens does it need?',
  hint: 'Buttons that would lead to a screen you leave out are left out too.',
  help: 'Each screen is built from blocks, such as a table or a form. You can add, remove and reorder both after you have seen the prototype.',
  choices: (state) => offered(state).map(({ id, title, job }) => ({ value: id, label: title, hint: job })),
  default: (state) => offered(state).map(({ id }) => id),
  check(kept, state) {
    const stranded = unreachableScreens(designWith(state, kept));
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

export const contentSteps: Step[] = [starter, noun, fields, examples, screens, draft];
