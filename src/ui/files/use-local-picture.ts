import { useEffect, useState } from 'react';
import { inlineKindOf, type Attachment } from '@/domain/messages/files';
import { useEngine, useView } from '../engine-context';

/**
 * An address for the picture of a file that has not been sent, null while it is being read, and undefined
 * if there is no such file. It stays once the file is sent, so the picture does not blink.
 */
export function useLocalPicture({ id, image }: Pick<Attachment, 'id' | 'image'>): string | null | undefined {
  const engine = useEngine();
  const pictureId = image?.thumbnailId ?? id;
  const type = useView((view) => view.uploads.get(pictureId)?.type);
  const isStored = useView((view) => Boolean(view.uploads.get(pictureId)?.sha256));
  const [address, setAddress] = useState<string>();

  useEffect(() => {
    // A blob address has the page's own origin, so it must never be of a type that can run a script.
    if (address || !image || !type || inlineKindOf(type) !== 'image') return;
    let isWanted = true;
    engine.files.readUpload(pictureId).then(
      (blob) => isWanted && setAddress(URL.createObjectURL(new Blob([blob], { type }))),
      // The bytes are not on the device yet, or no longer. The upload's card says which.
      () => undefined,
    );
    return () => void (isWanted = false);
  }, [engine, pictureId, image, type, isStored, address]);
  useEffect(() => () => void (address && URL.revokeObjectURL(address)), [address]);

  return address ?? (type ? null : undefined);
}
