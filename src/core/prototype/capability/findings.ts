import type { Finding } from '../../audit/result.ts';
import { type RuleFacts, sourceFinding } from '../../audit/source/rule.ts';
import { listOf } from '../../text/words.ts';
import type { Capability } from './plan.ts';
import { LIBRARIES_HEADING, PLAN_PATH } from './refusal.ts';

const HEADINGS = [
  'Purpose',
  LIBRARIES_HEADING,
  'Artifact Scope',
  'Rejected Native Alternative',
  'License / Security',
  'Bundle / Performance',
  'Accessibility Fallback',
  'Reduced-Motion Fallback',
  'Verification Commands',
];
const UNLISTED: RuleFacts = {
  id: 'unlisted-dependency',
  category: 'functional',
  severity: 'high',
  title: 'A dependency is not in the capability plan',
};
const STALE: RuleFacts = {
  id: 'stale-plan',
  category: 'functional',
  severity: 'low',
  title: 'The capability plan is out of date',
};

/** A plan that was edited is never rewritten, so its owner is told when it has stopped being true. */
function planFaults(mode: string, plan: string): { line: number; fault: string }[] {
  const lines = plan.split('\n');
  const at = lines.findIndex((line) => /^[\s*-]*Mode\**:/i.test(line));
  const headings = lines.filter((line) => line.startsWith('#')).join('\n');
  const missing = HEADINGS.filter((heading) => !headings.toLowerCase().includes(heading.toLowerCase()));
  return [
    ...(lines[at]?.includes(mode) ? [] : [{ line: Math.max(at + 1, 1), fault: `should say "Mode: ${mode}".` }]),
    ...(missing.length ? [{ line: 1, fault: `starts a plan that has no heading for ${listOf(missing)}.` }] : []),
  ];
}

export const capabilityFindings = ({ mode, plan: path, dependencies }: Capability, plan: string): Finding[] => [
  ...dependencies
    .filter(({ listed }) => !listed)
    .map(({ kind, name, ...place }) => {
      const fault = `has a ${kind} for ${name}. Name it under "${LIBRARIES_HEADING}" in ${PLAN_PATH}, or stop using it.`;
      return sourceFinding(UNLISTED, { ...place, fault, cause: name });
    }),
  ...(path ? planFaults(mode, plan).map((fault) => sourceFinding(STALE, { ...fault, path })) : []),
];
