import { useEffect } from 'react';
import { useEngine } from '../engine-context';
import { isolate } from '../kit/format';
import { toast } from '../kit/toast';

/** Says so when a new channel's name was taken before it reached the server. */
export function useSuffixNotice(): void {
  const { view } = useEngine();
  useEffect(() => {
    let waiting = view.get().overlay.createdChannels;
    return view.subscribe(() => {
      const { overlay, channels } = view.get();
      for (const [id, { name }] of waiting) {
        const given = overlay.createdChannels.has(id)
          ? name
          : (channels.find((channel) => channel.id === id)?.name ?? name);
        if (given !== name)
          toast(`The name ${isolate(name)} was taken meanwhile, so your channel is called ${isolate(given)}.`);
      }
      waiting = overlay.createdChannels;
    });
  }, [view]);
}
