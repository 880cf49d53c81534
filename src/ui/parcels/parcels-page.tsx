import { Info } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { BAG_LIMITS } from '@/engine/parcels/bag';
import type { Readiness } from '@/engine/parcels/readiness';
import { TextButton } from '../kit/button';
import { formatNumber } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { PageHeader } from '../layout/page-header';
import { Note } from './card';
import { CarriedList } from './carried-list';
import { ReceiveCard } from './receive-card';
import { SendCard } from './send-card';
import { useCarried, useParcels } from './use-parcels';

const STEPS = ['parcel.step1', 'parcel.step2', 'parcel.step3'] as const;

const obstacles: Partial<Record<Readiness, PlainKey>> = {
  'needs-https': 'parcel.needsHttps',
  'needs-link': 'parcel.needsLink',
  'signed-out': 'parcel.signedOut',
  'in-review': 'parcel.inReview',
};

function HowItWorks({ onReceiving }: { onReceiving: () => void }): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-2 rounded-xl bg-sunken p-4">
      <h2 className="text-base leading-snug font-semibold">{t('parcel.pitch')}</h2>
      <ol className="grid grid-cols-1 gap-1.5 text-sm">
        {STEPS.map((step, index) => (
          <li key={step} className="flex gap-2.5">
            <span
              aria-hidden
              className="flex size-5 shrink-0 items-center justify-center rounded-full bg-ink/10 text-xs font-semibold"
            >
              {formatNumber(index + 1)}
            </span>
            {t(step)}
          </li>
        ))}
      </ol>
      <TextButton className="-mb-2 text-start text-sm text-accent-ink md:hidden" onClick={onReceiving}>
        {t('parcel.toReceiving')}
      </TextButton>
    </section>
  );
}

function Carrying(): ReactNode {
  const items = useCarried();
  const { items: count, days } = BAG_LIMITS;
  return (
    <section className="grid grid-cols-1 gap-2">
      <h2 className="px-1 text-base font-semibold">{t('carried.title')}</h2>
      {items?.length === 0 && <p className="px-1 text-sm text-ink-soft">{t('carried.none')}</p>}
      {items && items.length > 0 && (
        <>
          <CarriedList items={items} />
          <p className="px-1 text-[0.8125rem] text-ink-soft">
            {t('carried.capacity', { count, duration: t('format.days', { count: days }) })}
          </p>
        </>
      )}
    </section>
  );
}

/** For the author of a parcel and for its carrier. */
export function ParcelsPage(): ReactNode {
  const readiness = useObservable(useParcels().readiness);
  const obstacle = obstacles[readiness];
  const receiving = useRef<HTMLDivElement>(null);
  // Whoever comes with something to pass on sees that first. Nothing moves while the page is open.
  const [cameCarrying] = useState(Boolean(useCarried()?.length));
  return (
    <>
      <PageHeader title={t('parcel.title')} />
      <div className="relative min-h-0 flex-1 overflow-y-auto">
        <div className="mx-auto grid max-w-2xl grid-cols-1 gap-4 p-4">
          {cameCarrying && <Carrying />}
          <HowItWorks onReceiving={() => receiving.current?.scrollIntoView()} />
          {obstacle && <Note icon={Info} tone="warning" title={t(obstacle)} />}
          <SendCard isReady={readiness === 'ready'} />
          <div ref={receiving} className="scroll-mt-4">
            <ReceiveCard disabled={readiness === 'needs-https'} />
          </div>
          {!cameCarrying && <Carrying />}
        </div>
      </div>
    </>
  );
}
