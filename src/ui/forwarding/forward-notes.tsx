import { Paperclip, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { PREVIEW_BYTES } from '@/browser/photos/preview-budget';
import { isolateFileName } from '@/domain/text/direction';
import type { ComposerKey } from '@/engine/files/composer-key';
import type { ChannelView } from '@/engine/view/channel-view';
import { useIsMetered, useView } from '../engine-context';
import { SendingCost } from '../files/sending-cost';
import { costOfUploading } from '../files/upload-cost';
import { formatBytes, formatNames } from '../kit/format';
import { sentences, t } from '../language/translate';
import { formatPeople } from '../people/names';
import type { LocatedPhoto } from './find-positions';
import { newReadersOf } from './new-readers';
import type { ForwardedFiles, Obstacle } from './use-forwarded-files';

const obstacleKeys = {
  missing: 'forward.fileMissing',
  coming: 'forward.fileComing',
  tooLarge: 'forward.fileTooLarge',
  offline: 'forward.fileOffline',
  costly: 'forward.fileCostly',
  failed: 'forward.fileFailed',
} as const satisfies Record<Obstacle, string>;

function Warning({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="alert" className="flex gap-2.5 rounded-lg border border-warning/40 bg-warning/8 px-3 py-2 text-sm">
      <TriangleAlert className="mt-0.5 size-4 shrink-0 text-warning" />
      <div className="grid min-w-0 gap-1 wrap-anywhere">{children}</div>
    </div>
  );
}

export function PrivacyWarning({ source, destination }: { source: ChannelView; destination: ChannelView }): ReactNode {
  const people = useView((view) => view.people);
  const readers = newReadersOf(source, destination);
  if (readers.length === 0) return null;
  return (
    <Warning>
      {sentences(
        source.participants ? t('forward.fromDirect') : t('forward.fromPrivate', { channel: source.name }),
        typeof readers === 'string'
          ? t(readers === 'everyone' ? 'forward.toEveryone' : 'forward.toUnknown')
          : t('forward.toOthers', {
              count: readers.length,
              names: formatPeople({ people }, readers),
            }),
      )}
    </Warning>
  );
}

export function PositionWarning({ photos }: { photos: LocatedPhoto[] }): ReactNode {
  if (photos.length === 0) return null;
  const lines = (['held', 'unknown'] as const).map((kind) => {
    const names = photos.filter(({ position }) => position === kind).map(({ name }) => isolateFileName(name));
    const key = kind === 'held' ? 'photo.holdsPosition' : 'photo.mayHoldPosition';
    return names.length > 0 && t(key, { names: formatNames(names), count: names.length });
  });
  return <Warning>{sentences(...lines)}</Warning>;
}

export function FileNotes({ files, composerKey }: { files: ForwardedFiles; composerKey: ComposerKey }): ReactNode {
  const { going, staying, fetchedBytes } = files;
  const isMetered = useIsMetered();
  const bytes = going.reduce((sum, file) => sum + file.size, 0);
  const sizes = going.flatMap(({ size, image }) => (image?.thumbnailId ? [size, PREVIEW_BYTES] : size));
  return (
    <>
      {going.length > 0 && (
        <p className="flex gap-2 text-sm text-ink-soft">
          <Paperclip className="mt-0.5 size-4 shrink-0" />
          {sentences(
            t('forward.filesGo', { count: going.length, size: formatBytes(bytes) }),
            isMetered && fetchedBytes > 0 && t('forward.fetchesFirst', { size: formatBytes(fetchedBytes) }),
          )}
        </p>
      )}
      {(going.length > 0 || staying.some(({ obstacle }) => obstacle === 'costly')) && (
        <SendingCost composerKey={composerKey} bytes={fetchedBytes + costOfUploading(sizes)} />
      )}
      {staying.length > 0 && (
        <Warning>
          {staying.map(({ file, obstacle }) => (
            <p key={file.id}>{t(obstacleKeys[obstacle], { name: file.name })}</p>
          ))}
        </Warning>
      )}
    </>
  );
}
