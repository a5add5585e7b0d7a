import { type ComponentPlan, type ComponentState, DATA_STATES } from '../../plan.ts';

/** One way that the component can be written: a variant, a size, or a state that markup brings about. */
export interface Example {
  id: string;
  variant: string;
  size: string;
  state: ComponentState;
}

export function examplesOf({ variants, sizes, defaultSize, states }: ComponentPlan): Example[] {
  const usual: Example = { id: 'default', variant: variants[0]?.name ?? '', size: defaultSize, state: 'resting' };
  const written = states.filter((state) => state === 'disabled' || DATA_STATES.some((name) => name === state));
  return [
    usual,
    ...variants.slice(1).map(({ name }) => ({ ...usual, id: `variant-${name}`, variant: name })),
    ...sizes
      .filter(({ name }) => name !== defaultSize)
      .map(({ name }) => ({ ...usual, id: `size-${name}`, size: name })),
    ...written.map((state) => ({ ...usual, id: state, state })),
  ];
}
