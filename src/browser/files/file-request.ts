import { SECOND } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { beginHolding, holdBytes, type FileToHold } from '@/engine/files/held-files';
import { StorageError } from '@/engine/store/storage-error';
import type { Store } from '@/engine/store/store';
import { meteredFetch } from '../meter/metered-fetch';
import { meterBytes } from '../meter/tally';
import { directAddressOf, type FileRef } from './addresses';

const LONGEST_SILENCE = 60 * SECOND;

/** The link failed, or something other than the server answered. */
export class UnreachableError extends CodedError {
  constructor() {
    super('INTERNAL', 'failure.unreachable');
  }
}

export interface FileAnswer {
  /** Its size is NaN if a proxy has withheld the length. */
  file: FileToHold;
  /** Where the body begins, which is 0 if a proxy has ignored the range. */
  start: number;
  /** The next bytes of the body, or undefined at its end. */
  read: () => Promise<Uint8Array<ArrayBuffer> | undefined>;
  cancel: () => void;
}

function failureOf(status: number): CodedError {
  if (status === 404) return new CodedError('NOT_FOUND', 'file.gone');
  return status === 401 ? new CodedError('UNAUTHENTICATED', 'file.needsSignIn') : new UnreachableError();
}

/** Asks the server itself for a file, or for a `range` such as `100-`. Rejects with a sentence for the person. */
export async function requestFile(
  { id, channelId }: FileRef,
  { range, signal }: { range?: string; signal?: AbortSignal },
): Promise<FileAnswer> {
  const request = new AbortController();
  const cancel = (): void => request.abort();
  signal?.throwIfAborted();
  signal?.addEventListener('abort', cancel, { signal: request.signal });
  const fail = (): never => {
    signal?.throwIfAborted();
    throw new UnreachableError();
  };

  const { ok, status, headers, body } = await meteredFetch('files', directAddressOf(id), {
    headers: range ? { range: `bytes=${range}` } : {},
    redirect: 'error',
    signal: request.signal,
  }).catch(fail);
  // A captive portal's page has no file name, which tells it from our server's answer.
  const name = /filename\*=UTF-8''(\S+)/.exec(headers.get('content-disposition') ?? '')?.[1];
  if (!ok || !name) {
    cancel();
    throw failureOf(status);
  }

  const wholeLength = headers.has('content-encoding') ? null : headers.get('content-length');
  const [, start = 0, size = wholeLength ?? NaN] = /(\d+)-\d+\/(\d+)/.exec(headers.get('content-range') ?? '') ?? [];
  const type = headers.get('content-type') ?? '';
  const reader = body?.getReader();
  return {
    file: { id, channelId, name: decodeURIComponent(name), type, size: Number(size) },
    start: Number(start),
    read: async () => {
      const silence = setTimeout(cancel, LONGEST_SILENCE);
      const chunk = await reader
        ?.read()
        .catch(fail)
        .finally(() => clearTimeout(silence));
      meterBytes('files', chunk?.value?.length ?? 0);
      return chunk?.value;
    },
    cancel,
  };
}

/** Keeps what has come, if the file may be kept. Storage that fails must not fail the download. */
export async function keepBytes(store: Store, file: FileToHold, start: number, bytes: Blob): Promise<void> {
  try {
    if (start === 0) await beginHolding(store, file);
    await holdBytes(store, file.id, start, new Uint8Array(await bytes.arrayBuffer()));
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
  }
}
