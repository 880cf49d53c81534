import { AtSign, CircleAlert, CircleCheck, Clock, PencilLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { HOUR } from '@/domain/primitives/time';
import { threadPath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { useSetting } from '../engine-context';
import { formatMoment } from '../kit/format';
import { useNow } from '../kit/hooks';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { Avatar } from '../people/avatar';
import { noteOpener } from './open-thread';

const NOTE = 'flex items-center gap-1';

/** What the person has written in the thread and the others cannot see yet. */
const ownWork = {
  failed: { icon: CircleAlert, words: 'thread.replyFailed', color: 'font-semibold text-danger' },
  waiting: { icon: Clock, words: 'thread.replyWaiting', color: '' },
  draft: { icon: PencilLine, words: 'thread.draft', color: '' },
} as const;

/** On a phone it makes way for the count of new replies, which keeps the summary on one line. */
function LastReply({ at, makesWay }: { at: number; makesWay: boolean }): ReactNode {
  const when = formatMoment(at, useNow(HOUR), useSetting('chat.timestampFormat'));
  return <span className={makesWay ? 'max-sm:sr-only' : ''}>{t('thread.lastReply', { when })}</span>;
}

/** Under a root in its channel. A thread whose replies have all been deleted shows nothing. */
export function ThreadSummary({ root, hasDraft }: { root: MessageView; hasDraft: boolean }): ReactNode {
  const work = root.unsentReplies ?? (hasDraft ? 'draft' : null);
  const { thread, follow } = root;
  const count = thread?.count ?? 0;
  if (count === 0 && !work) return null;

  const unreadCount = follow?.unreadCount ?? 0;
  const note = work && ownWork[work];
  return (
    <Link
      href={threadPath(root.channelId, root.id)}
      data-testid="thread-summary"
      onClickCapture={() => noteOpener(root)}
      className="touch-target -ms-1.5 flex w-fit flex-wrap content-center items-center gap-x-2 rounded-lg px-1.5 py-1 text-[0.8125rem] text-ink-soft hover:bg-ink/6"
    >
      {thread && count > 0 && (
        <span className="flex items-center gap-0.5 font-semibold text-accent-ink">
          {thread.userIds.map((userId) => (
            <Avatar key={userId} userId={userId} className="size-5" />
          ))}
          <span className="ms-1.5">{t('thread.replies', { count })}</span>
        </span>
      )}
      {unreadCount > 0 && (
        <span className={`${NOTE} rounded-full bg-accent px-2 text-xs leading-5 font-semibold text-on-accent`}>
          {follow?.hasMention && <AtSign role="img" aria-label={t('sidebar.mentionsYou')} className="size-3" />}
          {t('thread.new', { count: unreadCount })}
        </span>
      )}
      {thread?.resolvedBy && (
        <span className={NOTE}>
          <CircleCheck className="size-3.5 text-accent-ink" />
          {t('thread.resolved')}
        </span>
      )}
      {note ? (
        <span className={`${NOTE} ${note.color}`}>
          <note.icon className="size-3.5" />
          {t(note.words)}
        </span>
      ) : (
        thread && !thread.resolvedBy && <LastReply at={thread.lastReplyAt} makesWay={unreadCount > 0} />
      )}
    </Link>
  );
}
