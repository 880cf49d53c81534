import { toBase64 } from '@/domain/primitives/base64';
import { MINUTE } from '@/domain/primitives/time';
import { RELEASE_PATH, releaseSchema, type Release, type ReleaseFile } from '@/domain/protocol/release';

// Those of a request and its answer together, over HTTP/1.1.
const HEADER_BYTES = 1_200;
const LONGEST_SILENCE = MINUTE;

/** Workbox's name for it. The next worker installs without fetching what it finds there. */
function openPrecache(): Promise<Cache> {
  return caches.open(`workbox-precache-v2-${location.origin}/`);
}

export function costOf(files: ReleaseFile[]): number {
  return files.reduce((sum, { sent }) => sum + sent + HEADER_BYTES, 0);
}

export async function fetchNewestRelease(signal = AbortSignal.timeout(LONGEST_SILENCE)): Promise<Release> {
  const response = await fetch(RELEASE_PATH, { signal });
  return releaseSchema.parse(await response.json());
}

export async function filesLacking({ files }: Release): Promise<ReleaseFile[]> {
  const held = new Set((await (await openPrecache()).keys()).map(({ url }) => url));
  return files.filter(({ url }) => !held.has(location.origin + url));
}

/** Checks the hash itself, since with `integrity` the browser would tell of no progress. */
export async function fetchReleaseFile(
  file: ReleaseFile,
  signal: AbortSignal,
  onProgress: (bytes: number) => void,
): Promise<Response> {
  const silence = new AbortController();
  const giveUp = (): void => silence.abort();
  let timer = setTimeout(giveUp, LONGEST_SILENCE);
  signal.throwIfAborted();
  signal.addEventListener('abort', giveUp);
  try {
    const response = await fetch(file.url, { signal: silence.signal });
    let received = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform: (part, output): void => {
        clearTimeout(timer);
        timer = setTimeout(giveUp, LONGEST_SILENCE);
        received += part.length;
        onProgress(costOf([file]) * Math.min(1, received / file.size));
        output.enqueue(part);
      },
    });
    const content = await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
    const hash = toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', content)));
    if (`sha256-${hash}` !== file.integrity) throw new Error(`${file.url} is not the file of this release.`);
    return new Response(content, { headers: response.headers });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  }
}

export async function keepReleaseFile({ url }: ReleaseFile, response: Response): Promise<void> {
  await (await openPrecache()).put(url, response);
}

/** Resolves once the newest worker waits to take over. */
export async function installNewestWorker(): Promise<void> {
  const registration = await navigator.serviceWorker.ready;
  await registration.update();
  const { installing } = registration;
  if (!installing) return;
  await new Promise((resolve) => installing.addEventListener('statechange', resolve));
  if (installing.state === 'redundant') throw new Error('The worker could not install.');
}
