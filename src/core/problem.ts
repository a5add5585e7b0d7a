/** `input`: the user gave something unusable. `gate`: a rule said no. `failure`: the work itself went wrong. */
export type ProblemKind = 'input' | 'gate' | 'failure';

/** An error written for the user: what happened and where, and what to do next. */
export class Problem extends Error {
  readonly kind: ProblemKind;
  readonly code: string;
  readonly next: string;

  constructor(kind: ProblemKind, code: string, message: string, next: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'Problem';
    this.kind = kind;
    this.code = code;
    this.next = next;
  }
}

export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

export const errorMessage = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const NO_ACCESS = [
  'no-permission',
  'Draftline is not allowed to use',
  'Check its permissions, then try again.',
] as const;
const IN_THE_WAY = ['path-taken', 'Something else is in the way of', 'Move it aside, then try again.'] as const;
const DISK_FAULTS: Record<string, readonly [code: string, cause: string, next: string]> = {
  ENOSPC: ['disk-full', 'The disk is full, so Draftline could not write', 'Free some space, then try again.'],
  EROFS: ['read-only', 'The disk is read-only, so Draftline could not write', 'Work in a folder that you can change.'],
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EEXIST: IN_THE_WAY,
  EISDIR: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
};

/** Turns anything thrown into something that can be shown. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const fault = DISK_FAULTS[errorCode(error) ?? ''];
  if (fault) {
    const [code, cause, next] = fault;
    const path = (error as NodeJS.ErrnoException).path ?? 'a file';
    return new Problem('failure', code, `${cause} ${path}.`, next, { cause: error });
  }
  const next = 'Run the command again with --verbose to see where it happened.';
  return new Problem('failure', 'unexpected', `Something went wrong: ${errorMessage(error)}`, next, { cause: error });
}
