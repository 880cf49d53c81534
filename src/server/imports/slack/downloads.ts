import type { PlainKey } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { isSlackFileAddress, type FileHosts } from './file-hosts';

const MAX_REDIRECTS = 5;
/** In a row, without a new byte. */
const MAX_FAILURES = 5;
const LONGEST_WAIT = 60_000;
const LONGEST_DOWNLOAD = 3_600_000;
// With the network down, thousands of files would each wait out their retries.
const MAX_UNANSWERED_FILES = 3;

interface RemoteFile {
  address: string;
  /** As the export gives it, which for a picture may not be what Slack serves. */
  size: number | undefined;
}

/** What one file's attempts have learned. */
interface Progress {
  received: number;
  wasAnswered: boolean;
  retryAfter: number;
  /** Of the answer that gave the first bytes. Later ones must be of the same file. */
  version?: { etag: string | null; length: number | undefined };
}

/** Says nothing of the request or of its cause, either of which may hold the token. */
function givingUp(reason: PlainKey): CodedError {
  return new CodedError('NOT_FOUND', reason);
}

function isSignInPage({ headers }: Response, file: RemoteFile): boolean {
  if (!headers.get('content-type')?.toLowerCase().startsWith('text/html')) return false;
  return (
    !headers.get('content-disposition')?.startsWith('attachment') && headers.get('content-length') !== String(file.size)
  );
}

/** Where in the file an answer begins, and the whole file's length if it says. */
function extentOf({ status, headers }: Response): { start: number; length: number | undefined } {
  if (status === 200) {
    const length = headers.has('content-encoding') ? null : headers.get('content-length');
    return { start: 0, length: length === null ? undefined : Number(length) };
  }
  const [, start, length] = /^bytes (\d+)-\d+\/(\d+)?/.exec(headers.get('content-range') ?? '') ?? [];
  return { start: Number(start ?? Infinity), length: length === undefined ? undefined : Number(length) };
}

/** Fetches an export's files from Slack. A broken download goes on where it stopped. */
export class Downloads {
  #unansweredFiles = 0;

  constructor(private readonly hosts: FileHosts) {}

  async *read(file: RemoteFile, stop: AbortSignal): AsyncGenerator<Uint8Array> {
    if (this.#unansweredFiles >= MAX_UNANSWERED_FILES) throw givingUp('importSkip.slackFileUnreachable');
    const progress: Progress = { received: 0, wasAnswered: false, retryAfter: 0 };
    const endsAt = performance.now() + LONGEST_DOWNLOAD;
    for (let failures = 0; ;) {
      const before = progress.received;
      try {
        yield* this.#attempt(file, progress, stop, endsAt);
        return;
      } catch (error) {
        stop.throwIfAborted();
        if (error instanceof CodedError) throw error;
      }
      failures = progress.received > before ? 0 : failures + 1;
      if (failures >= MAX_FAILURES) break;
      await this.hosts.wait(Math.min(LONGEST_WAIT, Math.max(progress.retryAfter, 500 * 2 ** failures)), stop);
    }
    if (!progress.wasAnswered) this.#unansweredFiles++;
    throw givingUp('importSkip.slackFileUnreachable');
  }

  /** Throws a refusal if another attempt would not help, and any other error if it might. */
  async *#attempt(file: RemoteFile, progress: Progress, stop: AbortSignal, endsAt: number): AsyncGenerator<Uint8Array> {
    stop.throwIfAborted();
    const request = new AbortController();
    const abort = (): void => {
      request.abort();
    };
    // Only the wait for the host counts, not the time that the caller takes over a chunk.
    const inTime = <Value>(answer: Promise<Value>): Promise<Value> => {
      const timer = setTimeout(abort, this.hosts.deadline);
      return answer.finally(() => {
        clearTimeout(timer);
      });
    };
    stop.addEventListener('abort', abort);
    try {
      const response = await inTime(this.#follow(file.address, progress.received, request.signal));
      let position = this.#accept(response, file, progress);
      const body = (response.body as ReadableStream<Uint8Array>).getReader();
      for (let next = await inTime(body.read()); !next.done; next = await inTime(body.read())) {
        if (performance.now() > endsAt) throw givingUp('importSkip.slackFileUnreachable');
        // A host that ignores the range sends again what is already here.
        const fresh = next.value.subarray(Math.max(0, progress.received - position));
        position += next.value.length;
        progress.received += fresh.length;
        if (fresh.length > 0) yield fresh;
      }
      if (position < (progress.version?.length ?? progress.received)) throw new Error('Cut short');
    } finally {
      stop.removeEventListener('abort', abort);
      abort();
    }
  }

  async #follow(first: string, from: number, signal: AbortSignal): Promise<Response> {
    const headers = { 'accept-encoding': 'identity', ...(from > 0 && { range: `bytes=${from}-` }) };
    let address = first;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if (!isSlackFileAddress(address)) {
        // A token that has expired leads to the workspace's own sign-in page.
        const isSignIn = /^https:\/\/(?:[\w-]+\.)*slack\.com\//.test(address);
        throw givingUp(isSignIn ? 'importSkip.slackFileSignIn' : 'importSkip.slackFileElsewhere');
      }
      const response = await this.hosts.fetch(new URL(address), { headers, signal, redirect: 'manual' });
      this.#unansweredFiles = 0;
      const location = response.status >= 300 && response.status < 400 && response.headers.get('location');
      if (!location) return response;
      await response.body?.cancel();
      address = URL.parse(location, address)?.href ?? '';
    }
    throw givingUp('importSkip.slackFileUnreachable');
  }

  /** Returns where in the file the answer's bytes begin. */
  #accept(response: Response, file: RemoteFile, progress: Progress): number {
    const { status, headers } = response;
    progress.wasAnswered = true;
    progress.retryAfter = Number(headers.get('retry-after')) * 1000 || 0;
    if (status === 408 || status === 429 || status >= 500) throw new Error('Busy');
    if (status === 404 || status === 410) throw givingUp('importSkip.slackFileDeleted');
    if (status === 401 || status === 403 || isSignInPage(response, file)) throw givingUp('importSkip.slackFileSignIn');
    if (status !== 200 && status !== 206) throw givingUp('importSkip.slackFileUnreachable');

    const { start, length } = extentOf(response);
    const version = { etag: headers.get('etag'), length };
    const first = progress.received > 0 && progress.version ? progress.version : version;
    const hasChanged = first.etag !== version.etag || (first.length ?? length) !== (length ?? first.length);
    if (hasChanged || start > progress.received) throw givingUp('importSkip.slackFileUnreachable');
    progress.version = { etag: first.etag, length: first.length ?? length };
    return start;
  }
}
