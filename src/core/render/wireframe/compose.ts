import type { BlockKind } from '../../design/blocks/kind.ts';
import type { Scene, Staged } from '../../design/scene.ts';
import type { BlockWidth } from '../../design/schema.ts';
import { columns, GAP, RULE, stack, type Wire } from '../../design/wire.ts';

const SHARE: Record<BlockWidth, number> = { full: 6, wide: 4, half: 3, narrow: 2 };
export const widthOf = ({ block, kind }: Staged): BlockWidth => block.width ?? kind.width ?? 'full';
const shareOf = (staged: Staged): number => SHARE[widthOf(staged)];

export const inRegion = ({ blocks }: Scene, region: BlockKind['region']): Staged[] =>
  blocks.filter(({ kind }) => (kind.region ?? 'main') === region);

/** Neighbours that fit beside each other on a wide screen. */
export function rowsOf(blocks: readonly Staged[]): Staged[][] {
  const rows: Staged[][] = [];
  for (const block of blocks) {
    const last = rows.at(-1);
    if (last && last.reduce((sum, other) => sum + shareOf(other), shareOf(block)) <= SHARE.full) last.push(block);
    else rows.push([block]);
  }
  return rows;
}

export const blockWire = ({ kind, content, loading }: Staged, phone: boolean): Wire =>
  loading ? { kind: 'placeholder', rows: 4 } : kind.wire(content, phone);

/** A scene's blocks as they stand in one view. A tab bar gives way to the other menu on a desktop. */
export function viewOf(scene: Scene, phone: boolean): Scene {
  const hasOtherMenu = inRegion(scene, 'top').length + inRegion(scene, 'side').length > 0;
  const isShown = ({ block, kind }: Staged): boolean =>
    phone ? !block.wideOnly : !(kind.region === 'bottom' && hasOtherMenu);
  return { ...scene, blocks: scene.blocks.filter(isShown) };
}

/** A whole screen as one wire. `roomy` puts empty lines between the blocks. */
export function sceneWire(whole: Scene, phone: boolean, roomy: boolean): Wire {
  const scene = viewOf(whole, phone);
  const wires = (region: BlockKind['region']): Wire[] =>
    inRegion(scene, region).map((block) => blockWire(block, phone));
  const overlay = wires('overlay');
  const rows = rowsOf(inRegion(scene, 'main')).map((row) =>
    columns(
      phone ? 999 : 24,
      row.map((block) => blockWire(block, phone)),
      row.map(shareOf),
    ),
  );
  // A dialog covers the page, so only the top of the page shows above it.
  const parts = [...wires('notice'), ...(overlay.length ? [...rows.slice(0, 1), ...overlay] : rows)];
  const main = stack(...parts.flatMap((part, index) => (index && roomy ? [GAP, part] : [part])));
  const [side] = wires('side');
  const top = [...wires('top'), ...(side && phone ? [side] : [])];
  return stack(
    ...top.flatMap((bar) => [bar, RULE]),
    side && !phone ? columns(8, [side, main], [1, 4]) : main,
    ...[...(overlay.length ? [] : wires('footer')), ...wires('bottom')].flatMap((bar) => [RULE, bar]),
  );
}
