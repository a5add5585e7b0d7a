import { type Fault, rule } from '../../rule.ts';

export const menuState = rule({
  id: 'menu-state',
  category: 'accessibility',
  severity: 'medium',
  title: 'A menu or panel misleads keyboard and screen reader users',
  needs: ['click'],
  check: ({ click: { control, doing, keepsOldState, menuStaysOpen } }): Fault[] => [
    ...(keepsOldState
      ? [
          {
            selector: control.selector,
            cause: `state ${control.kind}`,
            wcag: ['4.1.2'],
            detail: `${doing} opens something, but its aria-expanded stays false.`,
          },
        ]
      : []),
    ...(menuStaysOpen
      ? [
          {
            selector: control.selector,
            cause: `escape ${control.kind}`,
            severity: 'low' as const,
            detail: `${doing} opens a menu that Escape does not close.`,
          },
        ]
      : []),
  ],
});
