const HEADINGS = ['Case', 'Median', 'Middle half', 'Ratio', 'Target', 'Met'];

export const isMissed = ({ ratio, target }) => target !== undefined && ratio > target;

function cellsOf(row) {
  const { name, unit, median, low, high, ratio, target } = row;
  const verdict = target === undefined ? ['', ''] : [`at most ${target}x`, isMissed(row) ? 'NO' : 'yes'];
  const spread = `${Math.round(low)} to ${Math.round(high)} ${unit}`;
  return [name, `${Math.round(median)} ${unit}`, spread, ratio ? `${ratio.toFixed(2)}x` : '', ...verdict];
}

/** Markdown, so that it can be pasted into the docs. */
export function tableOf(rows) {
  const cells = rows.map(cellsOf);
  const widths = HEADINGS.map((heading, column) => Math.max(heading.length, ...cells.map((row) => row[column].length)));
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...cells]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
