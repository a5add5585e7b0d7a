import { entityIdOf, findEntity, findScreen, firstScreen, menuOf, transitionsFrom } from '../lookup.ts';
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

/** The menu entry that a screen lies under: the first one that going back reaches. */
function sectionOf(design: Design, screen: Screen): Screen | undefined {
  const way = new Set([screen]);
  for (const step of way) {
    if (step.inMenu) return step;
    const back = transitionsFrom(design, step.id).find(({ trigger }) => ['back', 'cancel'].includes(trigger.control));
    const earlier = back && findScreen(design, back.to.screen);
    if (earlier) way.add(earlier);
  }
  return undefined;
}

/** What every kind of navigation shows. */
export function menuContent({ design, screen }: Surround) {
  const screens = menuOf(design, screen);
  const current = sectionOf(design, screen);
  const [entity] = design.entities;
  return {
    name: design.name,
    mark: entity ? iconOf(entity) : 'sparkle',
    logo: design.logo,
    home: linkTo(screens[0] ?? firstScreen(design)),
    items: screens.map(
      (item): MenuItem => ({ link: linkTo(item), icon: screenIcon(design, item), current: item === current }),
    ),
    viewer: { name: VIEWER, initials: initialsOf(VIEWER) },
  };
}

export const menuWire = ({ link, current }: MenuItem): Inline =>
  text(link.title, current ? 'strong' : 'muted', { control: `${link.title}, in the menu`, does: describeLink(link) });

export const hasTabBar = ({ blocks }: Screen): boolean => blocks.some(({ type }) => type === 'bottom-nav');
