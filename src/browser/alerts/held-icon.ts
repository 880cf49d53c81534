import { toBase64 } from '@/domain/primitives/base64';

const ICON = '/icons/icon-192.png';

/** The app's icon from the precache, as a data address. Given its own address, a worker would fetch it for each notification. */
export async function heldIcon(): Promise<string | undefined> {
  try {
    const bytes = await (await caches.match(ICON, { ignoreSearch: true }))?.arrayBuffer();
    return bytes && `data:image/png;base64,${toBase64(new Uint8Array(bytes))}`;
  } catch {
    // The browser then shows an icon of its own.
    return undefined;
  }
}
