import { button, row, text } from '../wire.ts';
import { defineBlock, linkButton } from './kind.ts';
import { hasTabBar, menuContent, menuWire } from './menu.ts';

export const topNav = defineBlock({
  type: 'top-nav',
  label: 'Top navigation',
  summary: 'The app shell: your name and the menu, across the top.',
  onPhone: 'The links fold into a menu button, or move to the tab bar.',
  region: 'top',
  controls: { action: 'action' },
  wording: () => ({ action: 'Get started', menu: 'Menu' }),
  content: (at) => ({
    ...menuContent(at),
    action: at.link('action'),
    signedIn: at.block.variant !== 'public',
    hasTabBar: hasTabBar(at.screen),
  }),
  wire({ name, items, viewer, action, signedIn, hasTabBar, text: words }, phone) {
    const account = signedIn && text(viewer.initials, 'muted');
    if (phone)
      return row(
        [text(name, 'strong')],
        [linkButton(words.action, action), account, items.length > 1 && !hasTabBar && button('≡', 'Opens the menu.')],
      );
    return row([text(name, 'strong')], [...items.map(menuWire), linkButton(words.action, action), account]);
  },
});
