import { BLOCK_KINDS } from '../../src/core/design/blocks/index.ts';
import { applyEdit } from '../../src/core/design/edits/index.ts';
import { fieldListSchema, makeEntity, suggestedFields } from '../../src/core/design/entities.ts';
import { writeDesign } from '../../src/core/design/file.ts';
import { startDesign, starterNamed } from '../../src/core/design/starters/index.ts';
import { buildPrototype } from '../../src/core/prototype/build.ts';
import { writeSetup } from '../../src/core/prototype/config.ts';
import { viewportFor } from '../../src/core/prototype/viewports.ts';
import { approveSections } from '../../src/core/system/approve.ts';
import { LOOKS } from '../../src/core/system/looks.ts';
import { saveSystem } from '../../src/core/system/save.ts';
import { SECTION_NAMES } from '../../src/core/system/sections.ts';
import { openWorkspace, prototypeFolder } from '../../src/core/workspace/workspace.ts';
import { folder } from './folders.ts';

export const entityNamed = (noun, fields = suggestedFields(noun)) => makeEntity(noun, fieldListSchema.parse(fields));

export function starterDesign(starter, { noun = starterNamed(starter).noun?.usual, ...rest } = {}) {
  const entity = noun && entityNamed(noun, suggestedFields(noun, starterNamed(starter).usualFields));
  return startDesign({ name: 'Willow', starter, entity, ...rest });
}

export const edited = (design, ...edits) => edits.reduce((sofar, edit) => applyEdit(sofar, edit).design, design);

/** Each kind of block on a screen of its own, in every state that it has. */
export function everyBlock(noun = 'bake') {
  const bare = { ...starterDesign('blank'), entities: [entityNamed(noun)] };
  return BLOCK_KINDS.filter(({ type, needsExtension }) => !needsExtension && type !== 'page-header').reduce(
    (design, { type, region, isHeading }) => {
      const inTheWay = [
        ...(['top', 'side'].includes(region) ? ['top-nav'] : []),
        ...(isHeading ? ['page-header'] : []),
      ];
      return edited(
        design,
        { type: 'add-blank-screen', title: type },
        { type: 'show-in-menu', screen: type, inMenu: false },
        ...inTheWay.map((block) => ({ type: 'remove-block', screen: type, block })),
        { type: 'add-block', screen: type, blockType: type },
      );
    },
    bare,
  );
}

export function withLook(look = 'clean', brandColor = '#b4532a') {
  const workspace = openWorkspace(folder());
  saveSystem(workspace, { version: 1, name: 'Willow', brandColor, look, density: LOOKS[look].density });
  approveSections(workspace, { sections: SECTION_NAMES, approver: 'Tester' });
  return workspace;
}

/** Returns the prototype's folder. Its slug is "it". */
export function built(
  workspace,
  design,
  { target = design.target ?? 'web', depth = 'realistic', widths = [1280] } = {},
) {
  const dir = prototypeFolder(workspace, 'it');
  writeSetup(dir, { target, depth, viewports: widths.map((width) => viewportFor(target, width)) });
  writeDesign(dir, design);
  buildPrototype(workspace, 'it');
  return dir;
}
