import { entityIdOf, findEntity, firstScreen, menuScreens } from '../lookup.ts';
import { initialsOf } from '../sample/cells.ts';
import { iconOf } from '../sample/records.ts';
import { VIEWER } from '../sample/words.ts';
import type { Design, Screen } from '../schema.ts';
import { type Inline, text } from '../wire.ts';
import { describeLink, type Link, type Surround } from './kind.ts';

export interface MenuItem {
  link: Link;
  icon: string;
  current: boolean;
}

export const linkTo = ({ id, title }: Screen): Link => ({ screen: id, state: 'default', title });

function screenIcon(design: Design, screen: Screen): string {
  const entity = findEntity(design, entityIdOf(screen));
  return screen.icon ?? (entity ? iconOf(entity) : 'file-text');
}

/** What every kind of navigation shows. */
export function menuContent({ design, screen }: Surround) {
  const screens = menuScreens(design);
  const subject = entityIdOf(screen);
  const current = screen.inMenu ? screen : subject && screens.findLast((other) => entityIdOf(other) === subject);
  const [entity] = design.entities;
  return {
    name: design.name,
    mark: entity ? iconOf(entity) : 'sparkle',
    home: linkTo(firstScreen(design)),
    items: screens.map(
      (item): MenuItem => ({ link: linkTo(item), icon: screenIcon(design, item), current: item === current }),
    ),
    viewer: { name: VIEWER, initials: initialsOf(VIEWER) },
  };
}

export const menuWire = ({ link, current }: MenuItem): Inline =>
  text(link.title, current ? 'strong' : 'muted', { control: `${link.title}, in the menu`, does: describeLink(link) });
