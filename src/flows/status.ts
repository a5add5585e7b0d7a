import { type ComponentStatus, listComponents } from '../core/component/record.ts';
import { asProblem } from '../core/problem.ts';
import { listPrototypes, type PrototypeStatus } from '../core/prototype/list.ts';
import { readSystem } from '../core/system/read.ts';
import { SECTION_NAMES, SECTIONS, type SectionName } from '../core/system/sections.ts';
import type { SystemSettings } from '../core/system/settings.ts';
import { hang, type Line, line, span, type Tone } from '../core/text/lines.ts';
import { count, listOf } from '../core/text/words.ts';
import { listWireframes } from '../core/wireframe/list.ts';
import type { Workspace } from '../core/workspace/workspace.ts';
import type { Flow } from './engine/flow.ts';
import { quote } from './engine/repeat-command.ts';
import { listRuns } from './engine/saved-runs.ts';
import { task } from './engine/steps.ts';
import { describeDrift } from './parts/drift.ts';
import { describeApproval } from './parts/standing.ts';

function systemStanding(workspace: Workspace) {
  try {
    const { exists, gate, sections, changed, tokensFinal, approvedBy, tokens, settings } = readSystem(workspace);
    const system = { exists, approved: gate.open, missing: gate.missing, changed, sections, tokensFinal, approvedBy };
    return { system: { ...system, problem: undefined }, tokens, settings };
  } catch (error) {
    const problem = asProblem(error).message;
    return {
      system: {
        exists: true,
        approved: false,
        missing: [],
        changed: [],
        tokensFinal: undefined,
        approvedBy: undefined,
        problem,
      },
    };
  }
}

/** How the team's own tokens have changed, and which approvals would lapse if the changes were taken. */
async function driftOf(
  workspace: Workspace,
  settings: SystemSettings | undefined,
  prototypes: readonly PrototypeStatus[],
  components: readonly ComponentStatus[],
) {
  const drift =
    settings?.adopted && (await (await import('../core/system/adopt/drift.ts')).findDrift(workspace.root, settings));
  const affected = drift?.sections.length ? prototypes.filter(({ approval }) => approval === 'approved') : [];
  const isDrifting = (token: string): boolean =>
    drift?.sections.some((it) => SECTIONS[it].tokens?.test(token)) ?? false;
  const specs = components.filter(({ tokens }) => tokens.some(isDrifting));
  return drift && { ...drift, prototypes: affected.map(({ slug }) => slug), components: specs.map(({ name }) => name) };
}

async function standing(workspace: Workspace) {
  const { runs, unreadable } = listRuns(workspace);
  const { system, tokens, settings } = systemStanding(workspace);
  const prototypes = listPrototypes(workspace);
  const components = listComponents(workspace, tokens);
  return {
    system,
    drift: await driftOf(workspace, settings, prototypes, components),
    wireframes: listWireframes(workspace),
    prototypes,
    components,
    runs: runs.map(({ id, command, subject, at, updatedAt }) => ({ id, command, subject, at, updatedAt })),
    unreadableRuns: unreadable.map(({ id, problem }) => ({ id, problem: problem.message })),
  };
}
type Standing = Awaited<ReturnType<typeof standing>>;

const looked = task('standing', {
  title: 'Look at the project',
  readsOnly: true,
  input: () => null,
  run: (_, { workspace }) => standing(workspace),
});

const MOST_LISTED = 8;
const labels = (sections: readonly SectionName[]): string =>
  listOf(sections.map((it) => SECTIONS[it].label.toLowerCase()));

const entry = (mark: string, tone: Tone, title: string, text: string, width: number): Line[] => [
  [span(`${mark} `, tone), span(title, 'strong')],
  ...hang(line('  '), text, width),
];

function systemLines({ system }: Standing, width: number): Line[] {
  const say = (mark: string, tone: Tone, text: string): Line[] => entry(mark, tone, 'Design system', text, width);
  if (system.problem) return say('■', 'bad', `Cannot be read: ${system.problem}`);
  if (!system.exists) return say('○', 'muted', 'None yet.');
  const by = system.approvedBy ? ` by ${system.approvedBy}` : '';
  if (system.approved)
    return say('✓', 'good', `Approved${by}${system.tokensFinal ? ', and final: a prototype is approved on it' : ''}.`);
  if (system.changed.length) return say('▲', 'warn', `Changed since it was approved: ${labels(system.changed)}.`);
  const isUntouched = [0, SECTION_NAMES.length].includes(system.missing.length);
  return say('○', 'muted', isUntouched ? 'Not approved yet.' : `Not approved yet: ${labels(system.missing)}.`);
}

const hasDrifted = ({ drift }: Standing): boolean =>
  drift !== undefined && drift.state !== 'same' && (drift.state !== 'unknown' || drift.files.length > 0);

function driftLines(found: Standing, width: number): Line[] {
  const { drift } = found;
  if (!drift || drift.state === 'same') return [];
  const approvals = [
    ...drift.sections.map((it) => SECTIONS[it].label.toLowerCase()),
    ...drift.prototypes.map((slug) => `the prototype ${slug}`),
  ];
  return [
    [hasDrifted(found) ? span('▲ ', 'warn') : span('○ ', 'muted'), span('Your tokens', 'strong')],
    ...describeDrift(drift, width - 2).map((row) => [span('  '), ...row]),
    ...(approvals.length
      ? hang(line('  '), `Taking the changes affects the approval of ${listOf(approvals)}.`, width)
      : []),
    ...(drift.components.length ? hang(line('  '), `It affects the spec of ${listOf(drift.components)}.`, width) : []),
  ];
}

const isOutdated = ({ changedTokens }: ComponentStatus): boolean => changedTokens.length > 0;

/** Those that are in order share one entry. */
function componentEntries({ components }: Standing, width: number): Line[][] {
  const current = components.filter((it) => !it.problem && !isOutdated(it));
  const named = current.map(({ name, gaps }) => (gaps ? `${name} (${count(gaps, 'token gap')})` : name));
  return [
    ...components.flatMap(({ name, problem, changedTokens }) => {
      if (problem) return [entry('■', 'bad', `Component: ${name}`, problem, width)];
      const text = `${count(changedTokens.length, 'token has', 'tokens have')} changed since it was specified. To update it: draftline component ${name}`;
      return changedTokens.length ? [entry('▲', 'warn', `Component: ${name}`, text, width)] : [];
    }),
    ...(named.length ? [entry('✓', 'good', 'Components', listOf(named), width)] : []),
  ];
}

function prototypeLines(it: PrototypeStatus, width: number): Line[] {
  const needsCare = it.approval === 'stale' || it.tokensChanged || it.problem;
  const [mark, tone] = needsCare
    ? ['▲', 'warn' as const]
    : it.approval === 'approved'
      ? ['✓', 'good' as const]
      : ['○', 'muted' as const];
  const again =
    it.approval === 'stale' || it.tokensChanged
      ? ` To approve it again: draftline prototype --slug ${quote(it.slug)}`
      : '';
  const scores = it.healthScore === null ? '' : ` Health ${it.healthScore}, rubric ${it.rubricScore}/10.`;
  return entry(
    mark,
    tone,
    it.name === it.slug ? it.slug : `${it.name} (${it.slug})`,
    describeApproval(it) + scores + again,
    width,
  );
}

function nextStep(found: Standing): string | undefined {
  const {
    system,
    prototypes,
    runs: [run],
  } = found;
  const open = prototypes.find((it) => it.approval !== 'approved' || it.tokensChanged);
  if (run) return `Carry on: draftline resume ${run.id} (or add --discard to forget it)`;
  if (hasDrifted(found)) return 'Take the changes, or keep what you have: draftline system';
  if (system.exists && !system.approved) return 'Approve the design system: draftline system';
  if (open) return `Review it: draftline prototype --slug ${quote(open.slug)}`;
  const outdated = found.components.find(isOutdated);
  if (outdated) return `Update its spec: draftline component ${outdated.name}`;
  return prototypes.length ? undefined : 'Make a prototype: draftline prototype';
}

function verdict({ prototypes, system, runs, wireframes }: Standing): string {
  if (!prototypes.length)
    return system.exists || runs.length + wireframes.length
      ? 'There is no prototype yet.'
      : 'Nothing has been made in this folder yet.';
  const having = (approval: string): number => prototypes.filter((it) => it.approval === approval).length;
  const parts = ['approved', 'stale', 'draft'].flatMap((approval) =>
    having(approval) ? [`${having(approval)} ${approval}`] : [],
  );
  const note = prototypes.some(({ tokensChanged }) => tokensChanged) ? ', but the design system has changed since' : '';
  return `${count(prototypes.length, 'prototype')}: ${listOf(parts)}${note}.`;
}

function body(found: Standing, width: number): Line[] {
  const entries = [
    ...found.prototypes.map((it) => prototypeLines(it, width)),
    ...componentEntries(found, width),
    ...(found.wireframes.length ? [entry('○', 'muted', 'Wireframes', listOf(found.wireframes), width)] : []),
    ...found.runs.map(({ id, subject, at }) =>
      entry('○', 'accent', `Paused: ${subject ?? 'a new run'} (${id})`, at ?? '', width),
    ),
    ...found.unreadableRuns.map(({ id, problem }) => entry('■', 'bad', `Paused: ${id}`, problem, width)),
  ];
  const more = entries.length - MOST_LISTED;
  return [
    ...systemLines(found, width),
    ...driftLines(found, width),
    ...entries.slice(0, MOST_LISTED).flat(),
    ...(more > 0 ? [line(`And ${more} more. With --json, all are listed.`, 'muted')] : []),
  ];
}

export const statusFlow: Flow = {
  command: 'status',
  unsaved: true,
  steps: [looked],
  report(state) {
    const found = state.get(looked);
    const good =
      !hasDrifted(found) &&
      !found.components.some((it) => it.problem || isOutdated(it)) &&
      found.prototypes.length > 0 &&
      found.prototypes.every((it) => it.approval === 'approved' && !it.tokensChanged);
    return {
      result: found,
      receipt: { verdict: verdict(found), good, body: (width) => body(found, width), next: nextStep(found) },
    };
  },
};
