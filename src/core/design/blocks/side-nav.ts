import { button, GAP, row, stack, text } from '../wire.ts';
import { defineBlock } from './kind.ts';
import { hasTabBar, menuContent, menuWire } from './menu.ts';

export const sideNav = defineBlock({
  type: 'side-nav',
  label: 'Side navigation',
  summary: 'Your name and the menu, down the left. Suits tools that people keep open.',
  onPhone: 'It becomes a bar across the top, with the links in a menu or in the tab bar.',
  region: 'side',
  sharesStyles: ['top-nav'],
  wording: () => ({ menu: 'Menu' }),
  content: (at) => ({ ...menuContent(at), hasTabBar: hasTabBar(at.screen) }),
  wire: ({ name, items, viewer, hasTabBar: hasTabs }, phone) =>
    phone
      ? row(
          [text(name, 'strong')],
          [text(viewer.initials, 'muted'), items.length > 1 && !hasTabs && button('≡', 'Opens the menu.')],
        )
      : stack(text(name, 'strong'), GAP, ...items.map(menuWire)),
});
