import { Package } from 'lucide-react';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { readLocal, writeLocal } from '@/browser/storage/local-storage';
import { MAX_SCREEN_BYTES, secondsOnScreen } from '@/domain/parcels/frames';
import { SECOND } from '@/domain/primitives/time';
import type { ParcelSummary } from '@/engine/parcels/making';
import { useView } from '../engine-context';
import { explain } from '../kit/explain';
import { formatBytes, formatDuration } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { Select } from '../kit/select';
import { sentences, t } from '../language/translate';
import { Switch } from '../overlays/switch';
import { Card, Note } from './card';
import { handOver, HandOverButtons, type Way } from './hand-over-buttons';
import { sizeAsFile } from './parcel-file';
import { useMoment } from '../use-moment';
import { useParcels } from './use-parcels';

const USUAL_ANSWER = 10_000;
const ANSWER_SIZES = [0, USUAL_ANSWER, MAX_SCREEN_BYTES, 200_000, 500_000];
// A one-line message takes about 70 bytes of an answer. This leaves room for longer ones.
const BYTES_A_MESSAGE = 100;
// A draining outbox changes many times a second, and each measure packs all of it.
const MEASURE_DELAY = 150;

interface Measures {
  withFiles?: ParcelSummary;
  without?: ParcelSummary;
  error?: string;
}

function useMeasures(isReady: boolean, answerBytes: number): Measures {
  const parcels = useParcels();
  const outbox = useView((view) => view.outbox);
  const [measures, setMeasures] = useState<Measures>({});
  useEffect(() => {
    if (!isReady) return;
    let isCurrent = true;
    const measure = async (): Promise<Measures> => {
      const withFiles = await parcels.measure({ answerBytes, withFiles: true });
      const without = withFiles.files > 0 ? await parcels.measure({ answerBytes, withFiles: false }) : withFiles;
      return { withFiles, without };
    };
    const timer = setTimeout(() => {
      void measure()
        .catch((error: unknown) => ({ error: explain(error) }))
        .then((next) => isCurrent && setMeasures(next));
    }, MEASURE_DELAY);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [parcels, outbox, isReady, answerBytes]);
  return isReady ? measures : {};
}

/** The size of answer that this person last asked for on this device. */
function useAnswerBytes(): [number, (bytes: number) => void] {
  const key = useView(({ accountId }) => `waypost.${accountId}.parcel-news`);
  const [bytes, setBytes] = useState(
    () => ANSWER_SIZES.find((size) => String(size) === readLocal(key)) ?? USUAL_ANSWER,
  );
  const choose = (next: number): void => {
    writeLocal(key, String(next));
    setBytes(next);
  };
  return [bytes, choose];
}

function NewsChoice({ value, onChange }: { value: number; onChange: (bytes: number) => void }): ReactNode {
  const id = useId();
  const options = Object.fromEntries(
    ANSWER_SIZES.map((size) => [
      size,
      size ? t('parcel.newsAbout', { count: size / BYTES_A_MESSAGE }) : t('parcel.newsNone'),
    ]),
  );
  const hint =
    value === 0
      ? t('parcel.newsNoneHint')
      : sentences(
          t('parcel.newsLimit', { size: formatBytes(value) }),
          t('parcel.newsHint'),
          value > MAX_SCREEN_BYTES
            ? t('parcel.newsByFile')
            : t('parcel.newsByScreen', { duration: formatDuration(secondsOnScreen(value) * SECOND) }),
        );
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <label htmlFor={id} className="flex-1 basis-48 text-sm font-medium">
        {t('parcel.news')}
      </label>
      <Select
        id={id}
        aria-describedby={`${id}-hint`}
        options={options}
        value={value}
        onChange={({ target }) => onChange(Number(target.value))}
      />
      <p id={`${id}-hint`} className="basis-full text-[0.8125rem] text-ink-soft">
        {hint}
      </p>
    </div>
  );
}

function LastHandedOver(): ReactNode {
  const times = useObservable(useParcels().unanswered);
  const moment = useMoment();
  return (
    <div role="status" className="empty:hidden">
      {times.length > 0 && (
        <Note icon={Package} tone="good" title={t('parcel.handedOver', { time: moment(Math.max(...times)) })}>
          <p>{t('parcel.handedOverHint')}</p>
        </Note>
      )}
    </div>
  );
}

function describeContents(summary: ParcelSummary | undefined, wantsNews: boolean): string {
  if (!summary) return t('parcel.sendHint');
  return sentences(
    summary.changes > 0
      ? t('parcel.holds', { count: summary.changes })
      : t(wantsNews ? 'parcel.onlyNews' : 'parcel.nothing'),
    summary.staying > 0 && t('parcel.staying', { count: summary.staying }),
  );
}

/** Makes the person's own parcel. */
export function SendCard({ isReady }: { isReady: boolean }): ReactNode {
  const parcels = useParcels();
  const [answerBytes, setAnswerBytes] = useAnswerBytes();
  const [wantsFiles, setWantsFiles] = useState(true);
  const choices = { answerBytes, withFiles: wantsFiles };
  const { withFiles, without, error } = useMeasures(isReady, answerBytes);
  const summary = wantsFiles ? withFiles : without;

  async function send(way: Way): Promise<void> {
    const made = await parcels.make(
      way === 'screen' ? { ...choices, withFiles: false, maxBytes: MAX_SCREEN_BYTES } : choices,
    );
    const note = sentences(
      made.staying > 0 && t('parcel.staying', { count: made.staying }),
      (made.filesLeft > 0 || Boolean(withFiles?.files)) && t('parcel.noFilesOnScreen'),
      made.changes > 0 && t('parcel.shownCounts'),
    );
    if (await handOver(way, { bytes: made.bytes, title: t('parcel.yours'), note })) await parcels.noteHandedOver(made);
  }

  return (
    <Card title={t('parcel.send')} hint={error ?? describeContents(summary, answerBytes > 0)}>
      <NewsChoice value={answerBytes} onChange={setAnswerBytes} />
      {withFiles && withFiles.files > 0 && (
        <label className="flex min-h-11 items-center gap-3 text-sm">
          <span className="grid flex-1">
            <span className="font-medium">{t('parcel.includeFiles')}</span>
            <span className="text-[0.8125rem] text-ink-soft">{t('parcel.withFilesHint')}</span>
          </span>
          <Switch checked={wantsFiles} onCheckedChange={setWantsFiles} />
        </label>
      )}
      <div className="grid grid-cols-1 gap-1.5">
        <HandOverButtons subject="parcel" disabled={!isReady} onChoose={send} />
        {isReady && (
          <p data-testid="parcel-size" className="min-h-lh text-[0.8125rem] text-ink-soft">
            {summary &&
              sentences(
                t('parcel.size', { size: formatBytes(sizeAsFile(summary.size)) }),
                summary.filesLeft > 0 && t('parcel.filesLeft', { count: summary.filesLeft }),
              )}
          </p>
        )}
      </div>
      <LastHandedOver />
    </Card>
  );
}
