import { join } from 'node:path';
import { readCssTokens } from '../tokens/read-css.ts';
import type { TokenTable } from '../tokens/table.ts';
import { hashFiles, hashValue } from '../workspace/hash.ts';
import { readJson, VERSION_1 } from '../workspace/json.ts';
import { listFiles, readText } from '../workspace/read.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { readClaim, readManifest, readSectionApproval, type Statuses } from './records.ts';
import { SECTION_NAMES, SECTIONS, type SectionName, sectionTokens } from './sections.ts';
import { type SystemSettings, settingsSchema } from './settings.ts';

export const SETTINGS_FILE = 'settings.json';
export const EXTENSIONS_FILE = 'extensions.css';
export const TOKEN_FILES = ['tokens.css', 'motion.css', EXTENSIONS_FILE];

/** A design system as it is on disk. Plain JSON. */
export interface DesignSystem {
  /** False when there is no `tokens.css`. */
  exists: boolean;
  /** Absent when another tool or a person made it. */
  settings?: SystemSettings;
  tokens: TokenTable;
  sections: Statuses;
  /** Sections that were approved, but whose content has changed since. */
  changed: SectionName[];
  /** The token gate: prototypes are built only while it is open. */
  gate: { open: boolean; missing: SectionName[] };
  tokensFinal: boolean;
  approvedBy?: string;
}

function readTokens(dir: string): TokenTable {
  const tables = TOKEN_FILES.map((name) => readCssTokens(readText(join(dir, name)) ?? '', join(dir, name)));
  return {
    light: Object.assign({}, ...tables.map(({ light }) => light)),
    dark: Object.assign({}, ...tables.map(({ dark }) => dark)),
  };
}

const systemFiles = (dir: string): string[] => listFiles(dir, '.').map((path) => path.slice('./'.length));

/** Tokens count by name and value, so reformatting `tokens.css` withdraws no approval. */
export function sectionHashes(dir: string, tokens: TokenTable = readTokens(dir)): Record<SectionName, string> {
  const files = systemFiles(dir);
  const hashOf = (section: SectionName): string => {
    const { light, dark } = sectionTokens(tokens, section);
    const own = files.filter((path) => SECTIONS[section].files?.test(path));
    return hashValue([Object.entries(light).sort(), Object.entries(dark).sort(), hashFiles(dir, own)]);
  };
  return Object.fromEntries(SECTION_NAMES.map((section) => [section, hashOf(section)])) as Record<SectionName, string>;
}

/** The files that decide how a prototype looks: the tokens and the fonts. */
export const tokenFiles = (dir: string): string[] =>
  systemFiles(dir).filter((path) => TOKEN_FILES.includes(path) || path.startsWith('fonts/'));

export function readSystem({ system: dir }: Workspace): DesignSystem {
  const exists = tokenFiles(dir).includes('tokens.css');
  const tokens = readTokens(dir);
  const claim = readClaim(dir);
  const hashes = sectionHashes(dir, tokens);
  // An approval from another tool has no hash, and is taken at its word.
  const changed = SECTION_NAMES.filter(
    (section) =>
      claim.sections[section] === 'approved' &&
      (readSectionApproval(dir, section)?.contentHash ?? hashes[section]) !== hashes[section],
  );
  const sections = { ...claim.sections, ...Object.fromEntries(changed.map((section) => [section, 'needs_revision'])) };
  const missing = SECTION_NAMES.filter((section) => sections[section] !== 'approved');
  const open = exists && claim.status === 'approved' && !missing.length;
  return {
    exists,
    settings: readJson(join(dir, SETTINGS_FILE), settingsSchema, VERSION_1),
    tokens,
    sections,
    changed,
    gate: { open, missing },
    tokensFinal: open && readManifest(dir)?.tokensState === 'final',
    approvedBy: claim.approvedBy,
  };
}
