const scenario = <Id extends string>(
  id: Id,
  label: string,
  uiState: string,
  httpStatus: number,
  acceptance: string,
  latencyMs: number = 0,
) => ({ id, label, uiState, httpStatus, latencyMs, acceptance });

export const SCENARIOS = [
  scenario('success', 'Everything works', 'default', 200, 'The records show, and what is saved joins them.'),
  scenario('loading', 'Slow answer', 'loading', 200, 'Skeletons hold the place of the records until they come.', 1500),
  scenario('empty', 'Nothing yet', 'empty', 200, 'The empty state says what belongs here.'),
  scenario('error', 'Server error', 'error', 500, 'The error state shows, with a way to try again.'),
  scenario('permission', 'No permission', 'permission', 403, 'A message says that access is missing. No record shows.'),
  scenario('validation', 'Form refused', 'validation', 422, 'The message shows beside its field, and the input stays.'),
  scenario('partial', 'Some data missing', 'partial', 206, 'The records that came show, below a notice.'),
  scenario('large-list', 'Very long list', 'default', 200, 'Paging reaches the last record, fetching as it goes.'),
] as const;

export type ScenarioId = (typeof SCENARIOS)[number]['id'];
