import { useEffect, useMemo } from 'react';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import { lastPageOf } from '@/domain/rows/pages';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { routeOf, type Route } from '../navigation';

function requestedIn(route: Route): string | undefined {
  return route.screen === 'chat' ? route.channelId : undefined;
}

function joinedOrGeneral({ channels, channelsById }: View, wanted: string | null): string | undefined {
  if (wanted && channelsById.get(wanted)?.joined) return wanted;
  // A guest may not have `general`.
  return (channels.find(({ general }) => general) ?? channels.find(({ joined }) => joined))?.id;
}

/** Predicts `useCurrentChannelId` before the first render, so that the channel's messages can be read early. */
export function firstChannelOf(view: View): string | undefined {
  return requestedIn(routeOf(location.href)) ?? joinedOrGeneral(view, readLocal(localKeys.lastChannel(view.accountId)));
}

/** The channel in the address, else the last one opened, else `general`. */
export function useCurrentChannelId(route: Route): string | undefined {
  const accountId = useView((view) => view.accountId);
  const storageKey = localKeys.lastChannel(accountId);
  const requested = requestedIn(route);
  const wanted = useMemo(() => requested ?? readLocal(storageKey), [requested, storageKey]);
  const available = useView((view) => joinedOrGeneral(view, wanted));
  const lastPage = useView((view) => lastPageOf(view.channelsById.get(available ?? '')));

  useEffect(() => {
    if (!available || (requested && available !== requested)) return;
    writeLocal(storageKey, available);
    writeLocal(localKeys.lastPage(accountId), String(lastPage));
  }, [available, requested, storageKey, accountId, lastPage]);
  return requested ?? available;
}
