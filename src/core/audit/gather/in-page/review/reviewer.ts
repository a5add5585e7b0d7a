import type { Kit } from '../kit.ts';
import { createReviewKit, type ReviewKit } from './kit.ts';

/** Runs in the page. Readers share one kit, and what it has worked out, until the page changes. */
function sharedKit(create: () => ReviewKit): ReviewKit {
  const world = globalThis as { reviewKit?: ReviewKit };
  if (world.reviewKit) return world.reviewKit;
  const changes = new MutationObserver(() => {
    world.reviewKit = undefined;
    changes.disconnect();
  });
  changes.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  world.reviewKit = create();
  return world.reviewKit;
}

/**
 * Makes a reader of a script that needs the review kit, and perhaps one helper. A reader reaches the page as its own
 * text, so that text has to hold theirs.
 */
export function reviewer<Result, Helper = undefined>(
  script: (kit: ReviewKit, helper: Helper) => Result,
  createHelper?: () => Helper,
): (kit: Kit) => Result {
  const reader = (kit: Kit): Result => script(createReviewKit(kit), createHelper?.() as Helper);
  reader.toString = () =>
    `(kit) => (${script})((${sharedKit})(() => (${createReviewKit})(kit)), (${createHelper})?.())`;
  return reader;
}
