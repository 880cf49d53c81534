import { directAddressOf, type FileRef } from '@/browser/files/addresses';
import { requestFile } from '@/browser/files/file-request';
import { openFile } from '@/browser/files/shared-downloads';
import { meterBytes } from '@/browser/meter/tally';
import type { Attachment } from '@/domain/messages/files';
import { Observable } from '@/engine/base/observable';
import type { Engine } from '@/engine/engine';
import { guardDownload } from '@/engine/files/download-guard';
import { largestHeldFile } from '@/engine/files/held-files';
import { saveAddress, saveBlob } from '../kit/browser-download';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { explainFileFailure } from './explain-failure';
import type { Playback } from './playback';

// A tab holds all of a download until the browser takes it.
const LARGEST_THROUGH_TAB = 250_000_000;

/** The downloads that the person has asked for, by file id. They go on when their rows are unmounted. */
export const activeSaves = new Observable<ReadonlyMap<string, AbortController>>(new Map());

async function save(engine: Engine, ref: FileRef, { name, size }: Attachment, signal: AbortSignal): Promise<void> {
  const { options } = engine.view.get();
  // The browser's own download would pass the budget unseen.
  const suitsTab = options.metered || size <= largestHeldFile(options);
  if ((suitsTab && size <= LARGEST_THROUGH_TAB) || (await engine.files.holds(ref.id))) {
    const bytes = await openFile(engine.store, ref, signal);
    // A blob address has the page's own origin, so its type must never be one that can run a script.
    return saveBlob(bytes.slice(0, bytes.size, 'application/octet-stream'), name);
  }
  await guardDownload(engine.store)();
  // One byte is requested first, because the browser would not say why its own download fails.
  (await requestFile(ref, { range: '0-0', signal })).cancel();
  meterBytes('files', size);
  saveAddress(directAddressOf(ref.id, { download: true }), name);
}

/** A failure is told, and never thrown. */
async function run(
  engine: Engine,
  { id, name }: Attachment,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  if (activeSaves.get().has(id)) return;
  const stop = new AbortController();
  const status = (): string => engine.sync.link.state.get().status;
  const isOnline = (): boolean => ['online', 'connecting'].includes(status());
  // A metered device knows only that its last sync failed, which may be long ago.
  const isWorthTrying = isOnline() || (engine.view.get().options.metered && status() === 'offline');
  activeSaves.set(new Map(activeSaves.get()).set(id, stop));
  try {
    if (isWorthTrying || (await engine.files.holds(id))) await work(stop.signal);
    else toast(t('file.notOnDevice'));
  } catch (error) {
    if (!stop.signal.aborted) toast(t('file.notDownloaded', { name, reason: explainFileFailure(error, isOnline()) }));
  } finally {
    activeSaves.set(new Map([...activeSaves.get()].filter(([other]) => other !== id)));
  }
}

/** Downloads a file, keeps it for offline use and has the browser save it. */
export function saveFile(engine: Engine, attachment: Attachment, channelId: string): Promise<void> {
  return run(engine, attachment, (signal) => save(engine, { id: attachment.id, channelId }, attachment, signal));
}

/** Downloads a recording whole, and gives it to its player. */
export function fetchToPlay(engine: Engine, playback: Playback): Promise<void> {
  const ref = { id: playback.attachment.id, channelId: playback.message.channelId };
  return run(engine, playback.attachment, async (signal) =>
    playback.playFrom(await openFile(engine.store, ref, signal)),
  );
}
