import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { inlineKindOf, type Attachment } from '@/domain/files';
import type { MessageView } from '@/engine/view/message-view';
import { useMayBeOnline, useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { deferred } from '../overlays/load-deferred';
import { addressOf } from './addresses';
import { DownloadLink } from './download-link';
import { FileIcon } from './file-icon';
import { Picture } from './picture';

interface ItemProps {
  attachment: Attachment;
  channelId: string;
  isSent: boolean;
}

function FileLine({ attachment: { id, name, type, size, missing }, channelId, isSent }: ItemProps): ReactNode {
  const line = 'flex min-w-0 items-center gap-2.5 rounded-xl p-2 text-ink';
  const content = (
    <>
      <FileIcon type={type} />
      <span className="grid min-w-0 flex-1 text-sm leading-tight">
        <bdi className="truncate text-left font-medium">{name}</bdi>
        <span className="text-[0.8125rem] text-ink-soft">{missing ? 'This file is missing' : formatBytes(size)}</span>
      </span>
    </>
  );
  if (!isSent || missing) return <div className={line}>{content}</div>;
  return (
    <DownloadLink
      fileId={id}
      channelId={channelId}
      aria-label={`Download ${name}`}
      className={`${line} -outline-offset-2 hover:bg-ink/4`}
    >
      {content}
      <Download className="mx-1.5 size-4.5 shrink-0 text-ink-soft" />
    </DownloadLink>
  );
}

/** Nothing is fetched until it is played. */
function Player({ attachment: { id, name, type }, channelId }: ItemProps): ReactNode {
  const isOnline = useMayBeOnline();
  const kind = inlineKindOf(type);
  // A player that failed offline stays dead until it is loaded again.
  const revive = (player: HTMLMediaElement | null): void => void (isOnline && player?.error && player.load());
  const shared = { controls: true, preload: 'none', src: addressOf(id, channelId), 'aria-label': name, ref: revive };
  if (kind === 'video') return <video {...shared} playsInline className="aspect-video w-full bg-black" />;
  return kind === 'audio' && <audio {...shared} className="h-12 w-full px-2 pb-2" />;
}

function Item(props: ItemProps): ReactNode {
  const { attachment, channelId, isSent } = props;
  const upload = useView((view) => (isSent ? undefined : view.uploads.get(attachment.id)));
  const parts = useObservable(deferred);
  const line = <FileLine {...props} />;
  return (
    <li data-testid="attachment" className="grid max-w-full grid-cols-1 justify-items-start gap-1">
      {attachment.image && (
        <Picture attachment={attachment} image={attachment.image} channelId={channelId} fallback={line} />
      )}
      {(!attachment.image || upload) && (
        <div className="w-90 max-w-full overflow-hidden rounded-xl border bg-raised">
          {attachment.image ? <div className="h-2" /> : line}
          {upload && parts && <parts.UploadProgress upload={upload} />}
          {isSent && !attachment.missing && <Player {...props} />}
        </div>
      )}
    </li>
  );
}

export function Attachments({ message }: { message: MessageView }): ReactNode {
  return (
    <ul className="my-1 flex flex-wrap items-start gap-1.5">
      {message.attachments.map((attachment) => (
        <Item
          key={attachment.id}
          attachment={attachment}
          channelId={message.channelId}
          isSent={message.position !== null}
        />
      ))}
    </ul>
  );
}
