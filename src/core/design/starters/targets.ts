import { isMenu, isPublic } from '../lookup.ts';
import { type Block, type Entity, MAX_BLOCKS, type Screen } from '../schema.ts';
import { type Family, familyOf } from '../surfaces.ts';
import { block, type Plan, screen, shellOf } from './plan.ts';
import { preferencesScreen } from './settings.ts';

interface Shaping {
  target: string | undefined;
  name: string;
  entity: Entity | undefined;
}

/** Puts another kind of menu on every screen that has one. */
function withShell(plan: Plan, shellFor: (screen: Screen) => Block[] | undefined, dropsWide: boolean): Plan {
  const screens = plan.screens.map((each) => {
    const shell = each.blocks.some(isMenu) ? shellFor(each) : undefined;
    const rest = each.blocks.filter((it) => !(shell && isMenu(it)) && !(dropsWide && it.wideOnly));
    return { ...each, blocks: [...(shell ?? []).slice(0, MAX_BLOCKS - rest.length), ...rest] };
  });
  return { ...plan, screens };
}

/** A bar with the name on top, and the menu as tabs along the bottom. */
function tabbed(plan: Plan): Plan {
  const hasTabs = (each: Screen): boolean =>
    plan.screens.filter((it) => it.inMenu && isPublic(it) === isPublic(each)).length > 1;
  const top = (each: Screen): Block => each.blocks.find(({ type }) => type === 'top-nav') ?? block('top-nav');
  return withShell(plan, (each) => [top(each), ...(hasTabs(each) ? [block('bottom-nav')] : [])], true);
}

function withScreen(plan: Plan, added: Screen): Plan {
  const save = {
    from: added.id,
    control: 'settings-group.save',
    to: [`${added.id}:success`],
    feedback: 'Settings saved',
  };
  return { ...plan, screens: [...plan.screens, added], links: [...plan.links, save] };
}

function forPhone(plan: Plan): Plan {
  const menu = plan.screens.filter((it) => it.inMenu && !isPublic(it));
  // One tab is no tab bar, and every app has settings.
  return tabbed(
    menu.length === 1 ? withScreen(plan, preferencesScreen('preferences', 'Settings', shellOf(menu))) : plan,
  );
}

function forExtension(plan: Plan, { name, entity }: Shaping): Plan {
  const [main] = plan.screens;
  const opens = plan.links.find(({ control }) => control.endsWith('.open'));
  const popup = screen({
    id: 'popup',
    title: name,
    job: 'Take a quick look without leaving the page.',
    primaryAction: 'Open side panel',
    entryPoint: 'The button in the browser’s toolbar',
    pattern: ['Toolbar popup', 'It closes at a click elsewhere, so it holds only a glance.'],
    blocks: [
      block('page-header', { text: { secondary: 'Options' } }),
      ...(entity && opens ? [block('list', { entity: entity.id, variant: 'brief', text: { heading: '' } })] : []),
    ],
  });
  const options = {
    ...preferencesScreen('options', 'Options', []),
    inMenu: false,
    entryPoint: 'The popup',
    surface: 'options' as const,
  };
  const shaped = withScreen(tabbed(plan), options);
  return {
    ...shaped,
    screens: [
      { ...popup, surface: 'popup', states: popup.states.filter((state) => state !== 'success') },
      ...shaped.screens,
    ],
    links: [
      ...shaped.links,
      { from: 'popup', control: 'page-header.primary', to: [main?.id ?? ''] },
      { from: 'popup', control: 'page-header.secondary', to: ['options'] },
      { from: 'popup', control: 'list.open', to: opens?.to ?? [] },
      { from: 'options', control: 'page-header.back', to: ['popup', main?.id ?? ''] },
    ],
  };
}

/** A side menu has no place for a button of its own. */
const keepsTopMenu = (each: Screen): boolean =>
  isPublic(each) || each.blocks.some((it) => isMenu(it) && it.text?.action);

function forDesktop(plan: Plan): Plan {
  const sided = withShell(plan, (each) => (keepsTopMenu(each) ? undefined : [block('side-nav')]), false);
  const home = plan.screens.find((it) => it.inMenu && !isPublic(it));
  const window = preferencesScreen('preferences', 'Preferences', []);
  // A screen with no menu of its own is listed in the menu of whoever the product is for.
  const blocks = window.blocks.map((it) => (it.type === 'page-header' && !home ? { ...it, variant: 'public' } : it));
  const shaped = withScreen(sided, { ...window, blocks, surface: 'secondary' });
  return {
    ...shaped,
    links: [
      ...shaped.links,
      { from: window.id, control: 'page-header.back', to: [(home ?? plan.screens[0])?.id ?? ''] },
    ],
  };
}

const SHAPES: Record<Family, (plan: Plan, shaping: Shaping) => Plan> = {
  phone: forPhone,
  extension: forExtension,
  desktop: forDesktop,
};

/** Gives a plan the menus and the surfaces that its target has. */
export function forTarget(plan: Plan, shaping: Shaping): Plan {
  const family = familyOf(shaping.target);
  return family ? SHAPES[family](plan, shaping) : plan;
}
