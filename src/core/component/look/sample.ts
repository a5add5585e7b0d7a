import { selectOne } from 'css-select';
import { parseFragment, serialize } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import { iconBody } from '../../system/icons.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { type Breakpoint, type Brief, labelOf } from '../brief.ts';
import { classOf, partClasses, variantClass } from '../css/classes.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import type { ComponentState } from '../plan.ts';

export type Element = Htmlparser2TreeAdapterMap['element'];
export type Node = Htmlparser2TreeAdapterMap['node'];

/** One cell of the state matrix. */
export interface Cell {
  variant: string;
  size: string;
  state: ComponentState;
  breakpoint?: Breakpoint;
}

const STAGED: Partial<Record<ComponentState, string>> = { hover: 'hover', active: 'hover active', focus: 'focus' };

const part = (name: string, data: object): string =>
  fillTemplate(`components/reference/parts/${name}.html`, data).trim();

function markup(brief: Brief, { variant, size, state, breakpoint = 'desktop' }: Cell, id: string): string {
  const c = partClasses(brief);
  const like = brief.variants.find(({ name }) => name === variant)?.like;
  const sample = fillTemplate(`components/reference/${brief.kind}.html`, {
    c,
    id,
    like,
    caption: like === variant ? undefined : labelOf(variant),
    root: [c.root, variantClass(brief, variant), classOf(brief, size)].join(' '),
    is: { [state]: true },
    icon: (name: string) => part('icon', { className: c.icon, body: iconBody(name) }),
    button: (variant: string, label: string, busy?: boolean, describedBy?: string) =>
      part('button', { variant, label, busy, describedBy }),
  });
  return part('frame', { breakpoint, sample });
}

/** The kind's reference markup in one cell of the matrix, inside a frame that stands for the screen. */
export function sampleOf(brief: Brief, cell: Cell, id: string = 'sample'): Element {
  const frame = parseFragment(markup(brief, cell, id), { treeAdapter: adapter }).firstChild as Element;
  const { target, focusTarget = target } = DEFINITIONS[brief.kind];
  const staged = STAGED[cell.state];
  if (!staged) return frame;
  const className = classOf(brief, staged === 'focus' ? focusTarget : target);
  // A tooltip's anchor is reached through the control inside it.
  const subject = selectOne<Node, Element>(brief.kind === 'tooltip' ? 'button' : `.${className}`, frame);
  // What holds the element under the pointer is under the pointer too.
  for (let element = subject; element && element !== frame; element = element.parent as Element) {
    adapter.adoptAttributes(element, [{ name: 'data-staged', value: staged }]);
    if (staged === 'focus') break;
  }
  return frame;
}

export const htmlOf = (frame: Element): string => serialize(frame.parent ?? frame, { treeAdapter: adapter });
