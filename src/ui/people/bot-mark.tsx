import type { ReactNode } from 'react';
import { useView } from '../engine-context';
import { t } from '../language/translate';

/** Stands beside a name. Nothing for a person. */
export function BotMark({ userId }: { userId: string }): ReactNode {
  return (
    useView((view) => view.people.get(userId)?.bot) && (
      <span className="shrink-0 rounded bg-ink/8 px-1 text-[0.6875rem] font-semibold text-ink-soft">
        {t('people.bot')}
      </span>
    )
  );
}
