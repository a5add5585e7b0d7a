import type { ScreenState } from '../../design/schema.ts';

export const STATE_LABELS: Record<ScreenState, string> = {
  default: 'Default',
  empty: 'Empty',
  loading: 'Loading',
  error: 'Error',
  success: 'Success',
};
