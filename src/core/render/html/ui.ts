import type { Input } from '../../design/blocks/inputs.ts';
import type { Link } from '../../design/blocks/kind.ts';
import { findScreen } from '../../design/lookup.ts';
import { type Cell, initialsOf, isNumeric, isStatus } from '../../design/sample/cells.ts';
import type { SampleRecord } from '../../design/sample/records.ts';
import type { Design } from '../../design/schema.ts';
import { icon } from '../../system/icons.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { artwork, tintOf } from './artwork.ts';
import { hrefFrom, pagePath } from './paths.ts';

export interface PageContext {
  design: Design;
  path: string;
  /** False at visual-only depth, where controls are drawn but lead nowhere. */
  interactive: boolean;
}

interface ButtonOptions {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'sm' | 'md' | 'lg';
  icon?: string;
  busy?: boolean;
}

const part = (name: string, data: object): string => fillTemplate(`components/${name}.html`, data).trim();

/** What block templates are given to draw with. Each function returns markup in which all text is escaped. */
export function makeUi({ design, path, interactive }: PageContext) {
  const href = (link: Link): string => hrefFrom(path, pagePath(design, link));
  const file = (target: string): string => hrefFrom(path, target);
  const picture = (record: SampleRecord, variation: number, rest: object): string =>
    part('picture', {
      ...rest,
      ...(record.picture
        ? { src: file(record.picture) }
        : { art: artwork(record.icon, Number(record.id) + variation) }),
    });
  const ui = {
    interactive,
    icon,
    isNumeric,
    isStatus,
    file,
    href,
    /** The attributes of a control that leads somewhere. `pick` is the query that names a record. */
    to(link: Link | undefined, { pick = '', submits = false } = {}): string {
      if (!link || !interactive) return '';
      const keepsRecord = !pick && link.transition !== undefined && !findScreen(design, link.screen)?.inMenu;
      return ` ${part('link', { link, keepsRecord, href: submits ? undefined : href(link) + pick })}`;
    },
    button: (link: Link | undefined, label: string, options: ButtonOptions = {}): string =>
      link && label ? part('button', { ui, link, label, variant: 'secondary', size: 'md', ...options }) : '',
    avatar: (name: string, size: string = 'sm'): string =>
      part('avatar', { initials: initialsOf(name), tint: tintOf(name), size }),
    /** One value. `of` names the entity when the value belongs to the record in hand, not to a row of a list. */
    cell: (cell: Cell, of?: string): string => part('cell', { ui, ...cell, of }),
    picture: (record: SampleRecord, of?: string): string => picture(record, 0, { of, follows: true }),
    /** A picture that is only decoration, and stays the same whichever record is in hand. */
    still: (record: SampleRecord): string => picture(record, 4, {}),
    input: (input: Input, formId: string): string => part('input', { ui, ...input, id: `${formId}-${input.field.id}` }),
    part: (name: string, data: object): string => part(name, { ui, ...data }),
  };
  return ui;
}
