import { FileClock, FileWarning } from 'lucide-react';
import type { ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { t } from '../language/translate';
import { Link } from '../navigation';

/** Which revision of a document a message holds, or that a later one has taken its place. */
export function RevisionNote({
  message: { channelId, revision, replacedBy, deleted },
}: {
  message: MessageView;
}): ReactNode {
  if (deleted || !(revision ?? replacedBy)) return null;
  const number = revision?.number ?? 1;
  const Icon = replacedBy ? FileWarning : FileClock;
  return (
    <p
      data-testid="revision-note"
      className="flex flex-wrap items-center gap-x-1.5 text-[0.8125rem] font-medium text-ink-soft"
    >
      <Icon className={`size-3.5 shrink-0 ${replacedBy ? 'text-warning' : ''}`} />
      {replacedBy ? t('revision.replaced', { number }) : t('revision.number', { number })}
      {replacedBy && (
        <Link
          href={messagePath(channelId, replacedBy.messageId)}
          className="touch-target inline-flex items-center text-accent-ink underline underline-offset-2"
        >
          {t('revision.seeNext')}
        </Link>
      )}
    </p>
  );
}
