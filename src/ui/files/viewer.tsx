import * as Radix from '@radix-ui/react-dialog';
import { Download, X, ZoomIn, ZoomOut } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { inlineKindOf, type Attachment } from '@/domain/files';
import { formatBytes } from '../kit/format';
import { closeOverlay } from '../overlays/overlay-host';
import { addressOf } from './addresses';
import { DownloadLink } from './download-link';
import { useLocalPicture } from './use-local-picture';

const CONTROL =
  'flex size-11 shrink-0 items-center justify-center rounded-lg hover:bg-white/15 focus-visible:outline-white';

/** Shows the thumbnail at once, and the original over it when that has come. */
export function Viewer({ attachment, channelId }: { attachment: Attachment; channelId: string }): ReactNode {
  const { id, name, size, image, type } = attachment;
  const local = useLocalPicture(attachment);
  const isSent = local === undefined;
  const [original, setOriginal] = useState<'loading' | 'shown' | 'failed'>('loading');
  const thumbnail = local ?? (isSent && image?.thumbnailId ? addressOf(image.thumbnailId, channelId) : undefined);
  const [isZoomed, setIsZoomed] = useState(false);
  const [isShrunk, setIsShrunk] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isZoomed || !frame.current) return;
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = frame.current;
    frame.current.scrollTo((scrollWidth - clientWidth) / 2, (scrollHeight - clientHeight) / 2);
    // For the arrow keys.
    frame.current.focus();
  }, [isZoomed]);
  const layer = 'absolute size-full';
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
                <bdi>{name}</bdi>
              </Radix.Title>
              <Radix.Description className="text-[0.8125rem] text-white/75">
                {formatBytes(size)}
                {original === 'failed' && ' · The full picture cannot be shown right now'}
              </Radix.Description>
            </div>
            {isShrunk && (
              <button
                type="button"
                aria-label="Actual size"
                aria-pressed={isZoomed}
                className={CONTROL}
                onClick={() => setIsZoomed(!isZoomed)}
              >
                <Zoom className="size-5" />
              </button>
            )}
            {isSent && (
              <DownloadLink fileId={id} channelId={channelId} aria-label="Download" className={CONTROL}>
                <Download className="size-5" />
              </DownloadLink>
            )}
            <Radix.Close aria-label="Close" className={CONTROL}>
              <X className="size-5" />
            </Radix.Close>
          </div>
          <div
            ref={frame}
            className="relative flex min-h-0 flex-1 overflow-auto -outline-offset-2"
            tabIndex={isZoomed ? 0 : undefined}
            onClick={isZoomed ? () => setIsZoomed(false) : closeOverlay}
          >
            {thumbnail && original !== 'shown' && (
              <img src={thumbnail} alt={name} className={`${layer} object-contain`} />
            )}
            {isSent && inlineKindOf(type) === 'image' && original !== 'failed' && (
              <img
                src={addressOf(id, channelId)}
                alt={name}
                onLoad={({ currentTarget: picture }) => {
                  setOriginal('shown');
                  setIsShrunk(
                    picture.naturalWidth > picture.clientWidth || picture.naturalHeight > picture.clientHeight,
                  );
                }}
                onError={() => setOriginal('failed')}
                className={isZoomed ? 'm-auto max-w-none shrink-0' : `${layer} object-scale-down`}
              />
            )}
          </div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
