import type { Finding } from '../../result.ts';
import { type Code, type SourceRule, sourceFinding } from '../rule.ts';
import { chromiumOnly } from './chromium-only.ts';
import { evalRule } from './eval.ts';
import { inlineScript } from './inline-script.ts';
import { nodeApi } from './node-api.ts';
import { popupSize } from './popup-size.ts';
import { remoteScript } from './remote-script.ts';
import { safeArea } from './safe-area.ts';

const RULES: readonly SourceRule[] = [inlineScript, evalRule, remoteScript, popupSize, nodeApi, chromiumOnly, safeArea];

export const targetFindings = (target: string, code: Code): Finding[] =>
  RULES.filter(({ targets }) => targets.includes(target)).flatMap((rule) =>
    rule.check(code).map((fault) => sourceFinding(rule, fault)),
  );
