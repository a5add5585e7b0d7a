import { nounsOf } from '../blocks/kind.ts';
import { block, SIDE_SHELL, screen } from './plan.ts';
import { recordScreenIds, recordsPlan } from './records.ts';
import type { Starter } from './starter.ts';

export const dashboard: Starter = {
  name: 'dashboard',
  label: 'A dashboard',
  summary: 'Key figures and charts, with the records behind them.',
  noun: {
    prompt: 'What does it report on?',
    hint: 'One thing, in your own words: vehicle, order, campaign.',
    usual: 'order',
  },
  usualFields: 'Name, Status, Owner, Value, Updated, Notes',
  plan({ entity }) {
    const { one, many } = nounsOf(entity);
    const { list, detail, add } = recordScreenIds(entity);
    const of = { entity: entity.id };
    const records = recordsPlan(entity, { shell: SIDE_SHELL });
    const overview = screen({
      id: 'overview',
      title: 'Overview',
      job: `How your ${many} are doing today.`,
      primaryAction: `Add ${one}`,
      entryPoint: 'Opening the product',
      pattern: ['Dashboard', 'People come to see whether anything needs them, before they look at any one record.'],
      inMenu: true,
      icon: 'layout-dashboard',
      blocks: [
        ...SIDE_SHELL,
        block('page-header'),
        block('stat-tiles', of),
        block('line-chart', of),
        block('bar-chart', of),
        block('list', { ...of, variant: 'brief', width: 'wide' }),
        block('timeline', of),
      ],
      states: ['default', 'empty', 'loading', 'error'],
    });
    return {
      screens: [overview, ...records.screens],
      links: [
        { from: 'overview', control: 'page-header.primary', to: [add] },
        { from: 'overview', control: 'list.open', to: [detail] },
        { from: 'overview', control: 'list.more', to: [list] },
        ...records.links,
      ],
    };
  },
};
