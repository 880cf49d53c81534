import parseRange from 'range-parser';
import { registerRoute } from 'workbox-routing';
import { downloadHeaders } from '@/domain/files';
import { beginHolding, holdBytes } from '@/engine/files/held-files';
import { PIECE_BYTES, readBytes } from '@/engine/files/pieces';
import { dropHeldFile } from '@/engine/store/cache';
import type { HeldFile } from '@/engine/store/schema';
import type { Store } from '@/engine/store/store';
import { currentStore } from './current-store';

function streamOf(store: Store, file: HeldFile, range: { start: number; end: number }): ReadableStream<Uint8Array> {
  let { start } = range;
  return new ReadableStream({
    pull: async (controller) => {
      if (start >= range.end) return controller.close();
      const end = Math.min(range.end, (Math.floor(start / PIECE_BYTES) + 1) * PIECE_BYTES);
      try {
        controller.enqueue(await readBytes(store, file, { start, end }));
        start = end;
      } catch (error) {
        // So that the next try goes to the server.
        await store.write((transaction) => dropHeldFile(transaction, file.id));
        throw error;
      }
    },
  });
}

function answerFromDevice(store: Store, file: HeldFile, request: Request): Response {
  const headers = new Headers(downloadHeaders(file, new URL(request.url).searchParams.has('download')));
  const ranges = parseRange(file.size, request.headers.get('range') ?? '');
  const range = typeof ranges === 'number' ? undefined : ranges[0];
  const [start, end] = range ? [range.start, range.end + 1] : [0, file.size];
  headers.set('content-length', String(end - start));
  if (range) headers.set('content-range', `bytes ${start}-${end - 1}/${file.size}`);
  return new Response(streamOf(store, file, { start, end }), { status: range ? 206 : 200, headers });
}

/** Null unless it is all of a file, from our own server. A player asks for all of one as a range. */
function wholeFileIn({ ok, headers }: Response): Pick<HeldFile, 'name' | 'type' | 'size'> | null {
  const size = Number(headers.get('content-length') ?? NaN);
  const name = /filename\*=UTF-8''(\S+)/.exec(headers.get('content-disposition') ?? '')?.[1];
  const isWhole = [null, `bytes 0-${size - 1}/${size}`].includes(headers.get('content-range'));
  return ok && name && isWhole && size >= 0
    ? { name: decodeURIComponent(name), type: headers.get('content-type') ?? '', size }
    : null;
}

async function answer(request: Request, url: URL, event: ExtendableEvent): Promise<Response> {
  const id = url.pathname.split('/')[2] ?? '';
  // Storage that fails must not keep a file from coming over the network.
  const store = await currentStore().catch(() => null);
  const held = await store?.read((transaction) => transaction.get('heldFiles', id)).catch(() => undefined);
  if (store && held?.isWhole) {
    const noteUse = store.write(async (transaction) => {
      if (await transaction.get('heldFiles', id)) transaction.put('heldFiles', id, { ...held, usedAt: Date.now() });
    });
    event.waitUntil(noteUse.catch(() => undefined));
    return answerFromDevice(store, held, request);
  }

  const response = await fetch(request);
  const described = wholeFileIn(response);
  // The app names the channel, so that leaving it takes its files off the device too.
  const channelId = url.searchParams.get('channel');
  const file = described && channelId && { ...described, id, channelId };
  if (store && file && (await beginHolding(store, file).catch(() => false))) {
    const { body } = response.clone();
    if (body) event.waitUntil(holdBytes(store, file, body).catch(() => undefined));
  }
  return response;
}

/** What was opened once opens offline. Files live in the account's database, under its cap and its purges. */
export function registerFileRoute(): void {
  registerRoute(
    ({ url, sameOrigin }) => sameOrigin && url.pathname.startsWith('/files/'),
    ({ request, url, event }) => answer(request, url, event),
  );
}
