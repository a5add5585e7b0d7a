import { statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { Problem } from '../../problem.ts';
import { TARGET_NAMES, TARGETS, type TargetName } from '../../prototype/targets.ts';
import { decodeText, readBytes } from '../../workspace/read.ts';
import { userPath } from '../../workspace/user-path.ts';
import { shownPath, type Workspace } from '../../workspace/workspace.ts';
import { isKind } from '../brief.ts';
import { guessKind, MOST_VARIANTS, NAME, toName } from '../names.ts';
import type { Kind } from '../plan.ts';
import { type ComponentRecord, RECORD_FILE, readRecord, SPEC_FILE } from '../record.ts';
import { readWrittenSpec, type WrittenSpec } from './markdown.ts';

const MAX_MEGABYTES = 1;
const ANOTHER = 'Name a spec in Markdown, or the component.json of one that Draftline wrote.';

/** An existing spec. Plain JSON. */
export interface Source extends Omit<WrittenSpec, 'title' | 'startsFrom' | 'platform'> {
  file: string;
  name: string;
  kind?: Kind;
  platform?: TargetName;
  /** Where Draftline wrote it. */
  record?: ComponentRecord;
}

function platformIn(text: string = ''): TargetName | undefined {
  if (/\b(ios|android|mobile|native)\b/i.test(text) && !/\bweb/i.test(text)) return 'mobile-native';
  return TARGET_NAMES.find((name) => text === TARGETS[name].label || toName(text).includes(name));
}

function fromRecord(file: string, record: ComponentRecord): Source {
  const { name, kind, where, platform, sizes, variants, matrix } = record;
  const states = matrix.flatMap(({ variant, states }) => states.map((state) => ({ variant, state })));
  return {
    file,
    name,
    kind,
    where,
    platform,
    sizes,
    variants: variants.map((it) => it.name),
    states,
    otherStates: [],
    colors: [],
    record,
  };
}

export function readSource(workspace: Workspace, typed: string): Source {
  const given = userPath(workspace.root, typed);
  const path = statSync(given, { throwIfNoEntry: false })?.isDirectory() ? join(given, SPEC_FILE) : given;
  const file = shownPath(workspace, path);
  const bytes = readBytes(path, MAX_MEGABYTES);
  if (!bytes) throw new Problem('input', 'no-such-file', `There is no spec at ${file}.`, 'Check the path.');
  const extension = extname(path).toLowerCase();
  const recorded = extension === '.json' && readRecord(path);
  if (recorded) return fromRecord(file, recorded);
  if (!/^(\.(mdx?|markdown|txt))?$/.test(extension))
    throw new Problem('input', 'not-a-spec', `${file} is not Markdown.`, ANOTHER);

  const { title, startsFrom, platform, ...written } = readWrittenSpec(decodeText(bytes, file));
  const record = basename(path) === SPEC_FILE ? readRecord(join(dirname(path), RECORD_FILE)) : undefined;
  const name = record?.name ?? title ?? toName(basename(path, extname(path)));
  const kind = record?.kind ?? (isKind(name) ? name : (guessKind(toName(startsFrom ?? '')) ?? guessKind(name)));
  if (!NAME.test(name) || !(kind || written.variants.length || written.states.length)) {
    const next =
      'Give it a title that names the component, such as "# Price tag", and a list under "## Variants" or "## States".';
    throw new Problem('input', 'not-a-spec', `${file} does not say which component it is about.`, next);
  }
  if (written.variants.length > MOST_VARIANTS) {
    const message = `${file} lists ${written.variants.length} variants, and a component may have ${MOST_VARIANTS}.`;
    throw new Problem('input', 'too-many-variants', message, 'Split it into two components.');
  }
  return { ...written, file, name, kind, platform: platformIn(platform), record };
}
