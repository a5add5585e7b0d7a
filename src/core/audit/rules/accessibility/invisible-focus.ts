import { type Fault, rule } from '../../rule.ts';

export const invisibleFocus = rule({
  id: 'invisible-focus',
  category: 'accessibility',
  severity: 'medium',
  title: 'The keyboard focus cannot be seen',
  needs: ['walk'],
  check({ walk: { stops, dropper } }): Fault[] {
    const unmarked = stops.filter(
      ({ isMarked, hasParts, selector }) => !isMarked && !hasParts && selector !== dropper?.selector,
    );
    const inSight = unmarked.filter(({ isOutOfSight }) => !isOutOfSight);
    // One rule in a style sheet usually takes the outline from everything.
    const isGeneral = new Set(inSight.map(({ kind }) => kind)).size >= 3;
    return unmarked.slice(0, 25).map(({ selector, kind, name, isText, isOutOfSight }) => {
      const what = name ? `"${name}"` : kind;
      if (isOutOfSight)
        return {
          selector,
          cause: 'out of sight',
          wcag: ['2.4.7'],
          detail: `Tab reaches ${what}, which is out of sight.`,
        };
      const cause = isGeneral ? 'everywhere' : kind;
      return isText
        ? { selector, cause, severity: 'low', detail: `Only the caret shows that ${what} has the focus.` }
        : { selector, cause, wcag: ['2.4.7'], detail: `${what} looks the same with the focus as without it.` };
    });
  },
});
