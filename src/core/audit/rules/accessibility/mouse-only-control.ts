import { rule } from '../../rule.ts';

export const mouseOnlyControl = rule({
  id: 'mouse-only-control',
  category: 'accessibility',
  severity: 'high',
  title: 'A control works only with a mouse',
  needs: ['click'],
  check({ click: { control, reaction, worksByKeyboard } }) {
    // A backdrop or a close sign that only puts something away has Escape, or a button, to do the same.
    if (worksByKeyboard || (control.isRevealed && !control.name) || reaction.errors.length > 0) return [];
    const fault = control.isReachable
      ? 'takes the focus, but neither Enter nor Space works it'
      : 'reacts to a click, but Tab never reaches it';
    const detail = `${control.name ? `"${control.name}"` : control.kind} ${fault}. Make it a button.`;
    return [
      {
        selector: control.selector,
        cause: control.kind.includes('.') ? control.kind : control.selector,
        wcag: ['2.1.1'],
        detail,
      },
    ];
  },
});
