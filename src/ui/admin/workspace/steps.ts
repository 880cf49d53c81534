import type { SetUp } from '@/browser/admin/set-up';

export const stepTitles = ['setUp.name', 'setUp.import', 'invite.team', 'setUp.https'] as const;

/** Whether each step is done. Undefined while only the server knows. */
export function stateOfSteps(
  isNamed: boolean,
  progress: SetUp | undefined,
): Record<(typeof stepTitles)[number], boolean | undefined> {
  return {
    'setUp.name': isNamed,
    'setUp.import': progress?.hasImported,
    'invite.team': progress?.hasInvited,
    'setUp.https': location.protocol === 'https:',
  };
}
