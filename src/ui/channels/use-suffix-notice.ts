import { useEffect } from 'react';
import { nameKeyOf } from '@/domain/workspace/names';
import type { Overlay } from '@/engine/view/overlay';
import { useEngine } from '../engine-context';
import { toast } from '../kit/toast';
import { t } from '../language/translate';

/** Returns the names that waiting creations and renames ask for, by channel id. */
function wantedNames({ createdChannels, channelChanges }: Overlay): Map<string, string> {
  const names = new Map<string, string>();
  for (const [id, { name }] of [...createdChannels, ...channelChanges]) if (name) names.set(id, name);
  return names;
}

/** Says so when a channel's name was taken before it reached the server. */
export function useSuffixNotice(): void {
  const { view } = useEngine();
  useEffect(() => {
    let waiting = wantedNames(view.get().overlay);
    return view.subscribe(() => {
      const { overlay, channels } = view.get();
      const before = waiting;
      waiting = wantedNames(overlay);
      for (const [id, wanted] of before) {
        const given = channels.find((channel) => channel.id === id)?.ownName;
        // A rename that is discarded leaves another name too, but no channel with the wanted one.
        const isTaken = channels.some(({ ownName }) => nameKeyOf(ownName) === nameKeyOf(wanted));
        if (!waiting.has(id) && isTaken && given?.startsWith(`${wanted}-`))
          toast(t('channel.nameChanged', { wanted, given }));
      }
    });
  }, [view]);
}
