import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { inlineKindOf, type MessageFile } from '@/domain/messages/files';
import { LARGE_TRANSFER_BYTES } from '@/engine/files/upload';
import { useView } from '../engine-context';
import { formatBytes } from '../kit/format';
import { sentences, t } from '../language/translate';
import { closeOverlay } from '../overlays/overlay-host';
import { PICTURE_BACKDROP } from './backdrop';
import { fittedWidth } from './picture-layout';
import { placeholderStyle } from './placeholder';
import { useAreFilesStopped } from './use-files-stopped';
import { useLocalPicture } from './use-local-picture';
import { describePreviewCost, usePreview } from './use-preview';
import { useSentPicture } from './use-sent-picture';

const LAYER = 'absolute inset-0 m-auto max-h-full max-w-full';

interface SlideProps {
  file: MessageFile;
  channelId: string;
  /** Its neighbours load only their previews. */
  isCurrent: boolean;
  /** Whether the viewer was opened on it, which is the tap that data saver waits for. */
  wasTapped: boolean;
  isZoomed: boolean;
  onUnzoom: () => void;
  /** Called when the full picture turns out to have more pixels than are shown. */
  onZoomable: () => void;
}

function Action({ label, onClick }: { label: string; onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      className="touch-target font-semibold underline focus-visible:outline-white"
      onClick={onClick}
    >
      {label}
    </button>
  );
}

/** Shows the placeholder, then the preview, then the full picture, and says so while it is not the last of these. */
export function ViewerSlide(props: SlideProps): ReactNode {
  const { file, channelId, isCurrent, isZoomed, onUnzoom, onZoomable } = props;
  const { id, name, image, type, size, state } = file;
  const [isAsked, setIsAsked] = useState(props.wasTapped);
  // On a metered device every picture asks, whatever its size.
  const isCostly =
    useView(({ options }) => options.dataSaver && !options.metered) && size > LARGE_TRANSFER_BYTES && !isAsked;
  const isStopped = useAreFilesStopped();
  const canBeDrawn = inlineKindOf(type) === 'image';
  const { address: preview, ask: askForPreview } = usePreview(file, channelId, false);
  const local = useLocalPicture(isCurrent && canBeDrawn ? id : null);
  const canBeFetched = isCurrent && canBeDrawn && local === undefined && state === 'ready';
  const sent = useSentPicture(canBeFetched && !isCostly ? id : null, channelId, type);
  const full = local ?? sent.address;
  const [drawing, setDrawing] = useState<'shown' | 'failed'>();
  const placeholder = useMemo(() => placeholderStyle(image?.placeholder), [image?.placeholder]);

  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isZoomed || !frame.current) return;
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = frame.current;
    frame.current.scrollTo((scrollWidth - clientWidth) / 2, (scrollHeight - clientHeight) / 2);
    // With the focus, the arrow keys scroll the zoomed picture.
    frame.current.focus();
  }, [isZoomed]);

  // Both are stretched to where the full picture will be.
  const box = image ? { width: fittedWidth(image), aspectRatio: image.width / image.height } : undefined;
  const failure = drawing === 'failed' || !canBeDrawn ? t('file.cannotDraw') : sent.failure;
  const ask = canBeFetched && isCostly ? (): void => setIsAsked(true) : sent.ask;
  const offersPreview = askForPreview && (ask !== undefined || state === 'coming') && !isStopped;
  const reason =
    failure ?? (state === 'coming' && local === undefined ? t('photo.fullComing') : t('photo.fullLoading'));

  return (
    <>
      <div
        ref={frame}
        dir="ltr"
        className={`relative flex size-full -outline-offset-2 [container-type:size] ${isZoomed ? 'overflow-auto overscroll-contain' : ''}`}
        tabIndex={isZoomed ? 0 : undefined}
        onClick={isZoomed ? onUnzoom : closeOverlay}
      >
        {!preview && drawing !== 'shown' && <div className={LAYER} style={{ ...placeholder, ...box }} />}
        {preview && drawing !== 'shown' && (
          <img src={preview} alt={name} className={LAYER} style={{ ...PICTURE_BACKDROP, ...box }} />
        )}
        {full && drawing !== 'failed' && (
          <img
            src={full}
            alt={name}
            onLoad={({ currentTarget: picture }) => {
              setDrawing('shown');
              if (picture.naturalWidth > picture.clientWidth || picture.naturalHeight > picture.clientHeight)
                onZoomable();
            }}
            onError={() => setDrawing('failed')}
            className={isZoomed ? 'm-auto max-w-none shrink-0' : LAYER}
            style={PICTURE_BACKDROP}
          />
        )}
      </div>
      {isCurrent && drawing !== 'shown' && (
        <p
          role="status"
          className="absolute inset-x-3 bottom-3 mx-auto flex w-fit flex-wrap items-center justify-center gap-x-3 rounded-lg bg-black/80 px-3 py-1.5 text-[0.8125rem]"
        >
          {sentences(preview !== undefined && t('photo.isPreview'), !ask && reason)}
          {offersPreview && <Action label={describePreviewCost(file)} onClick={askForPreview} />}
          {ask && (
            <Action
              label={isStopped ? t('file.budgetUsed') : t('file.loadPicture', { size: formatBytes(size) })}
              onClick={ask}
            />
          )}
          {sent.failure && <Action label={t('action.tryAgain')} onClick={sent.retry} />}
        </p>
      )}
    </>
  );
}
