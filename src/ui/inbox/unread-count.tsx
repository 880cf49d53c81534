import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import { t } from '../language/translate';

export function UnreadCount({ count }: { count: number }): ReactNode {
  return (
    <span className="shrink-0 rounded-full bg-accent/12 px-2 text-xs leading-5 font-semibold text-ink">
      {count < limits.unreadPositions
        ? t('inbox.newCount', { count })
        : t('inbox.newOverflow', { count: limits.unreadPositions - 1 })}
    </span>
  );
}
