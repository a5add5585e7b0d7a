import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import type * as z from 'zod';
import { Problem } from '../problem.ts';
import { readText } from './read.ts';

const MEND = 'Correct the file, or restore an earlier copy of it, then try again.';

/** Comments and trailing commas are accepted, since people leave them in files that they edit. */
export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text, path);
  }
}

function parseLeniently(text: string, path: string): unknown {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch {
    throw new Problem('input', 'broken-file', `${path} is nested too deeply to read.`, MEND);
  }
  const [error] = errors;
  if (!error) return value;
  const line = text.slice(0, error.offset).split('\n').length;
  const cause = printParseErrorCode(error.error).replace(/(?<=.)[A-Z]/g, ' $&');
  throw new Problem('input', 'broken-file', `${path} is not valid JSON: ${cause.toLowerCase()} on line ${line}.`, MEND);
}

/** The newest version of a format that this Draftline understands, and the key that holds it. */
export interface FormatVersion {
  key: string;
  newest: number;
}

export const VERSION_1: FormatVersion = { key: 'version', newest: 1 };

export function refuseNewer(value: unknown, { key, newest }: FormatVersion, path: string): void {
  const found = (value as Record<string, unknown> | null)?.[key];
  if (typeof found !== 'number' || found <= newest) return;
  throw new Problem(
    'input',
    'newer-format',
    `${path} is in format version ${found}, and this Draftline reads up to version ${newest}.`,
    'Update Draftline, then try again.',
  );
}

/** The file's checked content, or undefined when there is no such file. */
export function readJson<T>(path: string, schema: z.ZodType<T>, version?: FormatVersion): T | undefined {
  const text = readText(path);
  if (text === undefined) return undefined;
  const value = parseJson(text, path);
  if (version) refuseNewer(value, version, path);
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const where = issue?.path.length ? ` at ${issue.path.join('.')}` : '';
  throw new Problem('input', 'broken-file', `${path} has a wrong value${where}: ${issue?.message}.`, MEND);
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
