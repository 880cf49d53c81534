import { createContext, use, useEffect, useMemo, useSyncExternalStore } from 'react';
import type { Session } from '@/browser/account/session';
import { pageOf } from '@/domain/rows/pages';
import type { SettingKey, Settings } from '@/domain/workspace/settings';
import { haveSameItems } from '@/engine/base/same-items';
import type { Engine } from '@/engine/engine';
import type { LinkState } from '@/engine/sync/connection/link';
import type { ChannelView } from '@/engine/view/channel-view';
import { looksTheSame, messageViewAt, type MessageView } from '@/engine/view/message-view';
import type { MessagePointer } from '@/engine/view/pointers';
import type { View } from '@/engine/view/view';

export const EngineContext = createContext<{ engine: Engine; session: Session } | null>(null);

export function useSignedIn(): { engine: Engine; session: Session } {
  const signedIn = use(EngineContext);
  if (!signedIn) throw new Error('This component needs a signed-in account.');
  return signedIn;
}

export function useEngine(): Engine {
  return useSignedIn().engine;
}

/** `select` must return a part of the view or a primitive, never a new object. */
export function useView<Selected>(select: (view: View) => Selected): Selected {
  const { view } = useEngine();
  return useSyncExternalStore(view.subscribe, () => select(view.get()));
}

export function useSetting<Key extends SettingKey>(key: Key): Settings[Key] {
  return useView((view) => view.settings[key]);
}

export function useChannel(channelId: string | undefined): ChannelView | undefined {
  return useView((view) => view.channelsById.get(channelId ?? ''));
}

export function useLink<Selected>(select: (link: LinkState) => Selected): Selected {
  const { state } = useEngine().sync.link;
  return useSyncExternalStore(state.subscribe, () => select(state.get()));
}

/** True while connecting too, so that no screen says "offline" before that is known. */
export function useMayBeOnline(): boolean {
  return useLink(({ status }) => status === 'online' || status === 'connecting');
}

export function useIsMetered(): boolean {
  return useView((view) => view.options.metered);
}

export function useIsCatchingUp(): boolean {
  const { progress } = useEngine().sync;
  const isUnfinished = useSyncExternalStore(progress.subscribe, () => progress.get() !== null);
  return useLink(({ status }) => status === 'online') && isUnfinished;
}

export function useIsArchived(channelId: string): boolean {
  return useView((view) => view.channelsById.get(channelId)?.archived ?? false);
}

type Pointed = MessageView | 'missing' | undefined;

/** A selector whose messages stay the same objects while they look the same. */
function selectorOf(pointers: MessagePointer[]): (view: View) => Pointed[] {
  let last: { view: View; found: Pointed[] } | undefined;
  return (view) => {
    if (view === last?.view) return last.found;
    const found = pointers.map((pointer, index) => {
      const [before, now] = [last?.found[index], messageViewAt(view, pointer)];
      return typeof before === 'object' && typeof now === 'object' && looksTheSame(before, now) ? before : now;
    });
    last = { view, found: last && haveSameItems(last.found, found) ? last.found : found };
    return last.found;
  };
}

/** Undefined while a message is being read. One that is `missing` from the device is fetched when there is a link. */
export function useMessagesAt(pointers: MessagePointer[]): Pointed[] {
  const { messages } = useEngine();
  const json = JSON.stringify(
    pointers.map(({ channelId, messageId, position }) => ({ channelId, messageId, position })),
  );
  const wanted = useMemo(() => JSON.parse(json) as MessagePointer[], [json]);
  useEffect(() => {
    const pages = wanted.flatMap(({ channelId, position }) =>
      position === null ? [] : [{ channelId, page: pageOf(position), needs: position }],
    );
    return messages.watchPages(pages);
  }, [messages, wanted]);
  return useView(useMemo(() => selectorOf(wanted), [wanted]));
}
