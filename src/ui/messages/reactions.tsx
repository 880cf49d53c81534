import { useRef, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useIsArchived, useView } from '../engine-context';
import { formatNumber } from '../kit/format';
import { t } from '../language/translate';
import { formatPeople } from '../people/names';
import { useReacting } from './use-reacting';
import { useSeeingReactions } from './use-seeing-reactions';

export function Reactions({ message }: { message: MessageView }): ReactNode {
  const people = useView((view) => view.people);
  const { hasReacted, toggle } = useReacting(message);
  const isArchived = useIsArchived(message.channelId);
  const box = useRef<HTMLDivElement>(null);
  useSeeingReactions(message, box);
  return (
    <div ref={box} className="my-1 flex flex-wrap gap-1">
      {message.reactions.map(({ emoji, userIds }) => {
        const label = t('message.reactionFrom', { emoji, names: formatPeople({ people }, userIds) });
        return (
          <button
            key={emoji}
            type="button"
            title={label}
            aria-label={label}
            aria-pressed={hasReacted(emoji)}
            disabled={isArchived}
            onClick={({ currentTarget }) => {
              // The button is about to be removed, so the keyboard's focus moves to the message.
              if (userIds.length === 1 && hasReacted(emoji) && currentTarget.matches(':focus-visible'))
                currentTarget.closest('article')?.focus();
              toggle(emoji);
            }}
            className="relative flex h-6.5 items-center gap-1 rounded-full border bg-ink/4 px-2 text-sm enabled:hover:border-line-strong aria-pressed:border-accent aria-pressed:bg-accent/12 pointer-coarse:h-8 pointer-coarse:px-2.5 pointer-coarse:before:absolute pointer-coarse:before:inset-x-0 pointer-coarse:before:-inset-y-1.5"
          >
            {emoji} <span className="text-xs font-semibold tabular-nums">{formatNumber(userIds.length)}</span>
          </button>
        );
      })}
    </div>
  );
}
