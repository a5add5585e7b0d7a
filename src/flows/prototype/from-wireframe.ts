import { shapedFor } from '../../core/design/starters/index.ts';
import { derived } from '../engine/steps.ts';
import { target } from './setup.ts';
import { DRAFT } from './shared.ts';
import { name, wireframeDesign } from './start.ts';

/** In place of the questions about what the product is. */
export const wireframeDraft = derived(DRAFT, (state) =>
  shapedFor({ ...state.get(wireframeDesign), name: state.get(name) }, state.get(target)),
);
