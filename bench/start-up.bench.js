import { inCheckout } from '../scripts/checkout.js';
import { interleave } from './support/sample.js';
import { timeInTerminal } from './support/terminal.js';

const draftline = inCheckout('bin', 'draftline.js');

const ink = {
  name: 'Minimal unbundled Ink program',
  args: [inCheckout('bench', 'support', 'minimal-ink.js')],
  text: 'Ready?',
};
const bareNode = { name: '`node -e 0`', args: ['-e', '0'] };

const CASES = [
  ink,
  {
    name: '`draftline`, first question',
    args: [draftline],
    text: 'What would you like to do?',
    against: ink,
    target: 0.7,
  },
  {
    name: '`draftline prototype`, first question',
    args: [draftline, 'prototype'],
    text: 'Step 1/',
    against: ink,
    target: 0.7,
  },
  bareNode,
  { name: '`draftline --help`', args: [draftline, '--help'], against: bareNode, target: 2 },
];

export async function measure({ rounds = 21 }) {
  const times = await interleave(CASES, rounds, timeInTerminal);
  const rows = CASES.map((it) => ({
    name: it.name,
    unit: 'ms',
    ...times.get(it),
    ratio: it.against && times.get(it).median / times.get(it.against).median,
    target: it.target,
  }));
  return { title: `Start-up, ${rounds} rounds`, rows };
}
