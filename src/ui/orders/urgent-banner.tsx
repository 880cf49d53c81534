import { Siren } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import type { OrderView } from '@/engine/view/orders';
import { useFullName } from '../channels/channel-name';
import { useChannel, useMessagesAt, useSetting, useView } from '../engine-context';
import { messageIn } from '../inbox/pointed-message';
import { t } from '../language/translate';
import { MessageSummary } from '../messages/message-summary';
import { Link, useRoute } from '../navigation';

// One that arrives before the person's eyes may be answered by that alone, and must not jolt the page.
const DELAY = SECOND;

function Notice({ newest, count }: { newest: OrderView; count: number }): ReactNode {
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsDue(true), DELAY);
    return () => clearTimeout(timer);
  }, []);
  const channel = useFullName(useChannel(newest.channelId));
  const message = messageIn(useMessagesAt([newest])[0]);
  const showsText = useSetting('chat.messagePreview');
  if (!isDue) return null;
  return (
    <div role="alert" className="bg-danger text-sm text-on-danger">
      <Link
        href="/inbox"
        className="flex min-h-11 items-center gap-2.5 px-4 py-1 outline-current -outline-offset-4 md:justify-center"
      >
        <Siren className="size-4.5 shrink-0" />
        <span className="flex min-w-0 gap-x-2.5 max-md:flex-1 max-md:flex-col">
          <span className="shrink-0 truncate font-bold">
            {count > 1 ? t('order.urgentCount', { count }) : t('order.urgentIn', { channel })}
          </span>
          <span className="flex min-w-0">{message && showsText && <MessageSummary message={message} />}</span>
        </span>
        <span className="shrink-0 font-semibold underline underline-offset-2">{t('action.show')}</span>
      </Link>
    </div>
  );
}

/** On every screen while something urgent is outstanding, except where that is at the top anyway. */
export function UrgentBanner(): ReactNode {
  // Renders again whenever the address changes.
  useRoute();
  const urgent = [...useView((view) => view.orders).values()].filter((order) => order.urgent && order.isOutstanding);
  const [newest] = urgent.sort((first, second) => second.askedAt - first.askedAt);
  const isListed = location.pathname + location.search === '/inbox';
  return newest && !isListed && <Notice newest={newest} count={urgent.length} />;
}
