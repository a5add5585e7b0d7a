import type { PrototypeStatus } from '../../core/prototype/list.ts';
import { SCOPE_WORDS } from '../../core/prototype/scope.ts';

/** Where a prototype stands, as a sentence. */
export function describeApproval({
  approval,
  approvedBy,
  approvedAt,
  verified,
  override,
  scope = 'full',
  tokensChanged,
  problem,
}: PrototypeStatus): string {
  if (problem) return `Cannot be read: ${problem}`;
  if (approval === 'draft') return 'Not approved yet.';
  if (approval === 'stale') return 'Stale: it was edited after it was approved.';
  const notes = [
    [
      'Approved',
      scope !== 'full' && `(${SCOPE_WORDS[scope]})`,
      approvedBy && `by ${approvedBy}`,
      approvedAt && `on ${approvedAt.slice(0, 10)}`,
    ]
      .filter(Boolean)
      .join(' '),
    override && `The checks said no, and were overruled: "${override}"`,
    !verified && 'Unverified: the approval came from another tool, so edits since then cannot be seen',
    tokensChanged && 'The design system has changed since',
  ];
  return `${notes.filter(Boolean).join('. ')}.`;
}
