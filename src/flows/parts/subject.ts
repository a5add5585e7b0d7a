import * as z from 'zod';
import { entitiesFrom, writeColumns } from '../../core/data/entities.ts';
import { nounsOf } from '../../core/design/blocks/kind.ts';
import { fieldListSchema, makeEntity, nameEntity, nounSchema, suggestedFields } from '../../core/design/entities.ts';
import { guessOffer } from '../../core/design/sample/copy.ts';
import { findNoun, nounIn } from '../../core/design/sample/nouns.ts';
import type { Entity } from '../../core/design/schema.ts';
import { STARTERS, starterNamed } from '../../core/design/starters/index.ts';
import type { Starter } from '../../core/design/starters/starter.ts';
import { printable } from '../../core/text/words.ts';
import { badAnswer, choose, TRY_ANOTHER, text } from '../engine/questions.ts';
import type { Question, QuestionText, State, Step } from '../engine/steps.ts';
import { dataFileQuestions } from './data-file.ts';
import { withFieldTypes, withFindings } from './field-types.ts';

const MOST_EXAMPLES = 30;
const LONG_ANSWER = 1000;
const MADE_UP = 'make some up';
export const FROM_FILE = {
  value: 'spreadsheet',
  label: 'Start from my spreadsheet',
  hint: 'A list, details and forms for the columns of a CSV, Excel or JSON file.',
};

export const examplesSchema = z
  .string()
  .transform((typed) => (typed === MADE_UP ? [] : typed.split(/[,;，、]/).map((part) => part.trim())))
  .transform((names) => [...new Set(names.filter(Boolean))])
  .refine((names) => names.length <= MOST_EXAMPLES, `${MOST_EXAMPLES} examples is the most.`);

interface SubjectOptions {
  /** Phrases that may hold the noun, such as the product's name. */
  clues(state: State): string[];
  panel: QuestionText<never>['panel'];
  /** Offers to take the entity from a file. The starter's name is then `starterOf(state).name`, not the answer. */
  readsFiles?: boolean;
}

export interface Subject {
  starter: Question<string>;
  /** The questions that describe the main entity. */
  entitySteps: Step[];
  starterOf(state: State): Starter;
  /** Undefined for a starter that needs none. */
  entityOf(state: State): Entity | undefined;
  /** The entities that a schema file says it refers to. */
  relatedOf(state: State): Entity[];
}

/** What a product is about: its kind, its noun and that noun's fields. */
export function subjectQuestions({ clues, panel, readsFiles = false }: SubjectOptions): Subject {
  const starter = choose('starter', {
    label: 'Kind',
    prompt: 'What kind of product is it?',
    hint: 'This is only a starting point. Everything can be changed afterwards.',
    help: 'A starter fills in a first set of screens, blocks and links. You can add, remove, reorder and reword all of them later.',
    choices: [
      ...STARTERS.map(({ name: value, label, summary }) => ({ value, label, hint: summary })),
      ...(readsFiles ? [FROM_FILE] : []),
    ],
    default: 'records',
    panel,
  });
  const starterOf = (state: State): Starter => starterNamed(state.get(starter));
  const hasNoun = (state: State): boolean => starterOf(state).noun !== undefined;
  const file = dataFileQuestions({ isWanted: (state) => state.get(starter) === FROM_FILE.value, hasRecords: hasNoun });

  function usualNoun(state: State): string | undefined {
    const inFile = file.foundIn(state)?.noun;
    if (inFile && nounSchema.safeParse(inFile).success) return inFile;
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

  const typedFields = text('fields', {
    label: 'Details',
    about: 'What is recorded about each one, with commas between: Name, Size (Small / Large), Serial: text',
    implied: true,
    prompt: (state) =>
      file.isGiven(state)
        ? `Is this what your file says about each ${nouns(state).one}?`
        : `What is there to know about each ${nouns(state).one}?`,
    hint: 'Commas go between. To correct a guess: Size (S / M / L), Price (£), Yield: number.',
    help: 'These are the fields. The first names each record. The type of each is guessed from its name; to set one, write it after a colon, as in "Serial: text". The types are text, long text, number, money, date, choice, yes/no, email, link, picture and person. Put a name in double quotes if it holds a comma, a colon or brackets.',
    when: hasNoun,
    quiet: (state) => starterOf(state).hidesFields === true && !file.isGiven(state),
    schema: fieldListSchema,
    default(state) {
      const found = file.foundIn(state);
      return found ? writeColumns(found.columns) : suggestedFields(state.get(noun), starterOf(state).usualFields);
    },
    panel(state) {
      const [found, entity] = [file.foundIn(state), entityOf(state) as Entity];
      return found ? withFindings(panel?.(state), entity, found) : withFieldTypes(panel?.(state), entity);
    },
  });
  const fields: typeof typedFields = {
    ...typedFields,
    // The columns of a survey, whose names are whole questions, come to more than a typed answer may.
    parse(answer, state) {
      if (answer.length < LONG_ANSWER || !file.isGiven(state)) return typedFields.parse(answer, state);
      const parsed = fieldListSchema.safeParse(printable(answer));
      if (parsed.success) return parsed.data;
      throw badAnswer(parsed.error.issues[0]?.message ?? 'That is not a list of fields.', TRY_ANOTHER);
    },
  };

  const examples = text('examples', {
    label: 'Examples',
    about: 'Names for the sample records, with commas between',
    implied: true,
    prompt: (state) => `What might a few ${nouns(state).many} be called?`,
    hint: 'Three or more, with commas between them, make the screens look like yours.',
    help: 'They name the sample records. The other details of each are made up to suit.',
    when: hasNoun,
    quiet: (state) => file.isGiven(state) || findNoun(state.get(noun)) !== undefined,
    default: MADE_UP,
    schema: examplesSchema,
    panel,
  });

  function entitiesOf(state: State): [Entity, ...Entity[]] {
    const found = file.foundIn(state);
    if (found) return entitiesFrom(found, state.get(noun), state.get(fields));
    return [makeEntity(state.get(noun), state.get(fields))];
  }

  function entityOf(state: State): Entity | undefined {
    if (!hasNoun(state)) return undefined;
    const names = state.get(examples);
    return { ...entitiesOf(state)[0], ...(names.length > 0 && { examples: names }) };
  }
  return {
    starter,
    entitySteps: readsFiles ? [...file.readSteps, noun, fields, ...file.rowSteps, examples] : [noun, fields, examples],
    starterOf,
    entityOf,
    relatedOf: (state) => (hasNoun(state) ? entitiesOf(state).slice(1) : []),
  };
}
