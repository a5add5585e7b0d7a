import { Problem } from '../problem.ts';
import { listOf } from '../text/words.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type DesignSystem, readSystem } from './read.ts';

/** Why the gate is shut. */
export function shutGate(
  { exists, changed, gate }: Omit<DesignSystem, 'tokens'>,
  work: string = 'A prototype',
): Problem {
  const notApproved = `Not approved: ${listOf(gate.missing)}.`;
  const reasons = [
    !exists && 'There is no design system yet (no tokens.css).',
    gate.missing.length > 0 && notApproved,
    changed.length > 0 && `Changed since approval: ${listOf(changed)}.`,
    exists && !gate.missing.length && 'Its sections are approved, but the system as a whole is not.',
  ];
  const message = [`${work} needs an approved design system.`, ...reasons.filter(Boolean)].join(' ');
  return new Problem('gate', 'token-gate-shut', message, 'Run draftline system and approve it, then try again.');
}

/** The approved design system. Refuses when there is none. */
export function passGate(workspace: Workspace): DesignSystem {
  const system = readSystem(workspace);
  if (!system.gate.open) throw shutGate(system);
  return system;
}
