import { rule } from '../../rule.ts';

/** "Remove" alone is too often a line in a basket or a filter, which nobody wants to be asked about. */
const GRAVE =
  /\b(delete|destroy|erase|wipe|purge|terminate|deactivate|revoke)\b|\b(remove|clear) (all|everything)\b.*\b(data|history|orders|records)|\b(cancel|close|remove)\b.*\b(account|subscription|booking|order|membership)\b/i;
const SECOND_CHANCE = /\b(undo|restore|sure|confirm|really|yes|again)\b|\?/i;

export const unconfirmedDelete = rule({
  id: 'unconfirmed-delete',
  category: 'ux',
  severity: 'medium',
  title: 'Something is deleted without a question',
  needs: ['click'],
  check({ click: { control, doing, reaction } }) {
    const { held, dialogs, appeared, revealed, vanished } = reaction;
    const sendsWrite = held.some(({ method, url }) => method !== 'GET' || /delete|destroy|remove/i.test(url));
    const asks =
      dialogs.includes('confirm') ||
      dialogs.includes('prompt') ||
      appeared.some(({ text }) => SECOND_CHANCE.test(text));
    const hasActed =
      sendsWrite ||
      appeared.some(({ text }) => /\b(deleted|erased|removed|cancell?ed)\b/i.test(text)) ||
      (vanished > 0 && revealed.length === 0);
    if (!GRAVE.test(control.name) || control.isRevealed || asks || !hasActed) return [];
    return [
      {
        selector: control.selector,
        cause: `${control.kind} ${control.name.split(' ')[0]}`,
        detail: `${doing} acts at once, with no question and no way to undo it.`,
      },
    ];
  },
});
