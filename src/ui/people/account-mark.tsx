import type { ReactNode } from 'react';
import { isGuest } from '@/domain/workspace/roles';
import { useView } from '../engine-context';
import { t } from '../language/translate';

export function Mark({ children }: { children: string }): ReactNode {
  return (
    <span className="shrink-0 rounded bg-ink/8 px-1 text-[0.6875rem] font-semibold text-ink-soft">{children}</span>
  );
}

/** Stands beside the name of a bot or a guest. Nothing for a colleague. */
export function AccountMark({ userId }: { userId: string }): ReactNode {
  const label = useView(({ people }) => {
    const person = people.get(userId);
    return person?.bot ? 'people.bot' : isGuest(person?.role) && 'admin.guest';
  });
  return label && <Mark>{t(label)}</Mark>;
}
