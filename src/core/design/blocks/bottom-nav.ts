import { columns } from '../wire.ts';
import { defineBlock } from './kind.ts';
import { menuContent, menuWire } from './menu.ts';

export const bottomNav = defineBlock({
  type: 'bottom-nav',
  label: 'Tab bar',
  summary: 'The menu along the bottom of a phone, within reach of a thumb.',
  onPhone: 'It stays at the foot of the screen. On a wide screen it gives way to the other menu.',
  region: 'bottom',
  wording: () => ({}),
  content: menuContent,
  wire: ({ items }) =>
    columns(
      7,
      items.map((item) => ({ ...menuWire(item), centered: true })),
    ),
});
