import { shutGate } from '../../core/system/gate.ts';
import { type DesignSystem, readSystem } from '../../core/system/read.ts';
import { SECTIONS } from '../../core/system/sections.ts';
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
  if (!exists) return 'There is none yet. It takes about a minute, and then you come straight back here.';
  const parts = listOf(gate.missing.map((section) => SECTIONS[section].label.toLowerCase()));
  return parts ? `Not approved yet: ${parts}.` : 'Its parts are approved, but not the whole.';
}

const leadIn = confirm('make-system', {
  label: 'Design system',
  prompt: 'Pages are built from approved colours and lettering. Settle those now?',
  hint: (state) => whatIsMissing(state.get(gateCheck).system),
  help: 'This is the token gate: no page is built until all eight sections of the design system are approved. With nobody at the terminal a shut gate ends the run, unless --make-system yes is given.',
  when: (state) => state.get(gateCheck).wasShut,
  quiet: (state) => state.get(gateCheck).system.gate.open,
  local: true,
  default: (state) => !state.get(gateCheck).system.gate.open,
  pausesOn: false,
  yes: { label: 'Yes, now' },
  no: { label: 'Later: save my answers and leave' },
  unattended(state) {
    throw shutGate(state.get(gateCheck).system);
  },
});

export const gateSteps: Step[] = [leadIn, include(systemFlow, { when: (state) => state.find(leadIn) === true })];
