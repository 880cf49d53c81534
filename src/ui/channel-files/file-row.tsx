import { MessageSquareText } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { MessageFile } from '@/domain/messages/files';
import { messagePath } from '@/domain/protocol/app-paths';
import type { MessageView } from '@/engine/view/message-view';
import { useSetting, useView } from '../engine-context';
import { CancelDownload } from '../files/cancel-download';
import { DownloadLink } from '../files/download-link';
import { FileIcon } from '../files/file-icon';
import { FileName } from '../files/file-name';
import { isDrawn } from '../files/pictures';
import { useFileStatus } from '../files/use-file-status';
import { useSentPicture } from '../files/use-sent-picture';
import { formatMoment } from '../kit/format';
import { t } from '../language/translate';
import { Link } from '../navigation';
import { KeepState } from '../offline/keep-state';
import { openOverlay } from '../overlays/overlay-host';
import { useName } from '../people/names';
import { useIsNear } from '../search/use-is-near';

const OPENER = 'flex w-full min-w-0 items-center gap-3 rounded-xl p-2 text-start -outline-offset-2';

interface FileRowProps {
  attachment: MessageFile;
  message: MessageView;
}

/** A picture's thumbnail once its row comes near, and otherwise the icon of the file's type. */
function Emblem({ attachment: { image, type }, message }: FileRowProps): ReactNode {
  const box = useRef<HTMLSpanElement>(null);
  const isNear = useIsNear(box);
  // A metered device shows the thumbnails that it has, and fetches none unasked.
  const savesData = useView(({ options }) => options.dataSaver && !options.metered);
  const isWanted = isNear && !savesData && message.position !== null;
  const { address } = useSentPicture(isWanted ? image?.thumbnailId : null, message.channelId);
  const [isBroken, setIsBroken] = useState(false);
  return (
    <span ref={box} className="shrink-0">
      {address && !isBroken ? (
        <img
          src={address}
          alt=""
          onError={() => setIsBroken(true)}
          className="size-10 rounded-lg border object-cover"
        />
      ) : (
        <FileIcon type={type} />
      )}
    </span>
  );
}

/** A picture opens in the viewer, and any other file is downloaded. */
function Opener({ attachment, message, children }: FileRowProps & { children: ReactNode }): ReactNode {
  if (attachment.missing || (attachment.state !== 'ready' && !attachment.image))
    return <div className={OPENER}>{children}</div>;
  if (isDrawn(attachment, message)) {
    const view = (): void => openOverlay(({ Viewer }) => <Viewer fileId={attachment.id} message={message} />);
    return (
      <button type="button" className={`${OPENER} hover:bg-ink/5`} onClick={view}>
        {children}
      </button>
    );
  }
  return (
    <DownloadLink attachment={attachment} channelId={message.channelId} className={`${OPENER} hover:bg-ink/5`}>
      {children}
    </DownloadLink>
  );
}

export function FileRow({ attachment, message }: FileRowProps): ReactNode {
  const { id, name } = attachment;
  const { writtenAt, arrivedAt } = message;
  const status = useFileStatus(attachment);
  const author = useName(message.authorId);
  const clock = useSetting('chat.timestampFormat');
  const label = t('channelFiles.showMessage', { name });
  return (
    <li data-testid="channel-file" className="flex items-center">
      <div className="relative min-w-0 flex-1">
        <Opener attachment={attachment} message={message}>
          <Emblem attachment={attachment} message={message} />
          <span className="grid min-w-0 flex-1 grid-cols-1 gap-0.5 leading-tight">
            <FileName name={name} className="text-sm" />
            <span className="flex gap-1 text-xs text-ink-soft *:not-first:before:me-1 *:not-first:before:content-['·']">
              <span className="shrink-0 tabular-nums">{status}</span>
              <span className="flex min-w-0">
                <bdi className="truncate">{author}</bdi>
              </span>
              <span className="shrink-0">
                {arrivedAt === null ? t('channelFiles.waiting') : formatMoment(writtenAt, arrivedAt, clock)}
              </span>
            </span>
          </span>
        </Opener>
        <CancelDownload fileId={id} />
      </div>
      <KeepState message={message} file={attachment} />
      <Link
        href={messagePath(message.channelId, message.id, message.threadId)}
        aria-label={label}
        title={label}
        className="touch-target flex size-8 shrink-0 items-center justify-center rounded-lg text-ink-soft hover:bg-ink/6 hover:text-ink"
      >
        <MessageSquareText className="size-4.5" />
      </Link>
    </li>
  );
}
