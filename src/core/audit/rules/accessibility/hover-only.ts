import { rule } from '../../rule.ts';

export const hoverOnly = rule({
  id: 'hover-only',
  category: 'accessibility',
  severity: 'medium',
  title: 'A tooltip shows only under the mouse',
  needs: ['hover'],
  check: ({ hover: { control, shown, showsByKeyboard } }) =>
    showsByKeyboard
      ? []
      : [
          {
            selector: control.selector,
            cause: control.kind,
            wcag: ['2.1.1'],
            detail: `"${shown.text}" appears when the mouse points at ${control.kind}, and no key brings it up.`,
            ...(shown.hasControls && { severity: 'high' as const, title: 'A menu opens only under the mouse' }),
          },
        ],
});
