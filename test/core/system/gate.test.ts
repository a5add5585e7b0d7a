import { expect, test } from 'vitest';
import { approveSections } from '../../../src/core/system/approve.ts';
import { passGate } from '../../../src/core/system/gate.ts';
import { readSystem } from '../../../src/core/system/read.ts';
import { saveSystem } from '../../../src/core/system/save.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/system/settings.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { folder, readJson } from '../../support/folders.ts';
import { edit, SYSTEM } from '../../support/projects.ts';

const EIGHT = [
  'palette',
  'typography',
  'spacing-density',
  'radius-elevation',
  'motion',
  'component-set',
  'copy-language',
  'accessibility-platform',
];
const THEIRS = '.supervibe/artifacts/prototypes/_design-system';
const mapOf = (value, names = EIGHT) => Object.fromEntries(names.map((name) => [name, value]));
const LISTED = { status: 'approved', approved_sections: EIGHT };

function project({ manifest, flow, tokens = ':root { --color-fg: #111; }' }) {
  const files = {
    'tokens.css': tokens,
    'manifest.json': JSON.stringify(manifest),
    'design-flow-state.json': JSON.stringify(flow),
  };
  const present = Object.entries(files).flatMap(([name, text]) => (text ? [[`${THEIRS}/${name}`, text]] : []));
  return openWorkspace(folder(Object.fromEntries(present)));
}

test.each([
  ['a list in the flow state', { flow: { design_system: LISTED } }],
  ['a map of statuses', { flow: { design_system: { status: 'approved', sections: mapOf('approved') } } }],
  ['a map of objects', { manifest: { status: 'approved', sections: mapOf({ status: 'approved' }) } }],
  ['the manifest alone', { manifest: { ...LISTED, version: '2.1.0', approved_by: null } }],
  ['camel-case keys', { flow: { designSystem: { status: 'approved', approvedSections: EIGHT } } }],
  [
    'capitals and underscores',
    {
      manifest: {
        status: 'APPROVED',
        sections: mapOf(
          'Approved',
          EIGHT.map((it) => it.toUpperCase().replace('-', '_')),
        ),
      },
    },
  ],
  [
    'some in the list and the rest in the map',
    {
      manifest: {
        status: 'approved',
        approved_sections: EIGHT.slice(3),
        sections: mapOf('approved', EIGHT.slice(0, 3)),
      },
    },
  ],
  ['a flow state that overrules the manifest', { flow: { design_system: LISTED }, manifest: { status: 'draft' } }],
])('the gate opens for %s', (_, files) => {
  expect(passGate(project(files)).gate).toEqual({ open: true, missing: [] });
});

test.each([
  ['no records', {}, EIGHT],
  ['an approved status with no sections', { manifest: { status: 'approved' } }, EIGHT],
  ['seven sections', { manifest: { ...LISTED, approved_sections: EIGHT.slice(1) } }, ['palette']],
  [
    'a section that needs revision',
    { manifest: { status: 'approved', sections: { ...mapOf('approved'), motion: { status: 'needs_revision' } } } },
    ['motion'],
  ],
  ['eight sections of a candidate', { manifest: { ...LISTED, status: 'candidate' } }, []],
  [
    'a manifest that the flow state overrules',
    { manifest: LISTED, flow: { design_system: { status: 'draft' } } },
    EIGHT,
  ],
  ['an approval with no tokens', { manifest: LISTED, tokens: '' }, []],
])('the gate is shut for %s, and names what is missing', (_, files, missing) => {
  const workspace = project(files);
  expect(readSystem(workspace).gate).toEqual({ open: false, missing });
  const message = expect.stringMatching(new RegExp(missing.join('.*')));
  expect(() => passGate(workspace)).toThrow(expect.objectContaining({ kind: 'gate', message }));
});

test("an approval keeps another tool's keys and spellings", () => {
  const workspace = project({
    manifest: { status: 'candidate', owner: 'Studio', sections: { copy_language: { status: 'draft', note: 'Soon' } } },
    flow: { designSystem: { status: 'candidate' }, prototype: { requested: true } },
  });
  approveSections(workspace, { sections: ['copy-language'], approver: 'Ada' });
  expect(readJson(workspace.system, 'manifest.json')).toMatchObject({
    owner: 'Studio',
    sections: { 'copy-language': { status: 'approved', note: 'Soon' } },
  });
  expect(readJson(workspace.system, 'design-flow-state.json')).toEqual({
    designSystem: expect.objectContaining({ approved_sections: ['copy-language'] }),
    prototype: { requested: true },
  });
});

test('reformatting the tokens withdraws nothing, and editing one withdraws its section', () => {
  const workspace = openWorkspace(folder());
  saveSystem(workspace, DEFAULT_SETTINGS);
  approveSections(workspace, { sections: EIGHT, approver: 'Ada' });
  edit(workspace.root, `${SYSTEM}/tokens.css`, /\n +/g, '\r\n\t');
  expect(readSystem(workspace).gate.open).toBe(true);
  edit(workspace.root, `${SYSTEM}/tokens.css`, /--color-danger: .*;/, '--color-danger: red;');
  expect(readSystem(workspace)).toMatchObject({ changed: ['palette'], gate: { open: false, missing: ['palette'] } });
});
