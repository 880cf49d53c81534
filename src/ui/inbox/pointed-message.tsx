import { Ban, CloudDownload, DoorOpen, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import type { MessagePointer } from '@/engine/view/pointers';
import { useChannel, useMayBeOnline } from '../engine-context';
import { t } from '../language/translate';
import { chatPath } from '../navigation';
import { MessageBody } from './message-body';

/** What `useMessagesAt` gives for one pointer. */
export type Found = MessageView | 'missing' | undefined;

export function messageIn(found: Found): MessageView | undefined {
  return found === 'missing' ? undefined : found;
}

export function pathOf({ channelId, messageId }: MessagePointer, found: Found, threadId?: string): string {
  const message = messageIn(found);
  const id = message?.id ?? messageId;
  const thread = threadId ?? (message?.alsoInChannel ? undefined : message?.threadId);
  return id ? messagePath(channelId, id, thread) : chatPath(channelId);
}

function Absence({ icon: Icon, children }: { icon: LucideIcon; children: string }): ReactNode {
  return (
    <p className="flex min-h-11 items-center gap-2.5 text-sm text-ink-soft">
      <Icon className="size-9 shrink-0 rounded-[28%] bg-ink/5 p-2.5" />
      {children}
    </p>
  );
}

interface PointedMessageProps extends Pick<ComponentProps<typeof MessageBody>, 'shown'> {
  channelId: string;
  found: Found;
}

/** The message, or why it cannot be shown. */
export function PointedMessage({ channelId, found, shown }: PointedMessageProps): ReactNode {
  const mayBeOnline = useMayBeOnline();
  if (!useChannel(channelId)?.joined) return <Absence icon={DoorOpen}>{t('kept.channelLeft')}</Absence>;
  if (found === undefined) return <div className="h-11" />;
  if (found === 'missing')
    return <Absence icon={CloudDownload}>{mayBeOnline ? t('kept.fetching') : t('kept.notOnDevice')}</Absence>;
  if (found.deleted) return <Absence icon={Ban}>{t('refusal.messageDeleted')}</Absence>;
  return <MessageBody message={found} shown={shown} />;
}
