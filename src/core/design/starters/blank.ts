import { block, screen } from './plan.ts';
import type { Starter } from './starter.ts';

export const blank: Starter = {
  name: 'blank',
  label: 'Start from nothing',
  summary: 'One plain screen, to build up block by block.',
  plan: () => ({
    screens: [
      screen({
        id: 'home',
        title: 'Home',
        job: 'Everything starts here.',
        primaryAction: '',
        entryPoint: 'Opening the product',
        pattern: ['Plain page', 'It is built up one block at a time.'],
        inMenu: true,
        icon: 'house',
        blocks: [block('top-nav'), block('page-header')],
        states: ['default'],
      }),
    ],
    links: [],
  }),
};
