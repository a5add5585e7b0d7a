import { type Fault, rule } from '../../rule.ts';

export const keyboardTrap = rule({
  id: 'keyboard-trap',
  category: 'accessibility',
  severity: 'critical',
  title: 'The keyboard gets stuck',
  needs: ['walk'],
  check({ walk: { trap = [], leaver, dropper } }): Fault[] {
    const faults: Fault[] = [];
    const add = (stop: typeof leaver, fault: Omit<Fault, 'detail'>, says: string): unknown =>
      stop &&
      faults.push({
        ...fault,
        selector: stop.selector,
        cause: stop.selector,
        detail: `${stop.name ? `"${stop.name}"` : stop.kind} ${says}.`,
      });
    add(trap[0], { wcag: ['2.1.2'] }, 'keeps the focus: neither Tab nor Escape leads on to the rest of the page');
    add(
      leaver,
      { rule: 'change-on-focus', severity: 'high', title: 'Moving the focus leaves the page', wcag: ['3.2.1'] },
      'opens another page as soon as Tab reaches it',
    );
    add(
      dropper,
      { rule: 'focus-dropped', severity: 'high', title: 'A control throws the focus away', wcag: ['2.1.1', '2.4.7'] },
      'loses the focus as soon as it gets it',
    );
    return faults;
  },
});
