import { useEffect, useState } from 'react';
import { openFile } from '@/browser/files/shared-downloads';
import { inlineKindOf } from '@/domain/messages/files';
import { useEngine, useMayBeOnline } from '../engine-context';
import { explainFileFailure } from './explain-failure';

export interface SentPicture {
  address?: string;
  failure?: string;
  retry: () => void;
}

/** Loads a sent picture from the device or the server. While loading, or without an id, it has no address or failure. */
export function useSentPicture(id: string | null | undefined, channelId: string, claimedType = ''): SentPicture {
  const { store } = useEngine();
  const isOnline = useMayBeOnline();
  const [address, setAddress] = useState<string>();
  const [failed, setFailed] = useState<{ reason: string; wasOnline: boolean }>();
  // A change of the link is a reason to try again.
  if (failed && failed.wasOnline !== isOnline) setFailed(undefined);

  useEffect(() => {
    if (!id || address || failed) return;
    const wanted = new AbortController();
    // A blob address has the page's own origin, so its type must never be one that can run a script.
    // Browsers draw a picture whichever of the safe types it is given.
    const type = inlineKindOf(claimedType) === 'image' ? claimedType : 'image/webp';
    openFile(store, { id, channelId }, wanted.signal).then(
      (bytes) => wanted.signal.aborted || setAddress(URL.createObjectURL(bytes.slice(0, bytes.size, type))),
      (error: unknown) =>
        wanted.signal.aborted || setFailed({ reason: explainFileFailure(error, isOnline), wasOnline: isOnline }),
    );
    return () => wanted.abort();
  }, [store, id, channelId, claimedType, isOnline, address, failed]);
  useEffect(() => () => void (address && URL.revokeObjectURL(address)), [address]);

  return { address, failure: failed?.reason, retry: () => setFailed(undefined) };
}
