import type { Viewport } from '../plan.ts';
import type { Finding } from '../result.ts';
import type { Rule } from '../rule.ts';
import type { SourceFile } from './file.ts';

/** A prototype as it is on disk. */
export interface Code {
  files: SourceFile[];
  /** Each with its line in `config.json`. */
  viewports: (Viewport & { line: number })[];
}

export interface SourceFault {
  path: string;
  line: number;
  /** Follows "Line 3 of index.html". */
  fault: string;
  /** What makes two faults of this rule the same issue. The default is `fault`. */
  cause?: string;
}

export type RuleFacts = Pick<Rule, 'id' | 'category' | 'severity' | 'title'>;

/** A rule that reads the files, and so also sees code that no click of the audit reaches. */
export interface SourceRule extends RuleFacts {
  targets: readonly string[];
  check(code: Code): SourceFault[];
}

export const sourceFinding = (
  { id, category, severity, title }: RuleFacts,
  { path, line, fault, cause = fault }: SourceFault,
): Finding => ({
  rule: id,
  category,
  severity,
  title,
  detail: `Line ${line} of ${path} ${fault}`,
  cause: `${id} ${cause}`,
  wcag: [],
  url: `/${path}`,
  line,
});
