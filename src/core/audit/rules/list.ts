import type { Rule } from '../rule.ts';
import { axe } from './axe.ts';
import { brokenAnchor } from './broken-anchor.ts';
import { brokenImage } from './broken-image.ts';
import { brokenLink } from './broken-link.ts';
import { brokenScenario } from './broken-scenario.ts';
import { brokenTransition } from './broken-transition.ts';
import { consoleError } from './console-error.ts';
import { darkContrast } from './dark-contrast.ts';
import { deadEnd } from './dead-end.ts';
import { exception } from './exception.ts';
import { externalRequest } from './external-request.ts';
import { failedRequest } from './failed-request.ts';
import { fillerText } from './filler-text.ts';
import { layoutShift } from './layout-shift.ts';
import { manyRequests } from './many-requests.ts';
import { missingControl } from './missing-control.ts';
import { overflow } from './overflow.ts';
import { reducedMotion } from './reduced-motion.ts';
import { slowLoad } from './slow-load.ts';
import { smallTarget } from './small-target.ts';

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
