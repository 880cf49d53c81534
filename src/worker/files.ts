import parseRange from 'range-parser';
import { registerRoute } from 'workbox-routing';
import { DIRECT, directAddressOf } from '@/browser/files/addresses';
import { downloadHeaders } from '@/domain/files';
import { findHeld, heldLength, readHeld, readHeldBlob, type FileToHold } from '@/engine/files/held-files';
import type { HeldFile } from '@/engine/store/schema';
import type { Store } from '@/engine/store/store';
import { currentStore } from './current-store';
import { fetchSlice, LARGEST_SLICE, type Slice } from './file-slices';

// No answer may take long, because Firefox ends this worker after a minute at most, whatever it is doing.

function streamOf(store: Store, { id, size }: FileToHold): ReadableStream<Uint8Array> {
  const pieces = readHeld(store, id, { start: 0, end: size });
  return new ReadableStream({
    pull: async (controller) => {
      const { value } = await pieces.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
}

async function readSlice(store: Store, file: HeldFile, rangeHeader: string): Promise<Slice | null> {
  const ranges = parseRange(file.size, rangeHeader);
  const range = typeof ranges === 'number' ? undefined : ranges[0];
  if (!range || range.start >= heldLength(file)) return null;
  const { start } = range;
  const end = Math.min(range.end + 1, start + LARGEST_SLICE, heldLength(file));
  const bytes = await readHeldBlob(store, file.id, { start, end });
  return bytes && { file, start, bytes };
}

function answerWithSlice({ file, start, bytes }: Slice, download: boolean): Response {
  const headers = {
    ...downloadHeaders(file, download),
    'content-length': String(bytes.size),
    'content-range': `bytes ${start}-${start + bytes.size - 1}/${file.size}`,
  };
  return new Response(bytes, { status: 206, headers });
}

async function answer(request: Request, url: URL): Promise<Response> {
  const id = url.pathname.split('/')[2] ?? '';
  const channelId = url.searchParams.get('channel');
  const download = url.searchParams.has('download');
  const range = request.headers.get('range');
  // Storage that fails must not keep a file from coming over the network.
  const store = await currentStore().catch(() => null);
  const held = store && (await findHeld(store, id));

  if (store && range) {
    const slice =
      (held && (await readSlice(store, held, range))) ??
      (channelId && (await fetchSlice(store, { id, channelId }, range)));
    if (slice) return answerWithSlice(slice, download);
  } else if (store && held?.isWhole) {
    const headers = { ...downloadHeaders(held, download), 'content-length': String(held.size) };
    return new Response(streamOf(store, held), { headers });
  }
  // Only an older app asks this way for a picture. Redirected, it would land in the cache of link previews.
  if (request.destination === 'image') return fetch(request);
  return Response.redirect(directAddressOf(id, { download }), 307);
}

/** Files live in the account's database, under its cap and its purges. */
export function registerFileRoute(): void {
  registerRoute(
    ({ url, sameOrigin }) => sameOrigin && url.pathname.startsWith('/files/') && !url.searchParams.has(DIRECT),
    ({ request, url }) => answer(request, url),
  );
}
