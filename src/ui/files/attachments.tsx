import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { filesOf, inlineKindOf, type MessageFile } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { deferred } from '../overlays/load-deferred';
import { DownloadLink } from './download-link';
import { FileIcon } from './file-icon';
import { FileName } from './file-name';
import { isDrawn, Pictures } from './pictures';
import { useFileStatus } from './use-file-status';

interface ItemProps {
  file: MessageFile;
  message: MessageView;
}

function KeepBox(props: ItemProps): ReactNode {
  const parts = useObservable(deferred);
  return (
    <span className="touch-target me-1 flex w-8 shrink-0 items-center">{parts && <parts.KeepState {...props} />}</span>
  );
}

function FileLine({ file, message }: ItemProps): ReactNode {
  const { id, name, type, missing, state } = file;
  const status = useFileStatus(file);
  const parts = useObservable(deferred);
  const line = 'flex min-w-0 items-center gap-2.5 rounded-xl p-2 text-ink';
  const content = (
    <>
      <span className="contents @max-3xs:hidden">
        <FileIcon type={type} />
      </span>
      <span className="grid min-w-0 flex-1 text-sm leading-tight">
        <FileName name={name} className={state === 'cancelled' && !file.notImported ? 'line-through' : ''} />
        <span className="truncate text-[0.8125rem] text-ink-soft tabular-nums">{status}</span>
      </span>
    </>
  );
  if (missing || state !== 'ready') return <div className={line}>{content}</div>;
  return (
    <div className="flex items-center">
      <div className="group/file relative min-w-0 flex-1">
        <DownloadLink
          attachment={file}
          channelId={message.channelId}
          aria-label={t('file.downloadNamed', { name })}
          className={`${line} -outline-offset-2 hover:bg-ink/4`}
        >
          {content}
          <Download className="mx-1.5 size-4.5 shrink-0 text-ink-soft group-has-[button]/file:invisible" />
        </DownloadLink>
        {parts && <parts.CancelDownload fileId={id} />}
      </div>
      <KeepBox file={file} message={message} />
    </div>
  );
}

/** The box has its size before the player's code has come. */
function PlayerBox({ file, message }: ItemProps): ReactNode {
  const parts = useObservable(deferred);
  const kind = inlineKindOf(file.type);
  if (kind !== 'video' && kind !== 'audio') return null;
  return (
    <div className={`relative ${kind === 'video' ? 'aspect-video bg-black' : 'mx-2 mb-2 h-11'}`}>
      {parts && <parts.Player attachment={file} message={message} />}
    </div>
  );
}

function FileCard(props: ItemProps): ReactNode {
  const { file, message } = props;
  const isUploading = useView((view) => view.uploads.get(file.id)?.messageId === message.id);
  const parts = useObservable(deferred);
  const isReady = file.state === 'ready' && !file.missing;
  const isVoiceNote = file.voice && file.state !== 'cancelled' && !file.missing;
  return (
    <li data-testid="attachment" className="@container w-90 max-w-full overflow-hidden rounded-xl border bg-raised">
      {isVoiceNote ? (
        <div className="flex h-16 items-center">
          <div className="relative h-full min-w-0 flex-1">{parts && <parts.VoiceNote {...props} />}</div>
          <KeepBox {...props} />
        </div>
      ) : (
        <FileLine {...props} />
      )}
      {isUploading && parts && <parts.UploadProgress files={[file]} />}
      {isReady && !isVoiceNote && <PlayerBox {...props} />}
    </li>
  );
}

/** All of a message's files, whether they are there, on their way or cancelled. Its pictures come first, together. */
export function Attachments({ message }: { message: MessageView }): ReactNode {
  const files = filesOf(message);
  const pictures = files.filter((file) => isDrawn(file, message));
  return (
    <ul className="my-1 flex flex-wrap items-start gap-1.5">
      {pictures.length > 0 && <Pictures files={pictures} message={message} />}
      {files.map((file) => !pictures.includes(file) && <FileCard key={file.id} file={file} message={message} />)}
    </ul>
  );
}
