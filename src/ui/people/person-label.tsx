import type { ReactNode } from 'react';
import { AccountMark } from './account-mark';
import { describePerson } from './person-details';
import { useView } from '../engine-context';
import { t } from '../language/translate';
import { useName } from './names';

/** A name over the person's job and site, after the word that they have yet to join. */
export function PersonLabel({ userId }: { userId: string }): ReactNode {
  const details = useView((view) => {
    const { active, unclaimed } = view.people.get(userId) ?? {};
    return [active && unclaimed && t('people.unclaimed'), describePerson(view, userId)].filter(Boolean).join(' · ');
  });
  return (
    <span className="grid min-w-0 flex-1 grid-cols-1 leading-snug">
      <span className="flex items-center gap-1.5">
        <bdi className="truncate text-page-start font-medium">{useName(userId)}</bdi>
        <AccountMark userId={userId} />
      </span>
      {details && <bdi className="truncate text-page-start text-[0.8125rem] text-ink-soft">{details}</bdi>}
    </span>
  );
}
