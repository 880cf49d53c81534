import { useEffect, useState } from 'react';
import { imageCacheNameOf } from '@/browser/storage/names';
import { useView } from '../engine-context';

/** So that a row which is drawn again shows no initials first. */
const cached = new Set<string>();

/** The address of a person's or the workspace's picture, unless a metered device would have to fetch it. */
export function useFreePicture(address: string | null | undefined): string | null | undefined {
  const accountId = useView((view) => view.options.metered && address?.startsWith('/') && view.accountId);
  const [found, setFound] = useState<string>();
  useEffect(() => {
    // Only the service worker answers from that cache.
    if (!accountId || !address || cached.has(accountId + address) || !navigator.serviceWorker?.controller) return;
    caches.match(address, { cacheName: imageCacheNameOf(accountId) }).then(
      (hit) => hit && cached.add(accountId + address) && setFound(address),
      () => undefined,
    );
  }, [accountId, address]);
  return accountId && address !== found && !cached.has(accountId + address) ? null : address;
}
