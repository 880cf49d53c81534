import { ImageOff, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Attachment } from '@/domain/messages/files';
import { LARGE_TRANSFER_BYTES } from '@/engine/files/upload';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { PICTURE_BACKDROP } from './backdrop';
import { useLocalPicture } from './use-local-picture';
import { useSentPicture } from './use-sent-picture';

const BOX = { width: 360, height: 280, least: 64 };
// The smallest box that a sentence or a file's line fits in.
const ROOM_FOR_WORDS = { width: 200, height: 100 };

interface PictureProps {
  attachment: Attachment;
  image: NonNullable<Attachment['image']>;
  message: MessageView;
  /** Shown in the same box if the picture turns out not to be one. */
  fallback: ReactNode;
}

/** The box has its final size from the start, so that no row moves when the picture loads. */
export function Picture({ attachment, image, message, fallback }: PictureProps): ReactNode {
  const { id, name, type, size } = attachment;
  const local = useLocalPicture(attachment);
  const savesData = useView((view) => view.options.dataSaver) && !image.thumbnailId && size > LARGE_TRANSFER_BYTES;
  const [isAsked, setIsAsked] = useState(false);
  const [isBroken, setIsBroken] = useState(false);
  const waitsForTap = savesData && !isAsked && local === undefined;
  const sent = useSentPicture(
    local === undefined && !waitsForTap ? (image.thumbnailId ?? id) : null,
    message.channelId,
    image.thumbnailId ? undefined : type,
  );
  const address = local ?? sent.address;
  const { failure } = sent;

  const scale = Math.min(1, BOX.width / image.width, BOX.height / image.height);
  const width = Math.max(BOX.least, Math.round(image.width * scale));
  const height = Math.max(BOX.least, Math.round(image.height * scale));
  const style = { width, aspectRatio: `${width} / ${height}` };
  const box =
    'flex max-w-full items-center justify-center overflow-hidden rounded-xl bg-ink/5 text-[0.8125rem] text-ink-soft';
  const view = (): void => openOverlay(({ Viewer }) => <Viewer attachment={attachment} message={message} />);

  if (isBroken && width > ROOM_FOR_WORDS.width) {
    return (
      <div className={box} style={style}>
        {fallback}
      </div>
    );
  }
  if (failure) {
    const hasRoom = width >= ROOM_FOR_WORDS.width && height >= ROOM_FOR_WORDS.height;
    const retry = (): void => {
      if (!hasRoom) toast(failure);
      sent.retry();
    };
    return (
      <button type="button" className={`${box} flex-col gap-1.5 px-3`} style={style} onClick={retry}>
        <ImageOff role="img" aria-label={name} className="shrink-0" />
        <span className={hasRoom ? '' : 'sr-only'}>{failure}</span>
      </button>
    );
  }
  if (waitsForTap) {
    return (
      <button type="button" className={box} style={style} onClick={() => setIsAsked(true)}>
        {t('file.loadPicture', { size: formatBytes(size) })}
      </button>
    );
  }
  return (
    <button
      type="button"
      aria-label={t('file.view', { name })}
      className={`${box} relative cursor-zoom-in!`}
      style={style}
      onClick={view}
    >
      {isBroken && <ImageOff />}
      {address && !isBroken && (
        <img
          src={address}
          alt=""
          onError={() => setIsBroken(true)}
          className="absolute inset-0 m-auto max-h-full max-w-full"
          style={PICTURE_BACKDROP}
        />
      )}
      {type === 'image/gif' && image.thumbnailId && (
        <span className="absolute start-2 bottom-2 flex items-center gap-1 rounded-md bg-black/70 px-1.5 py-0.5 text-xs font-semibold text-white">
          <Play className="size-3 fill-current" />
          GIF
        </span>
      )}
    </button>
  );
}
