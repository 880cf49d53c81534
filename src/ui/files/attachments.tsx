import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { inlineKindOf, type Attachment } from '@/domain/messages/files';
import { isolateFileName } from '@/domain/text/direction';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred } from '../overlays/load-deferred';
import { DownloadLink } from './download-link';
import { FileIcon } from './file-icon';
import { Picture } from './picture';
import { useDownloadProgress } from './use-download-progress';

interface ItemProps {
  attachment: Attachment;
  message: MessageView;
}

function FileLine({ attachment, message }: ItemProps): ReactNode {
  const { id, name, type, missing } = attachment;
  const progress = useDownloadProgress(attachment);
  const parts = useObservable(deferred);
  const line = 'flex min-w-0 items-center gap-2.5 rounded-xl p-2 text-ink';
  const content = (
    <>
      <FileIcon type={type} />
      <span className="grid min-w-0 flex-1 text-sm leading-tight">
        <bdi className="truncate text-page-start font-medium">{isolateFileName(name)}</bdi>
        <span className="truncate text-[0.8125rem] text-ink-soft tabular-nums">
          {missing ? t('file.missing') : progress}
        </span>
      </span>
    </>
  );
  if (message.position === null || missing) return <div className={line}>{content}</div>;
  return (
    <div className="group/file relative min-w-0">
      <DownloadLink
        attachment={attachment}
        channelId={message.channelId}
        aria-label={t('file.downloadNamed', { name })}
        className={`${line} -outline-offset-2 hover:bg-ink/4`}
      >
        {content}
        <Download className="mx-1.5 size-4.5 shrink-0 text-ink-soft group-has-[button]/file:invisible" />
      </DownloadLink>
      {parts && <parts.CancelDownload fileId={id} />}
    </div>
  );
}

/** The box has its size before the player's code has come. */
function PlayerBox(props: ItemProps): ReactNode {
  const parts = useObservable(deferred);
  const kind = inlineKindOf(props.attachment.type);
  if (kind !== 'video' && kind !== 'audio') return null;
  return (
    <div className={`relative ${kind === 'video' ? 'aspect-video bg-black' : 'mx-2 mb-2 h-11'}`}>
      {parts && <parts.Player {...props} />}
    </div>
  );
}

function Item(props: ItemProps): ReactNode {
  const { attachment, message } = props;
  const isSent = message.position !== null;
  const upload = useView((view) => (isSent ? undefined : view.uploads.get(attachment.id)));
  const parts = useObservable(deferred);
  const line = <FileLine {...props} />;
  return (
    <li data-testid="attachment" className="grid max-w-full grid-cols-1 justify-items-start gap-1">
      {attachment.image && (
        <Picture attachment={attachment} image={attachment.image} message={message} fallback={line} />
      )}
      {(!attachment.image || upload) && (
        <div className="w-90 max-w-full overflow-hidden rounded-xl border bg-raised">
          {attachment.image ? <div className="h-2" /> : line}
          {upload && parts && <parts.UploadProgress files={[upload]} />}
          {isSent && !attachment.missing && <PlayerBox {...props} />}
        </div>
      )}
    </li>
  );
}

export function Attachments({ message }: { message: MessageView }): ReactNode {
  return (
    <ul className="my-1 flex flex-wrap items-start gap-1.5">
      {message.attachments.map((attachment) => (
        <Item key={attachment.id} attachment={attachment} message={message} />
      ))}
    </ul>
  );
}
