import { useEffect, useState } from 'react';
import { inlineKindOf } from '@/domain/messages/files';
import { useEngine, useView } from '../engine-context';

/**
 * An address for a picture that has not been sent, null while it is being read, and undefined if there is no such
 * upload. It stays once the file is sent, so the picture does not blink.
 */
export function useLocalPicture(id: string | null): string | null | undefined {
  const engine = useEngine();
  const type = useView((view) => (id ? view.uploads.get(id)?.type : undefined));
  const isStored = useView((view) => Boolean(id && view.uploads.get(id)?.sha256));
  const [address, setAddress] = useState<string>();

  useEffect(() => {
    // A blob address has the page's own origin, so it must never be of a type that can run a script.
    if (address || !id || !type || inlineKindOf(type) !== 'image') return;
    let isWanted = true;
    engine.files.readUpload(id).then(
      (blob) => isWanted && setAddress(URL.createObjectURL(new Blob([blob], { type }))),
      // The bytes are not on the device yet, or no longer. The upload's card says which.
      () => undefined,
    );
    return () => void (isWanted = false);
  }, [engine, id, type, isStored, address]);
  useEffect(() => () => void (address && URL.revokeObjectURL(address)), [address]);

  return address ?? (type ? null : undefined);
}
