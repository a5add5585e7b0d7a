import type { Kind } from '../plan.ts';
import { button, menu, tabs } from './actions.ts';
import { checkbox, radioGroup, toggle } from './choices.ts';
import { badge, card, emptyState, table } from './content.ts';
import type { Definition } from './definition.ts';
import { input, select, textarea } from './fields.ts';
import { dialog, toast, tooltip } from './overlays.ts';

/** The markup of each is in `templates/components/reference/`. */
export const DEFINITIONS: Record<Kind, Definition> = {
  button,
  input,
  textarea,
  select,
  checkbox,
  'radio-group': radioGroup,
  switch: toggle,
  badge,
  card,
  dialog,
  tabs,
  menu,
  tooltip,
  toast,
  table,
  'empty-state': emptyState,
};
