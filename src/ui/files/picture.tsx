import { Clock, Download, ImageOff, LoaderCircle, Play } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { PREVIEW_BYTES } from '@/browser/photos/preview-budget';
import type { MessageFile } from '@/domain/messages/files';
import { isolateFileName } from '@/domain/text/direction';
import { LARGE_TRANSFER_BYTES } from '@/engine/files/upload';
import type { MessageView } from '@/engine/view/message-view';
import { useIsMetered, useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { KeepState } from '../offline/keep-state';
import { openOverlay } from '../overlays/overlay-host';
import { PICTURE_BACKDROP } from './backdrop';
import { fittedWidth } from './picture-layout';
import { placeholderStyle } from './placeholder';
import { useAreFilesStopped } from './use-files-stopped';
import { describePreviewCost, usePreview } from './use-preview';

const FILL = 'absolute inset-0 flex size-full flex-col items-center justify-center -outline-offset-2';
const LABEL = 'rounded-md bg-black/70 px-1.5 py-0.5 text-xs text-white';

interface PictureProps {
  file: MessageFile;
  message: MessageView;
  /** In a grid it is cropped to fill its cell. */
  isCropped: boolean;
}

function Coming({ file: { name, size } }: { file: MessageFile }): ReactNode {
  return (
    <span className={`${LABEL} absolute start-1 bottom-1 grid max-w-[calc(100%-0.5rem)] grid-cols-1 text-start`}>
      <bdi className="truncate text-page-start font-medium @max-[7rem]:hidden">{isolateFileName(name)}</bdi>
      <span className="flex items-center gap-1">
        <Clock className="size-3 shrink-0" />
        <span className="truncate @max-[10rem]:hidden">{t('file.coming', { size: formatBytes(size) })}</span>
        <span className="truncate @max-[5.5rem]:hidden @min-[10rem]:hidden">{formatBytes(size)}</span>
      </span>
    </span>
  );
}

/** What a tap on a metered device's placeholder costs. A small cell has room for the size alone. */
function Cost({ file }: { file: MessageFile }): ReactNode {
  const isStopped = useAreFilesStopped();
  const size = formatBytes(file.image?.thumbnailId ? PREVIEW_BYTES : file.size);
  return (
    <span className={`${LABEL} grid max-w-[calc(100%-0.5rem)] justify-items-center gap-0.5 py-1.5`}>
      <Download role="img" aria-label={file.name} className="size-4" />
      <span className={isStopped ? '' : '@max-[13rem]:sr-only'}>
        {isStopped ? t('file.budgetUsed') : describePreviewCost(file)}
      </span>
      {!isStopped && (
        <span aria-hidden className="@min-[13rem]:hidden">
          {size}
        </span>
      )}
    </span>
  );
}

/** Fills a box that has its final size already: with the placeholder at once, and the preview when that has come. */
function Face({ file, message, isCropped }: PictureProps): ReactNode {
  const { id, name, type, size, image, state } = file;
  const isOwnUpload = useView((view) => view.uploads.has(id));
  // No imported picture has a preview, so even small ones would add up.
  const isLarge = message.imported === true || size > LARGE_TRANSFER_BYTES;
  const isMetered = useIsMetered();
  const isCostly = useView((view) => view.options.dataSaver) && !isMetered && !image?.thumbnailId && isLarge;
  const [isAsked, setIsAsked] = useState(false);
  const [isBroken, setIsBroken] = useState(false);
  const [isLoaded, setIsLoaded] = useState(false);
  const { address, failure, retry, ask } = usePreview(file, message.channelId, isAsked || !isCostly);
  const placeholder = useMemo(() => placeholderStyle(image?.placeholder), [image?.placeholder]);
  const isComing = state === 'coming' && !isOwnUpload;

  if (failure) {
    const tryAgain = ({ currentTarget: box }: { currentTarget: HTMLElement }): void => {
      // A small box has no room for the reason.
      if (box.clientWidth < 200) toast(failure);
      retry();
    };
    return (
      <button type="button" className={`${FILL} px-3`} style={placeholder} onClick={tryAgain}>
        <span className={`${LABEL} grid justify-items-center gap-1 py-1.5`}>
          <ImageOff role="img" aria-label={name} className="size-5" />
          <span className="@max-[200px]:sr-only">{failure}</span>
        </span>
      </button>
    );
  }
  if (ask && !address) {
    return (
      <button type="button" className={FILL} style={placeholder} onClick={ask}>
        <Cost file={file} />
      </button>
    );
  }
  if (isCostly && !isAsked && state === 'ready' && !address && !isOwnUpload) {
    return (
      <button type="button" className={FILL} style={placeholder} onClick={() => setIsAsked(true)}>
        <span className={LABEL}>{t('file.loadPicture', { size: formatBytes(size) })}</span>
      </button>
    );
  }
  return (
    <button
      type="button"
      aria-label={isComing ? t('photo.viewComing', { name, size: formatBytes(size) }) : t('file.view', { name })}
      className={`${FILL} cursor-zoom-in!`}
      style={isLoaded ? undefined : placeholder}
      onClick={() => openOverlay(({ Viewer }) => <Viewer fileId={id} message={message} />)}
    >
      {isBroken && (
        <span className={`${LABEL} grid max-w-full grid-cols-1 justify-items-center gap-1 py-1.5`}>
          <ImageOff className="size-5" />
          <bdi className="max-w-full truncate">{isolateFileName(name)}</bdi>
        </span>
      )}
      {address && !isBroken && (
        <img
          src={address}
          alt=""
          onLoad={() => setIsLoaded(true)}
          onError={() => setIsBroken(true)}
          className={isCropped ? 'size-full object-cover' : 'absolute inset-0 m-auto max-h-full max-w-full'}
          // A preview may have fewer pixels than its box.
          style={{ ...(isLoaded && PICTURE_BACKDROP), ...(!isCropped && image && { width: fittedWidth(image) }) }}
        />
      )}
      {isMetered && !address && state === 'ready' && (
        <LoaderCircle className="size-7 animate-spin rounded-full bg-black/60 p-1 text-white" />
      )}
      {isComing && <Coming file={file} />}
      {type === 'image/gif' && image?.thumbnailId && !isComing && (
        <span className={`${LABEL} absolute start-2 bottom-2 flex items-center gap-1 font-semibold`}>
          <Play className="size-3 fill-current" />
          GIF
        </span>
      )}
    </button>
  );
}

export function Picture(props: PictureProps): ReactNode {
  return (
    <>
      <Face {...props} />
      <KeepState message={props.message} file={props.file} quiet />
    </>
  );
}
