import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import { isolateFileName } from '@/domain/text/direction';
import { composerOfUpload } from '@/engine/files/composer-key';
import type { Upload } from '@/engine/store/schema';
import { useEngine } from '../engine-context';
import { formatBytes, formatNames } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { attempt, toast } from '../kit/toast';
import { t } from '../language/translate';
import { choosePhotoVersions, hasTwoVersions, rememberedVersions } from './attach-photo';
import { attachQueueOf } from './attach-queue';

function Option({ photos, isOriginal }: { photos: Upload[]; isOriginal: boolean }): ReactNode {
  const engine = useEngine();
  const sizes = photos.map((upload) =>
    upload.photo?.isOriginal === isOriginal
      ? upload.size
      : rememberedVersions(engine, upload)?.[isOriginal ? 'original' : 'shrunk']?.file.size,
  );
  const isKnown = sizes.every((size) => size !== undefined);
  const choose = ([first]: Upload[]): void => {
    if (!first) return;
    if (isOriginal && !isKnown) toast(t('photo.originalGone'));
    const key = composerOfUpload(first);
    attempt(attachQueueOf(engine, key).inTurn(() => choosePhotoVersions(engine, key, isOriginal)));
  };
  return (
    <button
      type="button"
      aria-pressed={photos.every(({ photo }) => photo?.isOriginal === isOriginal)}
      onClick={() => choose(photos)}
      className="touch-target flex min-h-7 flex-wrap items-center justify-center gap-x-1.5 rounded-lg border px-2.5 text-ink-soft hover:bg-ink/5 aria-pressed:border-accent aria-pressed:bg-accent/12 aria-pressed:text-ink"
    >
      <span className="font-medium">{isOriginal ? t('photo.original') : t('photo.smaller')}</span>{' '}
      {isKnown && <span className="tabular-nums">{formatBytes(sizes.reduce((sum, size) => sum + size, 0))}</span>}
    </button>
  );
}

function warningOf(upload: Upload, isChosen: boolean): 'holdsPosition' | 'mayHoldPosition' | 'goesAsItIs' | null {
  if (!upload.photo || upload.photo.position === 'none') return null;
  if (upload.photo.position === 'held') return 'holdsPosition';
  return isChosen ? 'mayHoldPosition' : 'goesAsItIs';
}

const warningKeys = {
  holdsPosition: 'photo.holdsPosition',
  mayHoldPosition: 'photo.mayHoldPosition',
  goesAsItIs: 'photo.goesAsItIs',
} as const;

/** "Smaller" or "Original" for a composer's photos, with what each costs and what an original gives away. */
export function PhotoChoice({ uploads }: { uploads: Upload[] }): ReactNode {
  const engine = useEngine();
  useObservable(engine.files.intake.sources);
  const photos = uploads.filter((upload) => hasTwoVersions(engine, upload));
  const warnings = Object.entries(warningKeys).flatMap(([warning, key]) => {
    const names = uploads
      .filter((upload) => warningOf(upload, photos.includes(upload)) === warning)
      .map(({ name }) => isolateFileName(name));
    return names.length > 0 ? [t(key, { names: formatNames(names), count: names.length })] : [];
  });
  return (
    <div className="px-2 text-[0.8125rem] leading-tight">
      {photos.length > 0 && (
        <div role="group" aria-label={t('photo.sendAs')} className="flex gap-1.5 py-1">
          <Option photos={photos} isOriginal={false} />
          <Option photos={photos} isOriginal />
        </div>
      )}
      <div role="status">
        {warnings.map((warning) => (
          <p key={warning} className="flex gap-1.5 px-1 py-1 wrap-anywhere text-warning">
            <MapPin className="size-4 shrink-0" />
            {warning}
          </p>
        ))}
      </div>
    </div>
  );
}
