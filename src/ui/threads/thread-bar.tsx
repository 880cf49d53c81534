import { Bell, BellRing, Check, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { nameOf } from '../people/names';

/** Following and resolving, which stay in reach however far the root has scrolled away. */
export function ThreadBar({ root, isArchived }: { root: MessageView; isArchived: boolean }): ReactNode {
  const { commands } = useEngine();
  const resolvedBy = root.thread?.resolvedBy;
  const resolver = useView((view) => resolvedBy && nameOf(view, resolvedBy));
  const isFollowed = root.follow !== null;
  const FollowIcon = isFollowed ? BellRing : Bell;
  return (
    <div className="@container flex shrink-0 items-center gap-1 border-b px-1.5 py-1 md:px-3 pointer-coarse:py-0">
      <Button
        small
        look="quiet"
        title={isFollowed ? t('thread.unfollow') : t('thread.followHint')}
        className={isFollowed ? 'text-accent-ink!' : ''}
        onClick={() => attempt(commands.follow(root, !isFollowed))}
      >
        <FollowIcon className="size-4" />
        <span className={resolver ? '@max-md:sr-only' : ''}>
          {isFollowed ? t('thread.following') : t('thread.followShort')}
        </span>
      </Button>
      <p role="status" className="flex min-w-0 flex-1 items-center justify-end gap-1.5 text-[0.8125rem] leading-tight">
        {resolver && (
          <>
            <CircleCheck className="size-4 shrink-0 text-accent-ink" />
            <span className="truncate">{t('thread.resolvedBy', { name: resolver })}</span>
          </>
        )}
      </p>
      {root.thread && !isArchived && (
        <Button small look="quiet" onClick={() => attempt(commands.resolveThread(root, !resolvedBy))}>
          {!resolvedBy && <Check className="size-4" />}
          {resolvedBy ? t('thread.reopen') : t('thread.resolve')}
        </Button>
      )}
    </div>
  );
}
