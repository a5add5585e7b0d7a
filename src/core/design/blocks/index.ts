import { Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import { article } from './article.ts';
import { banner } from './banner.ts';
import { barChart } from './bar-chart.ts';
import { board } from './board.ts';
import { bottomNav } from './bottom-nav.ts';
import { calendar } from './calendar.ts';
import { cardGrid } from './card-grid.ts';
import { cart } from './cart.ts';
import { checklist } from './checklist.ts';
import { confirmation } from './confirmation.ts';
import { detail } from './detail.ts';
import { dialog } from './dialog.ts';
import { emptyState } from './empty-state.ts';
import { faq } from './faq.ts';
import { features } from './features.ts';
import { footer } from './footer.ts';
import { form } from './form.ts';
import { hero } from './hero.ts';
import type { BlockKind } from './kind.ts';
import { lineChart } from './line-chart.ts';
import { list } from './list.ts';
import { orderSummary } from './order-summary.ts';
import { pageHeader } from './page-header.ts';
import { pricing } from './pricing.ts';
import { proposal } from './proposal.ts';
import { settingsGroup } from './settings-group.ts';
import { showcase } from './showcase.ts';
import { sideNav } from './side-nav.ts';
import { signIn } from './sign-in.ts';
import { statTiles } from './stat-tiles.ts';
import { stepsForm } from './steps-form.ts';
import { table } from './table.ts';
import { tabs } from './tabs.ts';
import { testimonials } from './testimonials.ts';
import { thread } from './thread.ts';
import { timeline } from './timeline.ts';
import { toast } from './toast.ts';
import { topNav } from './top-nav.ts';

export const BLOCK_KINDS: readonly BlockKind[] = [
  topNav,
  sideNav,
  bottomNav,
  pageHeader,
  hero,
  table,
  cardGrid,
  list,
  board,
  detail,
  showcase,
  timeline,
  statTiles,
  lineChart,
  barChart,
  form,
  stepsForm,
  calendar,
  cart,
  orderSummary,
  thread,
  settingsGroup,
  checklist,
  tabs,
  features,
  testimonials,
  pricing,
  faq,
  article,
  banner,
  confirmation,
  signIn,
  footer,
  dialog,
  emptyState,
  toast,
  proposal,
];

export function blockKind(type: string): BlockKind {
  const kind = BLOCK_KINDS.find((it) => it.type === type);
  if (kind) return kind;
  const next = `Update Draftline, or use one of: ${BLOCK_KINDS.map((it) => it.type).join(', ')}.`;
  throw new Problem('input', 'unknown-block', `The design has a block of an unknown type, "${printable(type)}".`, next);
}
