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
  // The first message has no number, and nor has a revision that was overtaken before it was whole.
  const label = revision
    ? t(replacedBy ? 'revision.replaced' : 'revision.number', { number: revision.number })
    : t('revision.replacedUnnumbered');
  const Icon = replacedBy ? FileWarning : FileClock;
  return (
    <p
      data-testid="revision-note"
      className="flex flex-wrap items-center gap-x-1.5 text-[0.8125rem] font-medium text-ink-soft"
    >
      <Icon className={`size-3.5 shrink-0 ${replacedBy ? 'text-warning' : ''}`} />
      {label}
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
