import { guessFieldType, isCodeName, meaningOf } from '../../design/field-types.ts';
import { isYear } from '../../design/sample/cells.ts';
import { vocabularyFor } from '../../design/sample/vocabulary.ts';
import type { FieldType, Value } from '../../design/schema.ts';
import type { Column } from '../found.ts';
import { dateOfSerial } from '../read/excel-formats.ts';
import { type Cell, textOf } from '../table.ts';
import { currencyIn, currencyNamed } from './currencies.ts';
import { type DateOrder, readDate } from './dates.ts';
import { type DecimalMark, readNumber } from './numbers.ts';
import { hasGivenName, isLabel, isPersonal, isShapedLikeName } from './private.ts';
import { codeShape, commonest, dateShape, numberShape, shareOf, tally } from './shapes.ts';

const MOST_CHOICES = 12;
const YES = /^(y|yes|true|ja|j|wahr|oui|vrai|s[ií]|sim|tak|да|истина|是|はい|x|✓|✔)$/i;
const NO = /^(n|no|false|nein|nee|falsch|non|faux|não|nie|нет|ложь|否|いいえ)$/i;

export interface Evidence {
  name: string;
  /** Without the blanks. */
  cells: Cell[];
  mark: DecimalMark;
  order: DateOrder;
}

interface Clues extends Evidence {
  guess: FieldType;
  meaning: string;
}

export interface Inferred {
  column: Omit<Column, 'name'>;
  /** Undefined for a cell that does not fit the type. */
  read(cell: Cell): Value | undefined;
}

/** What `read` makes of the cells, if it can read nearly all. A stray "tbc" does not turn dates into text. */
function nearlyAll<T>(
  cells: readonly Cell[],
  read: (cell: Cell) => T | undefined,
  isExpected = false,
): T[] | undefined {
  const values: T[] = [];
  let allowed = Math.floor(cells.length * (isExpected ? 0.25 : 0.05));
  for (const cell of cells) {
    const value = read(cell);
    if (value !== undefined) values.push(value);
    else if (allowed-- === 0) return undefined;
  }
  return values;
}

function asYesNo({ cells, guess }: Clues): Inferred | undefined {
  function read(cell: Cell): boolean | undefined {
    const text = textOf(cell);
    if (guess === 'yes-no' && /^[01]$/.test(text)) return text === '1';
    return YES.test(text) || (NO.test(text) ? false : undefined);
  }
  const values = nearlyAll(cells, read);
  const yes = shareOf(values?.filter(Boolean).length ?? 0, cells.length);
  return values && { column: { type: 'yes-no', shape: { weights: [yes, shareOf(1 - yes, 1)] } }, read };
}

function asDate({ cells, order, guess }: Clues): Inferred | undefined {
  function read(cell: Cell): string | undefined {
    const text = textOf(cell);
    if (guess !== 'date' || !/^\d+([.,]\d+)?$/.test(text)) return readDate(cell, order);
    if (/^[2-6]\d{4}(\D|$)/.test(text)) return dateOfSerial(Number.parseInt(text, 10));
    if (/^1\d{9}(\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString().slice(0, 10);
    return readDate(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'), order);
  }
  const dates = nearlyAll(cells, read, guess === 'date');
  return dates && { column: { type: 'date', shape: dateShape(dates) }, read };
}

function asNumber({ name, cells, mark, guess }: Clues): Inferred | undefined {
  if (isCodeName(name) || cells.some((cell) => typeof cell === 'string' && /^0\d+$/.test(cell))) return undefined;
  const amounts = nearlyAll(cells, (cell) => readNumber(cell, mark), guess === 'number' || guess === 'money');
  if (!amounts) return undefined;
  const unit = commonest(amounts.flatMap((it) => it.unit ?? []))?.[0] ?? (name.includes('%') ? '%' : currencyIn(name));
  const values = amounts.map(({ amount }) => amount);
  const isMeasure = unit !== undefined && !currencyNamed(unit);
  // Grams beside kilograms cannot share one range.
  if (isMeasure && amounts.some((it) => it.unit && it.unit !== unit)) return undefined;
  const shape = {
    ...numberShape(values, isYear({ name })),
    ...(isMeasure && { unit: unit === '%' ? unit : ` ${unit}` }),
  };
  const type = !isMeasure && (unit || guess === 'money') ? 'money' : 'number';
  return {
    column: { type, ...(type === 'money' && unit && { currency: unit }), shape },
    read: (cell) => readNumber(cell, mark)?.amount,
  };
}

function asAddress({ cells, guess }: Clues): Inferred | undefined {
  const kinds: [FieldType, RegExp][] = [
    ['email', /^[^\s@]+@[^\s@]+\.[^\s@]+$/],
    ['image', guess === 'image' ? /[/.]/ : /\.(png|jpe?g|gif|webp|avif|svg)(\?\S*)?$/i],
    ['link', guess === 'link' ? /^(https?:\/\/\S+|[\w-]+\.[a-z]\S+)$/i : /^(https?:\/\/|www\.)\S+$/i],
  ];
  for (const [type, pattern] of kinds) {
    const match = (cell: Cell) => (textOf(cell).length < 2000 && pattern.test(textOf(cell)) ? textOf(cell) : undefined);
    const read = (cell: Cell) => (type === 'link' ? match(cell)?.replace(/^(?!https?:)/i, 'https://') : match(cell));
    if (nearlyAll(cells, match, guess === type)) return { column: { type }, read };
  }
  return undefined;
}

/** Choices are the only words of the rows that are kept, so any doubt about them goes to privacy. */
function asChoice({ cells, guess, meaning, name }: Clues, counts: Map<string, number>): Inferred | undefined {
  if (counts.size > MOST_CHOICES * 4 || isPersonal(meaning) || isCodeName(name)) return undefined;
  if (guess === 'person' || guess === 'long-text') return undefined;
  const spellings = new Map<string, { text: string; times: number }>();
  for (const [text, times] of counts) {
    const known = spellings.get(text.toLowerCase());
    spellings.set(text.toLowerCase(), { text: known?.text ?? text, times: (known?.times ?? 0) + times });
  }
  const found = [...spellings.values()];
  const choices = found.map(({ text }) => text);
  const isNamed = guess === 'choice';
  const repeats = isNamed || (found.length > 1 && found.length <= cells.length * 0.6);
  if (!repeats || found.length > MOST_CHOICES * (isNamed ? 2 : 1) || !choices.every(isLabel)) return undefined;
  const isAboutThings = isNamed || vocabularyFor(meaning) !== undefined || /\b(city|country|product)$/.test(meaning);
  const names = choices.filter((text) => hasGivenName(text) || (!isAboutThings && isShapedLikeName(text)));
  if (names.length || (!isAboutThings && found.some(({ text, times }) => times === 1 && /( \S+){2}/.test(text)))) {
    return undefined;
  }
  const weights = found.map(({ times }) => shareOf(times, cells.length));
  return {
    column: { type: 'choice', choices, shape: { weights } },
    read: (cell) => spellings.get(textOf(cell).toLowerCase())?.text,
  };
}

function asWords(clues: Clues): Inferred {
  const { guess, meaning } = clues;
  const texts = clues.cells.map(textOf);
  const counts = tally(texts);
  const choice = asChoice(clues, counts);
  if (choice) return choice;
  const some = [...counts.keys()].slice(0, 500);
  const share = (test: (text: string) => boolean): number => some.filter(test).length / some.length;
  const shape = codeShape(texts.slice(0, 2000));
  if (shape) return { column: { type: 'text', shape }, read: textOf };
  if (guess === 'long-text' || share(({ length }) => length > 60) > 0.3) {
    return { column: { type: 'long-text' }, read: textOf };
  }
  const isPart = /\b(first|last|given|family|middle|user) ?name|surname/.test(meaning);
  const isPerson = guess === 'person' || (!isPart && share(hasGivenName) >= 0.3 && share(isLabel) > 0.8);
  return { column: { type: isPerson ? 'person' : 'text' }, read: textOf };
}

/** The cells decide the type. The name settles what they leave open. */
export function inferColumn(evidence: Evidence): Inferred {
  const clues = { ...evidence, guess: guessFieldType(evidence.name), meaning: meaningOf(evidence.name) };
  if (!clues.cells.length) return { column: { type: clues.guess }, read: textOf };
  return asYesNo(clues) ?? asDate(clues) ?? asNumber(clues) ?? asAddress(clues) ?? asWords(clues);
}
