import { useEffect, useState, type ReactNode } from 'react';
import { clearShared, readShared, type Shared } from '@/browser/storage/shared-items';
import { cutText } from '@/domain/text/clean';
import { DestinationList } from '../channels/destinations';
import { useEngine } from '../engine-context';
import { attachQueueOf } from '../files/attach-queue';
import { formatList } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { chatPath, navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import type { Found } from '../parcels/receiving';
import { findShared, SharedParcels } from '../parcels/shared-parcels';

/** Two lines at most, which leaves the room to the destinations. */
function Summary({ text, files }: Shared): ReactNode {
  const names = formatList(files.map(({ name }) => name));
  return (
    <>
      <span dir="auto" className="block truncate">
        {cutText(text, 120)}
      </span>
      <span className="block truncate">
        {files.length > 1
          ? t('format.labelled', { label: t('file.count', { count: files.length }), value: names })
          : names}
      </span>
    </>
  );
}

/** Puts what another app has shared into a composer. Nothing is sent until the person sends it. */
export function ShareDialog(): ReactNode {
  const engine = useEngine();
  const [shared, setShared] = useState<Shared | null>();
  const [parcels, setParcels] = useState<Found[]>([]);
  useEffect(() => {
    const read = async (): Promise<void> => {
      const next = await readShared();
      if (next) setParcels(await findShared(next));
      setShared(next);
      // It lies in the clear, and must not be offered to the next person.
      if (engine.ports.database.cipher) await clearShared();
    };
    attempt(read());
  }, [engine]);

  async function go(channelId: string): Promise<void> {
    if (!shared) return;
    const draft = engine.view.get().drafts.get(channelId) ?? { text: '', replyTo: null };
    await engine.commands.saveDraft(channelId, {
      ...draft,
      text: [draft.text, shared.text].filter(Boolean).join('\n'),
    });
    closeOverlay();
    navigate(chatPath(channelId), { replace: true });
    const queue = attachQueueOf(engine, channelId);
    queue.add(shared.files);
    await queue.settled();
    await clearShared();
  }

  if (parcels.length > 0) return <SharedParcels found={parcels} onDecline={() => setParcels([])} />;
  return (
    <Dialog
      title={t('install.shareTo')}
      description={shared === null ? t('install.nothingShared') : shared && <Summary {...shared} />}
    >
      {shared && <DestinationList writableOnly go={(id) => attempt(go(id))} />}
    </Dialog>
  );
}
