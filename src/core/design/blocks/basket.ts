import { cellOf, formatValue, priceField, statusField } from '../sample/cells.ts';
import type { Surround } from './kind.ts';

const QUANTITIES = [1, 2];

/** The sample cart that the cart and the order summary share. `cart.js` starts from the same one. */
export function basketOf({ entity, records }: Surround) {
  const field = priceField(entity);
  const money = (amount: number): string => (field ? formatValue(field, amount) : '');
  const status = statusField(entity);
  const onSale = records.slice(1).filter((record) => !status || cellOf(record, status).tone !== 'danger');
  const lines = (onSale.length ? onSale : records.slice(0, 1)).slice(0, QUANTITIES.length).map((record, index) => {
    const quantity = QUANTITIES[index] ?? 1;
    const each = Number((field && record.values[field.id]) ?? 0);
    return { record, quantity, amount: each * quantity, each: money(each), total: money(each * quantity) };
  });
  return { lines, priceId: field?.id, total: money(lines.reduce((sum, { amount }) => sum + amount, 0)) };
}
