import { ImageOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Attachment } from '@/domain/files';
import { LARGE_TRANSFER_BYTES } from '@/engine/files/upload';
import { useMayBeOnline, useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { openOverlay } from '../overlays/overlay-host';
import { addressOf } from './addresses';
import { useLocalPicture } from './use-local-picture';

const BOX = { width: 360, height: 280, least: 64 };

interface PictureProps {
  attachment: Attachment;
  image: NonNullable<Attachment['image']>;
  channelId: string;
  /** Shown in the same box if the picture turns out not to be one. */
  fallback: ReactNode;
}

/** Its box has its final size from the start, so that no row moves when it loads. */
export function Picture({ attachment, image, channelId, fallback }: PictureProps): ReactNode {
  const local = useLocalPicture(attachment);
  const isOnline = useMayBeOnline();
  const savesData =
    useView((view) => view.options.dataSaver) && !image.thumbnailId && attachment.size > LARGE_TRANSFER_BYTES;
  const [isAsked, setIsAsked] = useState(false);
  // A change of the link is a reason to try again.
  const [failedWhile, setFailedWhile] = useState<boolean>();

  const scale = Math.min(1, BOX.width / image.width, BOX.height / image.height);
  const width = Math.max(BOX.least, Math.round(image.width * scale));
  const style = { width, aspectRatio: `${width} / ${Math.max(BOX.least, Math.round(image.height * scale))}` };
  const box =
    'flex max-w-full items-center justify-center overflow-hidden rounded-xl bg-ink/5 text-[0.8125rem] text-ink-soft';
  const address = local === undefined ? addressOf(image.thumbnailId ?? attachment.id, channelId) : local;

  if (failedWhile === isOnline) {
    return (
      <div className={box} style={style}>
        {isOnline && width > 200 ? (
          fallback
        ) : (
          <ImageOff role="img" aria-label={`${attachment.name} is not on this device`} />
        )}
      </div>
    );
  }
  if (savesData && !isAsked && local === undefined) {
    return (
      <button type="button" className={box} style={style} onClick={() => setIsAsked(true)}>
        Load picture ({formatBytes(attachment.size)})
      </button>
    );
  }
  return (
    <button
      type="button"
      aria-label={`View ${attachment.name}`}
      className={`${box} relative cursor-zoom-in!`}
      style={style}
      onClick={() => openOverlay(({ Viewer }) => <Viewer attachment={attachment} channelId={channelId} />)}
    >
      {address && (
        <img
          src={address}
          alt=""
          loading="lazy"
          onError={() => setFailedWhile(isOnline)}
          className="absolute size-full object-scale-down"
        />
      )}
    </button>
  );
}
