import type { ReactNode } from 'react';
import { MINUTE } from '@/domain/primitives/time';
import type { ConflictEntry } from '@/engine/outbox/revisions';
import { useSetting } from '../engine-context';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { wordDeviceName } from '../settings/device-name';

export type Side = 'local' | 'remote';

interface VersionCardProps {
  entry: ConflictEntry;
  side: Side;
  isChosen: boolean;
  onChoose: () => void;
  testId?: string;
  children: ReactNode;
}

/** One side of a conflict, as a radio button that says where and when it was made. */
export function VersionCard({ entry, side, isChosen, onChoose, testId, children }: VersionCardProps): ReactNode {
  const { conflict } = entry;
  // The time is 0 where the change is known only from the feed.
  const changedAt = side === 'local' ? conflict.localChangedAt : conflict.changedAt;
  const time = formatMoment(changedAt, useNow(MINUTE), useSetting('chat.timestampFormat'));
  return (
    <label
      data-testid={testId}
      className="flex min-w-0 cursor-pointer flex-col gap-2 rounded-xl border border-line-strong p-3 has-checked:border-accent has-checked:bg-accent/6 has-checked:ring-1 has-checked:ring-accent"
    >
      <span className="flex items-center gap-2 text-[0.8125rem]">
        <input
          type="radio"
          name={entry.id}
          checked={isChosen}
          onChange={onChoose}
          className="size-4 shrink-0 accent-accent"
        />
        <bdi className="truncate font-semibold">
          {side === 'local'
            ? t('device.this')
            : conflict.deviceName
              ? wordDeviceName(conflict.deviceName)
              : t('conflict.otherDevice')}
        </bdi>
        {changedAt > 0 && <span className="ms-auto shrink-0 text-ink-soft">{time}</span>}
      </span>
      {children}
    </label>
  );
}
