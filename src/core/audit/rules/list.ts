import type { Rule } from '../rule.ts';
import { axe } from './accessibility/axe.ts';
import { darkContrast } from './accessibility/dark-contrast.ts';
import { reducedMotion } from './accessibility/reduced-motion.ts';
import { consoleError } from './console/console-error.ts';
import { exception } from './console/exception.ts';
import { externalRequest } from './console/external-request.ts';
import { failedRequest } from './console/failed-request.ts';
import { fillerText } from './content/filler-text.ts';
import { brokenScenario } from './functional/broken-scenario.ts';
import { brokenTransition } from './functional/broken-transition.ts';
import { missingControl } from './functional/missing-control.ts';
import { brokenAnchor } from './links/broken-anchor.ts';
import { brokenLink } from './links/broken-link.ts';
import { layoutShift } from './performance/layout-shift.ts';
import { manyRequests } from './performance/many-requests.ts';
import { slowLoad } from './performance/slow-load.ts';
import { deadEnd } from './ux/dead-end.ts';
import { smallTarget } from './ux/small-target.ts';
import { brokenImage } from './visual/broken-image.ts';
import { overflow } from './visual/overflow.ts';

export const RULES: readonly Rule[] = [
  exception,
  consoleError,
  failedRequest,
  externalRequest,
  brokenLink,
  brokenAnchor,
  brokenImage,
  overflow,
  brokenTransition,
  missingControl,
  brokenScenario,
  deadEnd,
  smallTarget,
  slowLoad,
  layoutShift,
  manyRequests,
  fillerText,
  axe,
  darkContrast,
  reducedMotion,
];
