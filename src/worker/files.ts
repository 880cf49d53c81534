import { registerRoute } from 'workbox-routing';
import { DIRECT, directAddressOf } from '@/browser/files/addresses';
import { downloadHeaders } from '@/domain/messages/files';
import { findHeld, readHeld } from '@/engine/files/held-files';
import { areFilesStopped } from '@/engine/meter/alarm';
import { readOptions } from '@/engine/store/meta';
import { currentStore } from './current-store';
import { parseByteRange, sliceOf, slicesFrom, type SliceSource } from './file-slices';

// No answer may take long, because Firefox ends this worker after a minute at most, whatever it is doing.

// WebKit's players may take a short range for the end of the file. It leaves a worker alone while a tab is open.
const NEEDS_WHOLE_RANGES = /AppleWebKit/.test(navigator.userAgent) && !/Chrome\//.test(navigator.userAgent);

function streamOf(parts: AsyncIterator<Uint8Array, void>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    pull: async (controller) => {
      const { value } = await parts.next();
      if (value) controller.enqueue(value);
      else controller.close();
    },
  });
}

/** Returns null if neither the device nor the server has the beginning of the range. */
async function answerRange(source: SliceSource, range: string | null, download: boolean): Promise<Response | null> {
  const first = await sliceOf(source, range ?? 'bytes=0-');
  if (!first) return null;
  const { file, start, bytes } = first;
  const isShort = range !== null && !NEEDS_WHOLE_RANGES;
  const end = isShort ? start + bytes.size : (parseByteRange(file.size, range ?? '')?.end ?? file.size);
  const headers = new Headers({ ...downloadHeaders(file, download), 'content-length': String(end - start) });
  if (range) headers.set('content-range', `bytes ${start}-${end - 1}/${file.size}`);
  const body = end === start + bytes.size ? bytes : streamOf(slicesFrom(source, first, end));
  return new Response(body, { status: range ? 206 : 200, headers });
}

async function answer(request: Request, url: URL): Promise<Response> {
  const id = url.pathname.split('/')[2] ?? '';
  const download = url.searchParams.has('download');
  const range = request.headers.get('range');
  // Storage that fails must not keep a file from coming over the network.
  const store = await currentStore().catch(() => null);
  const options = await store?.read(readOptions).catch(() => undefined);
  const isPlayed = request.destination === 'audio' || request.destination === 'video';
  // A metered device downloads a recording in its tab, once the cost is agreed to. A player must not fetch for itself.
  const mayFetch = !options?.metered || !(isPlayed || areFilesStopped(options, Date.now()));

  if (store && (range || isPlayed)) {
    const channelId = mayFetch ? url.searchParams.get('channel') : null;
    const response = await answerRange({ store, id, channelId }, range, download);
    if (response) return response;
  } else if (store) {
    const held = await findHeld(store, id);
    if (held?.isWhole) {
      const headers = { ...downloadHeaders(held, download), 'content-length': String(held.size) };
      return new Response(streamOf(readHeld(store, id, { start: 0, end: held.size })), { headers });
    }
  }
  if (!mayFetch) return Response.error();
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
