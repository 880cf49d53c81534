import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { tabCourier } from '@/browser/parcels/tab-parcels';
import { MAX_SCREEN_BYTES } from '@/domain/parcels/frames';
import type { BagItem } from '@/engine/parcels/bag-item';
import { useLink, useView } from '../engine-context';
import { IconButton, TextButton } from '../kit/button';
import { wordRefusal } from '../kit/explain';
import { formatBytes } from '../kit/format';
import { toast } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay } from '../overlays/overlay-host';
import { Avatar } from '../people/avatar';
import { useName } from '../people/names';
import { handOver, HandOverButtons, type Way } from './hand-over-buttons';
import { sizeAsFile } from './parcel-file';
import { useMoment } from '../use-moment';
import { useSharesDevice } from './use-shares-device';

/** `link` is `held` while the person works offline. */
function describeState(
  { state, label, failure, triedAt }: BagItem,
  name: string,
  moment: (time: number) => string,
  link: 'held' | 'up' | 'down',
): string {
  if (state === 'answered') {
    const key = label.kind === 'answer' && label.refusal ? 'carried.refused' : 'carried.delivered';
    return sentences(t(key, { name, time: moment(label.madeAt) }), t('carried.removeOnceOpened'));
  }
  const reason = failure && wordRefusal(failure);
  if (state === 'undeliverable') return sentences(t('carried.undeliverable'), reason);
  const waiting = sentences(t('carried.waiting'), reason);
  if (link === 'held') return sentences(waiting, t('outbox.held'));
  if (link === 'up')
    return sentences(
      waiting,
      triedAt !== undefined && t('carried.lastTry', { time: moment(triedAt) }),
      t('carried.keepsTrying'),
    );
  // Only a browser with background sync delivers while the app is closed.
  return sentences(waiting, t('SyncManager' in globalThis ? 'carried.goesByItself' : 'carried.goesWhenOpen'));
}

function CarriedRow({ item, isOlder }: { item: BagItem; isOlder: boolean }): ReactNode {
  const { key, label, state, size, expiresAt } = item;
  const courier = tabCourier();
  const [name, moment] = [useName(label.accountId), useMoment()];
  const isHeld = useView((view) => view.options.workOffline);
  const isUp = useLink(({ up }) => up);
  const answerTitle = isOlder ? 'carried.olderAnswerFor' : 'carried.answerFor';
  const title = t(state === 'answered' ? answerTitle : 'carried.parcelFrom', { name });
  const fitsScreen = size <= MAX_SCREEN_BYTES;
  const staysHere = useSharesDevice(label.accountId) && state === 'answered';
  const standing = staysHere
    ? t('carried.opensOnUnlock', { name })
    : describeState(item, name, moment, isHeld ? 'held' : isUp ? 'up' : 'down');

  async function passOn(way: Way): Promise<void> {
    const bytes = await courier.bag.bytesOf(key);
    if (bytes) await handOver(way, { bytes, title });
    else toast(t('carried.gone'));
  }
  const askToRemove = (): void =>
    openOverlay(() => (
      <ConfirmDialog
        title={title}
        description={t(state === 'answered' ? 'carried.removeAnswerHint' : 'carried.removeHint', { name })}
        confirmLabel={t('action.remove')}
        onConfirm={() => courier.bag.remove(key)}
      />
    ));
  const buttons = (
    <HandOverButtons
      subject="carried"
      fitsScreen={fitsScreen}
      isNextStep={state === 'answered' && !isOlder}
      onChoose={passOn}
    />
  );

  return (
    <li
      data-testid="carried-parcel"
      data-state={state}
      className="grid grid-cols-1 gap-2 rounded-xl border p-3 text-sm"
    >
      <div className="flex items-center gap-3">
        <Avatar userId={label.accountId} className="size-9" />
        <div className="min-w-0 flex-1">
          <h3 className="font-semibold wrap-anywhere">{title}</h3>
          <p className="text-[0.8125rem] text-ink-soft">
            {t('carried.sizeAndEnd', { size: formatBytes(sizeAsFile(size)), time: moment(expiresAt) })}
          </p>
        </div>
        <IconButton icon={Trash2} label={t('action.removeNamed', { name: title })} onClick={askToRemove} />
      </div>
      <p className={state === 'undeliverable' ? 'text-danger' : undefined}>
        {sentences(standing, !fitsScreen && t('carried.onlyAsFile'))}
      </p>
      {state === 'waiting' && !isHeld && (
        <TextButton className="justify-self-start text-accent-ink" onClick={() => courier.deliverNow()}>
          {t('carried.tryNow')}
        </TextButton>
      )}
      {state === 'answered' ? (
        buttons
      ) : (
        <details>
          <summary className="touch-target cursor-pointer content-center font-medium text-ink-soft">
            {t('carried.passOn')}
          </summary>
          <div className="pt-2">{buttons}</div>
        </details>
      )}
    </li>
  );
}

/** An answer counts from when its parcel was taken, since parcels that wait together are delivered in any order. */
function dateOf({ label, takenAt }: BagItem): number {
  return Math.min(label.madeAt, takenAt);
}

/** Whose parcels and answers this browser holds, newest first. What is in them it cannot know (G15). */
export function CarriedList({ items }: { items: BagItem[] }): ReactNode {
  const sorted = items.toSorted((first, second) => dateOf(second) - dateOf(first));
  const newestAnswerFor = (accountId: string): BagItem | undefined =>
    sorted.find(({ state, label }) => state === 'answered' && label.accountId === accountId);
  return (
    <ul aria-label={t('carried.title')} className="grid grid-cols-1 gap-2">
      {sorted.map((item) => (
        <CarriedRow key={item.key} item={item} isOlder={item !== newestAnswerFor(item.label.accountId)} />
      ))}
    </ul>
  );
}
