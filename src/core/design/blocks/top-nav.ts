import { button, row, text } from '../wire.ts';
import { defineBlock, linkButton } from './kind.ts';
import { menuContent, menuWire } from './menu.ts';

export const topNav = defineBlock({
  type: 'top-nav',
  label: 'Top navigation',
  summary: 'The app shell: your name and the menu, across the top.',
  region: 'top',
  controls: { action: 'action' },
  wording: () => ({ action: 'Get started', menu: 'Menu' }),
  content: (at) => ({ ...menuContent(at), action: at.link('action'), signedIn: at.block.variant !== 'public' }),
  wire({ name, items, viewer, action, signedIn, text: words }, phone) {
    const account = signedIn && text(viewer.initials, 'muted');
    if (phone) return row([text(name, 'strong')], [account, items.length > 1 && button('≡', 'Opens the menu.')]);
    return row([text(name, 'strong')], [...items.map(menuWire), linkButton(words.action, action), account]);
  },
});
