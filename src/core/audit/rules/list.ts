import type { Rule } from '../rule.ts';
import { axe } from './accessibility/axe.ts';
import { darkContrast } from './accessibility/dark-contrast.ts';
import { reducedMotion } from './accessibility/reduced-motion.ts';
import { ADVISORY_RULES } from './advisory.ts';
import { consoleError } from './console/console-error.ts';
import { exception } from './console/exception.ts';
import { externalRequest } from './console/external-request.ts';
import { failedRequest } from './console/failed-request.ts';
import { frameworkRequest } from './console/framework-request.ts';
import { hydration } from './console/hydration.ts';
import { mixedContent } from './console/mixed-content.ts';
import { policyViolation } from './console/policy-violation.ts';
import { repeatedWarning } from './console/repeated-warning.ts';
import { fillerText } from './content/filler-text.ts';
import { blankScreen } from './functional/blank-screen.ts';
import { brokenScenario } from './functional/broken-scenario.ts';
import { brokenTransition } from './functional/broken-transition.ts';
import { csrfToken } from './functional/csrf-token.ts';
import { endlessSpinner } from './functional/endless-spinner.ts';
import { errorScreen } from './functional/error-screen.ts';
import { missingControl } from './functional/missing-control.ts';
import { LAYOUT_RULES } from './layout.ts';
import { brokenAnchor } from './links/broken-anchor.ts';
import { brokenLink } from './links/broken-link.ts';
import { blockingTime } from './performance/blocking-time.ts';
import { layoutShift } from './performance/layout-shift.ts';
import { manyRequests } from './performance/many-requests.ts';
import { oversizedImage } from './performance/oversized-image.ts';
import { slowLoad } from './performance/slow-load.ts';
import { crowdedTarget } from './ux/crowded-target.ts';
import { deadEnd } from './ux/dead-end.ts';
import { smallTarget } from './ux/small-target.ts';
import { brokenImage } from './visual/broken-image.ts';
import { overflow } from './visual/overflow.ts';

const SHARED_RULES: readonly Rule[] = [
  exception,
  consoleError,
  failedRequest,
  brokenLink,
  brokenAnchor,
  brokenImage,
  manyRequests,
  fillerText,
  axe,
  darkContrast,
  reducedMotion,
];

/** For a prototype, whose design says what each page is meant to do. */
export const PROTOTYPE_RULES: readonly Rule[] = [
  ...SHARED_RULES,
  externalRequest,
  overflow,
  brokenTransition,
  missingControl,
  brokenScenario,
  deadEnd,
  smallTarget,
  slowLoad,
  layoutShift,
];

/** A busy computer could be to blame for what these find, so a page that fails one is measured again alone. */
export const TIMING_RULES: readonly Rule[] = [slowLoad, layoutShift, blockingTime].map((rule) => ({
  ...rule,
  layout: false,
}));

/** For any site's page, as it is once it has loaded. */
export const SITE_RULES: readonly Rule[] = [
  ...SHARED_RULES,
  ...TIMING_RULES,
  hydration,
  mixedContent,
  policyViolation,
  repeatedWarning,
  frameworkRequest,
  csrfToken,
  blankScreen,
  errorScreen,
  endlessSpinner,
  oversizedImage,
  crowdedTarget,
  { ...deadEnd, layout: false },
  ...LAYOUT_RULES,
  ...ADVISORY_RULES,
];
