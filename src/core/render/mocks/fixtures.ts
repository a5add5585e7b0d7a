import { nounsOf } from '../../design/blocks/kind.ts';
import { titleField } from '../../design/lookup.ts';
import type { SampleRecord } from '../../design/sample/records.ts';
import type { Entity } from '../../design/schema.ts';
import { uncapitalise } from '../../text/words.ts';
import { apiKeys } from './names.ts';
import type { ScenarioId } from './scenarios.ts';

const LARGE_LIST = 120;
const LARGE_PAGES = 3;

type Row = Record<string, unknown>;

const list = (data: Row[], cursor: string | null = null) => ({ data, has_more: cursor !== null, next_cursor: cursor });
const failure = (code: string, message: string, param: string | null = null) => ({ error: { code, message, param } });

/** The records over and over, with names that tell the copies apart. */
function lengthened(rows: readonly Row[], nameKey: string | undefined): Row[] {
  return Array.from({ length: rows.length && Math.max(LARGE_LIST, rows.length) }, (_, index) => {
    const row = rows[index % rows.length] as Row;
    const copy = Math.floor(index / rows.length) + 1;
    return { ...row, id: String(index + 1), ...(copy > 1 && nameKey && { [nameKey]: `${row[nameKey]} (${copy})` }) };
  });
}

/** One entity's answers, by file name. A later page of the large list is named after its cursor. */
export function fixturesOf(entity: Entity, records: readonly SampleRecord[]): Record<string, object> {
  const keys = apiKeys(entity);
  const title = titleField(entity);
  const { many } = nounsOf(entity);
  const rows = records.map(
    ({ id, values }): Row => ({
      id,
      ...Object.fromEntries(Object.entries(keys).map(([field, key]) => [key, values[field] ?? null])),
    }),
  );
  const large = lengthened(rows, title.type === 'text' ? keys[title.id] : undefined);
  const size = Math.ceil(large.length / LARGE_PAGES);
  const pageOf = (page: number) =>
    list(large.slice((page - 1) * size, page * size), page * size < large.length ? `page-${page + 1}` : null);
  const refusal = `The ${uncapitalise(title.name)} was not accepted. Check it, then try again.`;
  const first: Record<ScenarioId, object> = {
    success: list(rows),
    loading: list(rows),
    empty: list([]),
    error: failure('internal_error', 'Something went wrong on our side. Try again in a moment.'),
    permission: failure('forbidden', `Your account has no access to ${many}. Ask an administrator for it.`),
    validation: failure('validation_failed', refusal, keys[title.id]),
    partial: list(rows.slice(0, Math.ceil(rows.length / 2))),
    'large-list': pageOf(1),
  };
  const later = Array.from({ length: size && LARGE_PAGES - 1 }, (_, index) => index + 2);
  return { ...first, ...Object.fromEntries(later.map((page) => [`large-list.page-${page}`, pageOf(page)])) };
}
