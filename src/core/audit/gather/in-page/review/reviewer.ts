import type { Kit } from '../kit.ts';
import { createReviewKit, type ReviewKit } from './kit.ts';

/**
 * Makes a reader of a script that needs the review kit, and perhaps one helper. A reader reaches the page as its own
 * text, so that text has to hold theirs. Readers that are given the same kit share one review kit.
 */
export function reviewer<Result, Helper = undefined>(
  script: (kit: ReviewKit, helper: Helper) => Result,
  createHelper?: () => Helper,
): (kit: Kit) => Result {
  const reader = (kit: Kit): Result => script(createReviewKit(kit), createHelper?.() as Helper);
  reader.toString = () => `(kit) => (${script})((kit.review ??= (${createReviewKit})(kit)), (${createHelper})?.())`;
  return reader;
}
