import * as z from 'zod';
import { nounsOf } from '../../core/design/blocks/kind.ts';
import { fieldListSchema, makeEntity, nameEntity, nounSchema, suggestedFields } from '../../core/design/entities.ts';
import { guessOffer } from '../../core/design/sample/copy.ts';
import { findNoun, nounIn } from '../../core/design/sample/nouns.ts';
import type { Entity } from '../../core/design/schema.ts';
import { STARTERS, starterNamed } from '../../core/design/starters/index.ts';
import type { Starter } from '../../core/design/starters/starter.ts';
import { choose, text } from '../engine/questions.ts';
import type { Question, QuestionText, State, Step } from '../engine/steps.ts';
import { withFieldTypes } from './field-types.ts';

const MOST_EXAMPLES = 30;
const MADE_UP = 'make some up';

export const examplesSchema = z
  .string()
  .transform((typed) => (typed === MADE_UP ? [] : typed.split(/[,;，、]/).map((part) => part.trim())))
  .transform((names) => [...new Set(names.filter(Boolean))])
  .refine((names) => names.length <= MOST_EXAMPLES, `${MOST_EXAMPLES} examples is the most.`);

interface SubjectOptions {
  /** Phrases that may hold the noun, such as the product's name. */
  clues(state: State): string[];
  panel: QuestionText<never>['panel'];
}

export interface Subject {
  starter: Question<string>;
  /** The questions that describe the main entity. */
  entitySteps: Step[];
  starterOf(state: State): Starter;
  /** Undefined for a starter that needs none. */
  entityOf(state: State): Entity | undefined;
}

/** What a product is about: its kind, its noun and that noun's fields. */
export function subjectQuestions({ clues, panel }: SubjectOptions): Subject {
  const starter = choose('starter', {
    label: 'Kind',
    prompt: 'What kind of product is it?',
    hint: 'This is only a starting point. Everything can be changed afterwards.',
    help: 'A starter fills in a first set of screens, blocks and links. You can add, remove, reorder and reword all of them later.',
    choices: STARTERS.map(({ name: value, label, summary }) => ({ value, label, hint: summary })),
    default: 'records',
    panel,
  });
  const starterOf = (state: State): Starter => starterNamed(state.get(starter));
  const hasNoun = (state: State): boolean => starterOf(state).noun !== undefined;

  function usualNoun(state: State): string | undefined {
    const { name, offer, noun: own } = starterOf(state);
    const found = clues(state).map(nounIn).find(Boolean);
    // "Tool Library" keeps track of tools, but its inbox holds conversations.
    const suits =
      found &&
      (offer === 'goods' || offer === 'service' ? guessOffer(found) === offer : !['inbox', 'settings'].includes(name));
    return suits ? found : own?.usual;
  }

  const noun = text('noun', {
    label: 'About',
    about: 'The main thing that it is about, such as booking or recipe',
    prompt: (state) => starterOf(state).noun?.prompt ?? '',
    hint: (state) => starterOf(state).noun?.hint ?? '',
    help: 'Developers call this the main entity. Its name is used in titles, buttons and messages, and the sample content is made to suit it. If its plural is not the English one, give both: Bienenstock / Bienenstöcke.',
    when: hasNoun,
    schema: nounSchema,
    default: usualNoun,
    panel,
  });
  const nouns = (state: State) => nounsOf(nameEntity(state.get(noun)));

  const fields = text('fields', {
    label: 'Details',
    about: 'What is recorded about each one, with commas between: Name, Size (Small / Large), Serial: text',
    implied: true,
    prompt: (state) => `What is there to know about each ${nouns(state).one}?`,
    hint: 'Commas go between. To correct a guess: Size (S / M / L), Price (£), Yield: number.',
    help: 'These are the fields. The first names each record. The type of each is guessed from its name; to set one, write it after a colon, as in "Serial: text". The types are text, long text, number, money, date, choice, yes/no, email, link, picture and person.',
    when: hasNoun,
    quiet: (state) => starterOf(state).hidesFields === true,
    schema: fieldListSchema,
    default: (state) => suggestedFields(state.get(noun), starterOf(state).usualFields),
    panel: (state) => withFieldTypes(panel?.(state), entityOf(state) as Entity),
  });

  const examples = text('examples', {
    label: 'Examples',
    about: 'Names for the sample records, with commas between',
    implied: true,
    prompt: (state) => `What might a few ${nouns(state).many} be called?`,
    hint: 'Three or more, with commas between them, make the screens look like yours.',
    help: 'They name the sample records. The other details of each are made up to suit.',
    when: hasNoun,
    quiet: (state) => findNoun(state.get(noun)) !== undefined,
    default: MADE_UP,
    schema: examplesSchema,
    panel,
  });

  function entityOf(state: State): Entity | undefined {
    if (!hasNoun(state)) return undefined;
    const names = state.get(examples);
    return { ...makeEntity(state.get(noun), state.get(fields)), ...(names.length > 0 && { examples: names }) };
  }
  return { starter, entitySteps: [noun, fields, examples], starterOf, entityOf };
}
