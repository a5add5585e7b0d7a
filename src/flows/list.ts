import type { Flow } from './engine/flow.ts';

export interface FlowEntry {
  command: string;
  /** On the home screen. */
  title: string;
  summary: string;
  group: 'Design' | 'Check' | 'Build';
  /** A flow is loaded only when it is run, so that the first question and `--help` come quickly. */
  load(): Promise<Flow>;
}

export const FLOWS: readonly FlowEntry[] = [
  {
    command: 'prototype',
    title: 'Make a clickable prototype',
    summary: 'From an idea to screens that you can click through, check and approve.',
    group: 'Design',
    load: async () => (await import('./prototype/index.ts')).prototypeFlow,
  },
  {
    command: 'wireframe',
    title: 'Think through one screen',
    summary: 'A wireframe with a written spec, and a hand-drawn sketch if you like.',
    group: 'Design',
    load: async () => (await import('./wireframe/index.ts')).wireframeFlow,
  },
  {
    command: 'preview',
    title: 'Collect comments on a prototype',
    summary: 'Open a prototype in your browser, and see comments as they arrive.',
    group: 'Design',
    load: async () => (await import('./preview.ts')).previewFlow,
  },
  {
    command: 'share',
    title: 'Send a prototype to someone',
    summary: 'Pack a prototype into one HTML file that works from an email.',
    group: 'Design',
    load: async () => (await import('./share.ts')).shareFlow,
  },
  {
    command: 'system',
    title: 'Choose colours and lettering',
    summary: 'Make, change or approve the design system that every screen uses.',
    group: 'Design',
    load: async () => (await import('./system/index.ts')).systemFlow,
  },
  {
    command: 'tokens',
    title: 'Work with your own tokens',
    summary: 'List design tokens, export them, or find code that does not use them.',
    group: 'Design',
    load: async () => (await import('./tokens/index.ts')).tokensFlow,
  },
  {
    command: 'demo',
    title: 'Watch an example',
    summary: 'Run the whole job on an example, in a new folder, with no questions.',
    group: 'Design',
    load: async () => (await import('./demo.ts')).demoFlow,
  },
  {
    command: 'qa',
    title: 'Test a website',
    summary: 'Check a site or an app in a real browser, as a careful tester would.',
    group: 'Check',
    load: async () => (await import('./qa/index.ts')).qaFlow,
  },
  {
    command: 'status',
    title: 'See where things stand',
    summary: 'Show what is approved, what has changed since, and what is paused.',
    group: 'Check',
    load: async () => (await import('./status.ts')).statusFlow,
  },
  {
    command: 'doctor',
    title: 'Check this computer',
    summary: 'Try Node, the browser and git, and say how to mend each.',
    group: 'Check',
    load: async () => (await import('./doctor.ts')).doctorFlow,
  },
  {
    command: 'component',
    title: 'Specify and write a component',
    summary: 'A button, a dialog or one of your own: every state, a spec, and its code.',
    group: 'Build',
    load: async () => (await import('./component/index.ts')).componentFlow,
  },
];

export const findFlow = (command: string): FlowEntry | undefined => FLOWS.find((entry) => entry.command === command);
