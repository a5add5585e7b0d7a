import { posix } from 'node:path';
import { needsOf } from '../../core/component/code/needs.ts';
import { type CodeTarget, TOKENS_FILE } from '../../core/component/code/target.ts';
import type { WrittenCode } from '../../core/component/code/write.ts';
import type { ComponentPlan, Kind } from '../../core/component/plan.ts';
import { peek } from '../../core/project/stack-files.ts';
import type { Line } from '../../core/text/lines.ts';
import { group, ifKnown, type Source, type State, type Step, task } from '../engine/steps.ts';
import { fact, pathFact } from '../parts/facts.ts';
import { nameFiles, replaceEdits } from '../parts/replace-edits.ts';
import { describeTarget, folder, target, targetSteps, wantsCode } from './code-questions.ts';

const written: Source<WrittenCode & { kind: Kind }> = { id: 'code-written' };
const writer = () => import('../../core/component/code/write.ts');

/** Asks how the component's code is to be written, if at all, and writes it. */
export function codeSteps(planOf: (state: State) => ComponentPlan): Step[] {
  const job = (state: State) => ({ plan: planOf(state), target: state.get(target) });
  const edits = replaceEdits(
    'replace-code',
    task('code-clashes', {
      title: 'Look for files of yours',
      readsOnly: true,
      recheck: true,
      blames: folder,
      input: job,
      run: async ({ plan, target }, { workspace }) => (await writer()).codeClashes(workspace, plan, target),
    }),
  );
  const write = task(written.id, {
    title: 'Write the code',
    input: (state) => ({ ...job(state), replace: edits.toReplace(state) }),
    async run({ plan, target, replace }, { workspace }) {
      return { ...(await (await writer()).writeCode(workspace, plan, target, replace)), kind: plan.kind };
    },
  });
  return [...targetSteps(planOf), group({ when: wantsCode, steps: [...edits.steps, write] })];
}

/** How the app gets the tokens, unless it has them already. */
function tokensAdvice({ flavour, folder, stack: { entry } }: CodeTarget, root: string): string | undefined {
  const tokens = posix.join(folder, TOKENS_FILE);
  if (flavour === 'html') return `Link ${tokens} in each page, before the component's own stylesheet.`;
  if (!entry) return `Import ${tokens} once, in the file that your app starts from.`;
  if (peek(root, entry).includes(TOKENS_FILE)) return undefined;
  return `In ${entry}, add: import '${posix.relative(posix.dirname(entry), tokens).replace(/^(?!\.\.\/)/, './')}';`;
}

export function codeReport(state: State): { result: object; lines(width: number): Line[]; next?: string } {
  const code = ifKnown(() => state.find(written));
  if (!code) return { result: { code: null }, lines: () => [] };
  if (!code.files.length) {
    const note = `None was written, since ${nameFiles(code.kept)} has your own work in it and was kept.`;
    return {
      result: { code: { files: [], kept: code.kept } },
      lines: (width) => fact('Code', note, width, 'warn'),
      next: 'To get the code too, run this again with --replace-code yes, or with another --code-folder.',
    };
  }
  const chosen = state.get(target);
  const { stack, ...settings } = chosen;
  const { commands, notes, ...missing } = needsOf(code.kind, chosen);
  const { files, kept, leftOver } = code;
  const isStale = kept.some((path) => path.endsWith(TOKENS_FILE));
  const runner =
    chosen.testRunner === 'none' ? undefined : `npx ${chosen.testRunner === 'vitest' ? 'vitest run' : 'jest'}`;
  const own = files.filter((path) => !kept.includes(path) && !/(^|\/)fonts\//.test(path));
  const next = tokensAdvice(chosen, state.workspace.root);
  return {
    result: {
      code: { ...settings, files, kept, leftOver, missing, install: commands, notes: next ? [next, ...notes] : notes },
    },
    lines: (width) => [
      ...fact('Code', describeTarget(chosen), width),
      ...own.map((path) => pathFact('', path)),
      ...(kept.length ? fact('Kept', `${nameFiles(kept)}, with your own changes`, width, 'warn') : []),
      ...(isStale ? fact('', 'It may lack tokens or keyframes that this component needs.', width, 'warn') : []),
      ...(leftOver.length
        ? fact('Left over', `${nameFiles(leftOver)}: delete what nothing imports`, width, 'warn')
        : []),
      ...commands.map((command, index) =>
        pathFact(index ? '' : 'To install', stack.home ? `${command}  # in ${stack.home}` : command),
      ),
      ...notes.flatMap((note, index) => fact(index ? '' : 'To set up', note, width)),
      ...(runner ? [pathFact('To test', runner)] : []),
    ],
    next,
  };
}
