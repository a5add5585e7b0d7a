import { join, relative, sep } from 'node:path';
import { type Files, findClashes, writeGenerated } from '../workspace/generated.ts';
import { shownPath, type Workspace } from '../workspace/workspace.ts';
import { passComponentGate } from './gate.ts';
import { makePlan } from './make-plan.ts';
import {
  componentFolder,
  type Decisions,
  fingerprint,
  PAGE_FILE,
  RECORD_FILE,
  readRecord,
  recordText,
  SPEC_FILE,
} from './record.ts';
import { renderSpec } from './spec/markdown.ts';
import { renderPage } from './spec/page.ts';
import { specify } from './spec/specify.ts';

function prepare(workspace: Workspace, decisions: Decisions) {
  const { tokens, settings } = passComponentGate(workspace);
  const dir = componentFolder(workspace, decisions.name);
  const spec = specify(decisions, tokens, settings?.contrast);
  const plan = makePlan(decisions, spec.sheet.css);
  const fonts = relative(dir, join(workspace.system, 'tokens.css')).split(sep).map(encodeURIComponent).join('/');
  const used = Object.fromEntries(spec.tokens.map(({ name }) => [name, fingerprint(tokens, name)]));
  const earlier = readRecord(join(dir, RECORD_FILE));
  const files: Files = {
    [SPEC_FILE]: renderSpec(spec, plan),
    [PAGE_FILE]: renderPage(spec, fonts),
    [`${decisions.name}.css`]: plan.css,
    [RECORD_FILE]: recordText({
      ...earlier,
      ...decisions,
      version: 1,
      source: decisions.source,
      gaps: spec.sheet.gaps,
      tokens: used,
    }),
  };
  return { dir, spec, plan, files };
}

/** The files with the user's own edits that saving would replace. */
export function findComponentClashes(workspace: Workspace, decisions: Decisions): string[] {
  const { dir, files } = prepare(workspace, decisions);
  return findClashes(dir, files);
}

export function saveComponent(workspace: Workspace, decisions: Decisions, replace: readonly string[] = []) {
  const { dir, spec, plan, files } = prepare(workspace, decisions);
  const kept = writeGenerated(dir, files, { replace });
  const { gaps } = spec.sheet;
  return {
    dir: shownPath(workspace, dir),
    kept,
    plan,
    gaps,
    tokens: spec.tokens.map(({ name }) => name),
    level: spec.level,
    shortfalls: spec.shortfalls,
  };
}
