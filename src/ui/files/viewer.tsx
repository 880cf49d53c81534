import * as Radix from '@radix-ui/react-dialog';
import { Download, X, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { inlineKindOf, type Attachment } from '@/domain/messages/files';
import { isolateFileName } from '@/domain/text/direction';
import type { MessageView } from '@/engine/view/message-view';
import { t } from '../language/translate';
import { closeOverlay } from '../overlays/overlay-host';
import { PICTURE_BACKDROP } from './backdrop';
import { DownloadLink } from './download-link';
import { useDownloadProgress } from './use-download-progress';
import { useIsWithdrawn } from './use-is-withdrawn';
import { useLocalPicture } from './use-local-picture';
import { useSentPicture } from './use-sent-picture';

const CONTROL =
  'flex size-11 shrink-0 items-center justify-center rounded-lg hover:bg-white/15 focus-visible:outline-white';

/** Shows the thumbnail at once, and the original over it when that has come. */
export function Viewer({ attachment, message }: { attachment: Attachment; message: MessageView }): ReactNode {
  const { id, name, image, type } = attachment;
  const { channelId } = message;
  const local = useLocalPicture(attachment);
  const isSent = local === undefined;
  const sentThumbnail = useSentPicture(isSent ? image?.thumbnailId : null, channelId);
  const thumbnail = local ?? sentThumbnail.address;
  const original = useSentPicture(isSent && inlineKindOf(type) === 'image' ? id : null, channelId, type);
  const [drawing, setDrawing] = useState<'shown' | 'failed'>();
  const failure = drawing === 'failed' ? t('file.cannotDraw') : original.failure;
  const progress = useDownloadProgress(attachment);
  const isWithdrawn = useIsWithdrawn(message, id);
  useEffect(() => void (isWithdrawn && closeOverlay()), [isWithdrawn]);

  const [isZoomed, setIsZoomed] = useState(false);
  const [isShrunk, setIsShrunk] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isZoomed || !frame.current) return;
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = frame.current;
    frame.current.scrollTo((scrollWidth - clientWidth) / 2, (scrollHeight - clientHeight) / 2);
    // With the focus, the arrow keys scroll the zoomed picture.
    frame.current.focus();
  }, [isZoomed]);
  const layer = 'absolute inset-0 m-auto max-h-full max-w-full';
  // The thumbnail is stretched to where the original will be.
  const width = image ? `min(${image.width}px, 100cqh * ${image.width / image.height})` : undefined;
  const Zoom = isZoomed ? ZoomOut : ZoomIn;

  return (
    <Radix.Root open onOpenChange={closeOverlay}>
      <Radix.Portal>
        <Radix.Content
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="visible-area safe-area z-40 flex flex-col bg-black text-white outline-none"
        >
          <div className="flex items-center gap-1 py-1.5 ps-4 pe-2">
            <div className="min-w-0 flex-1 leading-tight">
              <Radix.Title className="truncate font-medium">
                <bdi>{isolateFileName(name)}</bdi>
              </Radix.Title>
              <Radix.Description className="text-[0.8125rem] text-white/75">
                {progress}
                {failure && ` ${t('format.separator')} ${failure}`}
              </Radix.Description>
            </div>
            {isShrunk && (
              <button
                type="button"
                aria-label={t('file.actualSize')}
                aria-pressed={isZoomed}
                className={CONTROL}
                onClick={() => setIsZoomed(!isZoomed)}
              >
                <Zoom className="size-5" />
              </button>
            )}
            {isSent && (
              <DownloadLink
                attachment={attachment}
                channelId={channelId}
                aria-label={t('file.download')}
                className={CONTROL}
              >
                <Download className="size-5" />
              </DownloadLink>
            )}
            <Radix.Close aria-label={t('action.close')} className={CONTROL}>
              <X className="size-5" />
            </Radix.Close>
          </div>
          <div
            ref={frame}
            dir="ltr"
            className="relative flex min-h-0 flex-1 overflow-auto -outline-offset-2 [container-type:size]"
            tabIndex={isZoomed ? 0 : undefined}
            onClick={isZoomed ? () => setIsZoomed(false) : closeOverlay}
          >
            {thumbnail && drawing !== 'shown' && (
              <img
                src={thumbnail}
                alt={name}
                className={`${layer} object-contain`}
                style={{ ...PICTURE_BACKDROP, width }}
              />
            )}
            {original.address && drawing !== 'failed' && (
              <img
                src={original.address}
                alt={name}
                onLoad={({ currentTarget: picture }) => {
                  setDrawing('shown');
                  setIsShrunk(
                    picture.naturalWidth > picture.clientWidth || picture.naturalHeight > picture.clientHeight,
                  );
                }}
                onError={() => setDrawing('failed')}
                className={isZoomed ? 'm-auto max-w-none shrink-0' : layer}
                style={PICTURE_BACKDROP}
              />
            )}
          </div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
