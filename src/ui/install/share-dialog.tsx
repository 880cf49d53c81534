import { useEffect, useState, type ReactNode } from 'react';
import { clearShared, readShared, type Shared } from '@/browser/shared-items';
import { destinationsFor } from '../channels/destinations';
import { useEngine } from '../engine-context';
import { attachFile } from '../files/use-attaching';
import { PickList } from '../kit/pick-list';
import { attempt, toast } from '../kit/toast';
import { chatPath, navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

/** Puts what another app has shared into a composer. Nothing is sent until the person sends it. */
export function ShareDialog(): ReactNode {
  const engine = useEngine();
  const [query, setQuery] = useState('');
  const [shared, setShared] = useState<Shared | null>();
  useEffect(() => attempt(readShared().then(setShared)), []);

  async function go(channelId: string): Promise<void> {
    if (!shared) return;
    const draft = engine.view.get().drafts.get(channelId) ?? { text: '', replyTo: null };
    await engine.commands.saveDraft(channelId, {
      ...draft,
      text: [draft.text, shared.text].filter(Boolean).join('\n'),
    });
    closeOverlay();
    navigate(chatPath(channelId), { replace: true });
    for (const file of shared.files) await attachFile(engine, channelId, file, toast);
    await clearShared();
  }

  const summary =
    shared && [shared.text.slice(0, 120), ...shared.files.map(({ name }) => name)].filter(Boolean).join(' · ');
  return (
    <Dialog title="Share to" description={shared === null ? 'Nothing is waiting to be shared.' : summary}>
      {shared && (
        <PickList
          label="Channel or person"
          query={query}
          onQuery={setQuery}
          choices={destinationsFor(engine, query, { writableOnly: true, go: (id) => attempt(go(id)) })}
          whenEmpty="Nothing has that in its name."
        />
      )}
    </Dialog>
  );
}
