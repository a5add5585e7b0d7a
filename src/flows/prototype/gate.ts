import { shutGate } from '../../core/system/gate.ts';
import { type DesignSystem, readSystem } from '../../core/system/read.ts';
import { SECTION_NAMES, SECTIONS } from '../../core/system/sections.ts';
import { fit, type Line, span } from '../../core/text/lines.ts';
import { listOf } from '../../core/text/words.ts';
import { include } from '../engine/flow.ts';
import { confirm } from '../engine/questions.ts';
import { type Step, task } from '../engine/steps.ts';
import { systemFlow } from '../system/index.ts';

interface GateCheck {
  system: Omit<DesignSystem, 'tokens'>;
  /** It was shut at some point of this run, so the steps that opened it stay on the path. */
  wasShut: boolean;
}

/** It runs first, so that the count of steps is right from the start. */
export const gateCheck = task<null, GateCheck>('gate', {
  title: 'Check the design system',
  readsOnly: true,
  recheck: true,
  input: () => null,
  run(_, { workspace, previous }) {
    const { tokens: _tokens, ...system } = readSystem(workspace);
    return { system, wasShut: !system.gate.open || (previous as GateCheck | undefined)?.wasShut === true };
  },
});

function whatIsMissing({ exists, gate }: GateCheck['system']): string {
  if (!exists) return 'This project has none yet. It takes a minute, and you come straight back.';
  const parts = listOf(gate.missing.map((section) => SECTIONS[section].label.toLowerCase()));
  return parts ? `Not approved yet: ${parts}.` : 'Its parts are approved, but not the whole.';
}

const checklist = ({ gate }: GateCheck['system']): Line[] =>
  SECTION_NAMES.map((section) => [
    gate.missing.includes(section) ? span('○ ', 'muted') : span('✓ ', 'good'),
    ...fit([span(SECTIONS[section].label)], 21),
    span(gate.missing.includes(section) ? 'not approved' : 'approved', 'muted'),
  ]);

const leadInFor = (work: string) =>
  confirm('make-system', {
    label: 'Design system',
    prompt: `${work} needs an approved design system. Choose its colours and lettering now?`,
    hint: (state) => whatIsMissing(state.get(gateCheck).system),
    help: 'This is the token gate: nothing is built until all eight sections of the design system are approved. With nobody at the terminal a shut gate ends the run, unless --make-system yes is given.',
    when: (state) => state.get(gateCheck).wasShut,
    quiet: (state) => state.get(gateCheck).system.gate.open,
    local: true,
    default: (state) => !state.get(gateCheck).system.gate.open,
    pausesOn: false,
    yes: { label: 'Yes, now' },
    no: { label: 'Later: save my answers and leave' },
    panel: (state) => ({ pages: [{ title: 'What it needs', draw: () => checklist(state.get(gateCheck).system) }] }),
    unattended(state) {
      throw shutGate(state.get(gateCheck).system, work);
    },
  });

/** `work` names what the gate holds back, as the start of a sentence. */
export function gateSteps(work: string): Step[] {
  const leadIn = leadInFor(work);
  return [leadIn, include(systemFlow, { when: (state) => state.find(leadIn) === true })];
}
