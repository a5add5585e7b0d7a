import type { Amount, Cell } from '../table.ts';
import { currencyNamed } from './currencies.ts';

export type DecimalMark = 'point' | 'comma';

const PARTS =
  /^(\()?([-+]?) ?([^\d.,()+-]{0,4}?) ?([-+]?)([.,]?\d(?:[\d.,'’ ]*\d)?)(?:[.,][-–])?(e[-+]?\d+)? ?([^\d()-]{0,5}?)(-?)\)?$/i;
const MEASURES = /^(%|[kmc]?m|[km]?g|lbs?|oz|m?l|mi|ft|h|hrs|min|days|pcs|kWh|°[CF]|кг|шт)$/;
/** A column that has no number in this many cells holds words. */
const GLANCE = 1000;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([,'’ ]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.'’ ]\d{3})+)(,\d+)?$/,
};

export function readNumber(cell: Cell, mark: DecimalMark): Amount | undefined {
  if (typeof cell === 'number') return { amount: cell };
  if (typeof cell !== 'string') return typeof cell === 'object' && cell ? cell : undefined;
  const parts = cell.length < 40 && PARTS.exec(cell.normalize('NFKC').replace('−', '-'));
  if (!parts) return undefined;
  const [, bracket, sign, before, innerSign, digits = '', exponent = '', after = '', lastSign] = parts;
  // A leading zero, or more digits than a number can hold, marks a code.
  if (!SPELLINGS[mark].test(digits) || /^0\d|^\d{16}/.test(digits)) return undefined;
  const written = after.replace(/\.$/, '') || before;
  const unit = MEASURES.test(after) ? after : written ? currencyNamed(written) : undefined;
  const isCrowns = /^kr\.?$/i.test(written ?? '');
  if ((written && !unit && !isCrowns) || (unit && innerSign && !sign && /^[A-Z]{3}$/.test(before ?? '')))
    return undefined;
  const plain = mark === 'point' ? digits.replace(/[^\d.]/g, '') : digits.replace(/[^\d,]/g, '').replace(',', '.');
  const size = Number(plain + exponent);
  if (!Number.isFinite(size)) return undefined;
  return { amount: bracket || [sign, innerSign, lastSign].includes('-') ? -size : size, unit };
}

/** The mark that the cells show to be in use, or a cell that reads differently under each. */
export function markIn(cells: readonly Cell[]): { mark?: DecimalMark; unclear?: string } {
  const votes = { point: 0, comma: 0 };
  let unclear: string | undefined;
  let numbers = 0;
  for (const [seen, cell] of cells.entries()) {
    if (seen === GLANCE && !numbers) return {};
    const point = readNumber(cell, 'point');
    if (typeof cell !== 'string' || !/[.,]/.test(cell)) {
      if (point) numbers++;
      continue;
    }
    const comma = readNumber(cell, 'comma');
    if (point || comma) numbers++;
    if (point && comma && /[$£]\s?\d+,/.test(cell) && !cell.includes('R$')) votes.point++;
    else if (point && comma) unclear ??= point.amount === comma.amount ? undefined : cell;
    else if (point || comma) votes[point ? 'point' : 'comma']++;
  }
  if (numbers < cells.length / 2) return {};
  return votes.point || votes.comma ? { mark: votes.point >= votes.comma ? 'point' : 'comma' } : { unclear };
}
