import * as Radix from '@radix-ui/react-dialog';
import { ChevronLeft, ChevronRight, Download, X, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { filesOf, type MessageFile } from '@/domain/messages/files';
import { isolateFileName } from '@/domain/text/direction';
import type { MessageView } from '@/engine/view/message-view';
import { t } from '../language/translate';
import { KeepState } from '../offline/keep-state';
import { closeOverlay } from '../overlays/overlay-host';
import { DownloadLink } from './download-link';
import { isDrawn } from './pictures';
import { useCurrentMessage } from './use-current-message';
import { useFileStatus } from './use-file-status';
import { ViewerSlide } from './viewer-slide';

const CONTROL =
  'flex size-11 shrink-0 items-center justify-center rounded-lg hover:bg-white/15 focus-visible:outline-white';

function Step({ by, isPossible, go }: { by: 1 | -1; isPossible: boolean; go: (by: number) => void }): ReactNode {
  const Icon = by === 1 ? ChevronRight : ChevronLeft;
  return (
    <button
      type="button"
      aria-label={by === 1 ? t('photo.next') : t('photo.previous')}
      // A disabled button would drop the focus, and the arrow keys with it.
      aria-disabled={!isPossible}
      onClick={() => go(by)}
      className={`absolute inset-y-0 my-auto flex size-11 items-center justify-center rounded-full bg-black/60 ring-white/25 hover:ring-2 focus-visible:outline-white aria-disabled:opacity-25 ${by === 1 ? 'end-2' : 'start-2'}`}
    >
      <Icon className="size-6" />
    </button>
  );
}

interface GalleryProps {
  pictures: MessageFile[];
  current: MessageFile;
  tappedId: string;
  message: MessageView;
  onShow: (id: string) => void;
}

/** The pictures lie in a row that snaps, so the browser does the swiping, in the page's own direction. */
function Gallery({ pictures, current, tappedId, message, onShow }: GalleryProps): ReactNode {
  const index = pictures.indexOf(current);
  const status = useFileStatus(current);
  const [zoomableIds, setZoomableIds] = useState<string[]>([]);
  const [zoomedId, setZoomedId] = useState<string>();
  const isZoomed = zoomedId === current.id;
  const Zoom = isZoomed ? ZoomOut : ZoomIn;

  const strip = useRef<HTMLDivElement>(null);
  const indexInView = (): number =>
    Math.round(Math.abs(strip.current?.scrollLeft ?? 0) / (strip.current?.clientWidth ?? 1));
  // After a swipe it is in view already, and scrolling would take it from under the finger.
  useLayoutEffect(() => {
    if (indexInView() !== index) strip.current?.children[index]?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [index]);
  const showAt = (place: number): void => {
    const picture = pictures[place];
    if (picture) onShow(picture.id);
  };
  const go = (by: number): void => showAt(index + by);
  const goByKey = (event: KeyboardEvent<HTMLElement>): void => {
    if (isZoomed || event.altKey || (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight')) return;
    event.preventDefault();
    go((event.key === 'ArrowRight') === event.currentTarget.matches(':dir(ltr)') ? 1 : -1);
  };

  return (
    <Radix.Content
      onCloseAutoFocus={(event) => event.preventDefault()}
      // The first control may be gone with the next picture, and the focus with it.
      onOpenAutoFocus={(event) => {
        event.preventDefault();
        strip.current?.focus();
      }}
      onKeyDown={goByKey}
      className="visible-area safe-area z-40 flex flex-col bg-black text-white outline-none"
    >
      <div className="flex items-center gap-1 py-1.5 ps-4 pe-2">
        <div className="min-w-0 flex-1 leading-tight">
          <Radix.Title className="truncate font-medium">
            <bdi>{isolateFileName(current.name)}</bdi>
          </Radix.Title>
          <Radix.Description className="truncate text-[0.8125rem] text-white/75 tabular-nums">
            {pictures.length > 1 && (
              <>
                <span aria-live="polite">{t('photo.place', { number: index + 1, count: pictures.length })}</span>
                {` ${t('format.separator')} `}
              </>
            )}
            {status}
          </Radix.Description>
        </div>
        {zoomableIds.includes(current.id) && (
          <button
            type="button"
            aria-label={t('file.actualSize')}
            aria-pressed={isZoomed}
            className={CONTROL}
            onClick={() => setZoomedId(isZoomed ? undefined : current.id)}
          >
            <Zoom className="size-5" />
          </button>
        )}
        <span className="flex *:size-11 *:text-white *:hover:bg-white/15 *:focus-visible:outline-white">
          <KeepState message={message} file={current} />
        </span>
        {current.state === 'ready' && (
          <DownloadLink
            attachment={current}
            channelId={message.channelId}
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
      <div className="relative min-h-0 flex-1">
        <div
          ref={strip}
          tabIndex={0}
          onScroll={() => showAt(indexInView())}
          className={`flex size-full snap-x snap-mandatory overscroll-contain outline-none [scrollbar-width:none] ${isZoomed ? 'overflow-hidden' : 'overflow-x-auto'}`}
        >
          {pictures.map((file, place) => (
            <div key={file.id} inert={place !== index} className="relative size-full shrink-0 snap-center snap-always">
              {Math.abs(place - index) <= 1 && (
                <ViewerSlide
                  file={file}
                  channelId={message.channelId}
                  isCurrent={place === index}
                  wasTapped={file.id === tappedId}
                  isZoomed={isZoomed && place === index}
                  onUnzoom={() => setZoomedId(undefined)}
                  onZoomable={() => setZoomableIds((ids) => [...ids, file.id])}
                />
              )}
            </div>
          ))}
        </div>
        {pictures.length > 1 && !isZoomed && (
          <>
            <Step by={-1} isPossible={index > 0} go={go} />
            <Step by={1} isPossible={index < pictures.length - 1} go={go} />
          </>
        )}
      </div>
    </Radix.Content>
  );
}

/** A message's pictures, beginning with one of them. It closes when the one that is shown is deleted or cancelled. */
export function Viewer({ fileId, message: opened }: { fileId: string; message: MessageView }): ReactNode {
  const message = useCurrentMessage(opened);
  const pictures = message ? filesOf(message).filter((file) => isDrawn(file, message)) : [];
  const [currentId, setCurrentId] = useState(fileId);
  const current = pictures.find(({ id }) => id === currentId);
  useEffect(() => void (current ?? closeOverlay()), [current]);
  return (
    <Radix.Root open onOpenChange={closeOverlay}>
      <Radix.Portal>
        {message && current && (
          <Gallery pictures={pictures} current={current} tappedId={fileId} message={message} onShow={setCurrentId} />
        )}
      </Radix.Portal>
    </Radix.Root>
  );
}
