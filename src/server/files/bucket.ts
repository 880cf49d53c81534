import type { IncomingHttpHeaders } from 'node:http';
import type { BucketAddress } from './bucket-address';
import { bodyOf, BucketRequests, StoreRefusal, textOf, type BucketRequest } from './bucket-requests';
import { StoreUnavailable, type ByteRange, type Chunks } from './file-store';

/** About the most that one transfer holds in memory. S3 takes no part under 5 MiB but the last. */
export const PART_BYTES = 8 * 1024 ** 2;
// S3 takes 10,000 parts, so they grow: the first thousand hold 8 GiB, and all of them 430 GiB.
const PARTS_OF_ONE_SIZE = 1_000;

interface Listed {
  key: string;
  size: number;
}

/** Keys and ids hold nothing that XML escapes. */
function textsIn(xml: string, tag: string): string[] {
  return [...xml.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs'))].map(([, text = '']) => text);
}

/** An error can come with status 200, and so can the page of something that is no store. */
function requireDocument(xml: string, root: string): string {
  if (xml.includes(`<${root}`)) return xml;
  throw new StoreRefusal(200, xml.includes('<Code>') ? xml : '<Code>NotAnAnswerOfS3</Code>');
}

function refusedAs(error: unknown, reason: string): boolean {
  return error instanceof StoreRefusal && error.reason === reason;
}

/** All but the last are full. There is at least one. */
async function* inParts(source: Chunks): AsyncIterable<{ body: Buffer; isLast: boolean }> {
  const held: Buffer[] = [];
  let [length, count] = [0, 0];
  for await (const chunk of source) {
    if (length >= PART_BYTES * (1 + Math.floor(count / PARTS_OF_ONE_SIZE))) {
      yield { body: Buffer.concat(held.splice(0)), isLast: false };
      [length, count] = [0, count + 1];
    }
    held.push(chunk);
    length += chunk.length;
  }
  yield { body: Buffer.concat(held), isLast: true };
}

/** The objects below one prefix of an S3 bucket. Only the store's own word that a key is absent counts as that. */
export class Bucket {
  readonly #requests: BucketRequests;
  readonly #prefix: string;

  constructor(address: BucketAddress) {
    this.#requests = new BucketRequests(address);
    this.#prefix = address.prefix;
  }

  /** Those whose keys begin so. */
  async list(start: string): Promise<Listed[]> {
    const listed: Listed[] = [];
    for (let after = {}; ;) {
      const query = { 'list-type': '2', prefix: this.#prefix + start, ...after };
      const xml = requireDocument((await this.#ask({ method: 'GET', query })).text, 'ListBucketResult');
      for (const entry of textsIn(xml, 'Contents')) {
        const [key = ''] = textsIn(entry, 'Key');
        listed.push({ key: key.slice(this.#prefix.length), size: Number(textsIn(entry, 'Size')[0]) });
      }
      const [token] = textsIn(xml, 'NextContinuationToken');
      if (!token || textsIn(xml, 'IsTruncated')[0] !== 'true') return listed;
      after = { 'continuation-token': token };
    }
  }

  async sizeOf(key: string): Promise<number | null> {
    try {
      return Number((await this.#ask({ method: 'HEAD', key })).headers['content-length'] ?? 0);
    } catch (error) {
      if (!(error instanceof StoreRefusal && error.status === 404)) throw error;
      // With no body, this 404 could as well be about the bucket, or come from a proxy.
      return (await this.list(key)).find((each) => each.key === key)?.size ?? null;
    }
  }

  /** A store ends a connection that a slow reader leaves idle, so one that breaks after some bytes is taken up again. */
  async *read(key: string, range?: ByteRange): AsyncIterable<Buffer> {
    for (let position = range?.start ?? 0; position <= (range?.end ?? Infinity);) {
      const start = position;
      const headers = range || start > 0 ? { range: `bytes=${start}-${range?.end ?? ''}` } : undefined;
      try {
        const response = await this.#requests.send({ method: 'GET', key, headers });
        if (start > 0 && response.statusCode !== 206) {
          response.destroy();
          throw new StoreUnavailable('The store at FILES_URL does not answer ranges.');
        }
        for await (const chunk of bodyOf(response)) {
          position += chunk.length;
          yield chunk;
        }
        return;
      } catch (error) {
        if (error instanceof StoreRefusal && error.status === 416) return;
        if (refusedAs(error, 'NoSuchKey')) throw Object.assign(new Error(`There is no ${key}.`), { code: 'ENOENT' });
        if (position === start) throw error;
      }
    }
  }

  /** The object appears whole or not at all. */
  async put(key: string, source: Chunks): Promise<void> {
    let uploadId: string | undefined;
    const parts: string[] = [];
    try {
      for await (const { body, isLast } of inParts(source)) {
        if (isLast && !uploadId) return void (await this.#ask({ method: 'PUT', key, body }));
        uploadId ??= await this.#beginParts(key);
        const partNumber = String(parts.length + 1);
        const { headers } = await this.#ask({ method: 'PUT', key, query: { partNumber, uploadId }, body });
        parts.push(`<Part><PartNumber>${partNumber}</PartNumber><ETag>${headers.etag ?? ''}</ETag></Part>`);
      }
      const body = Buffer.from(`<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`);
      const { text } = await this.#ask({ method: 'POST', key, query: { uploadId: uploadId ?? '' }, body });
      requireDocument(text, 'CompleteMultipartUploadResult');
    } catch (error) {
      // After an outage, the next attempt or the removal drops them.
      if (uploadId && !(error instanceof StoreUnavailable)) await this.dropParts(key);
      throw error;
    }
  }

  async delete(key: string): Promise<void> {
    await this.#ask({ method: 'DELETE', key }).catch((error: unknown) => {
      if (!refusedAs(error, 'NoSuchKey')) throw error;
    });
  }

  /** What a `put` that broke off has left, which no listing of objects shows and the store charges for. */
  async dropParts(key: string): Promise<void> {
    const { text } = await this.#ask({ method: 'GET', query: { uploads: '', prefix: this.#prefix + key } });
    for (const upload of textsIn(text, 'Upload')) {
      const [uploadId] = textsIn(upload, 'UploadId');
      if (!uploadId || textsIn(upload, 'Key')[0] !== this.#prefix + key) continue;
      await this.#ask({ method: 'DELETE', key, query: { uploadId } }).catch((error: unknown) => {
        if (!refusedAs(error, 'NoSuchUpload')) throw error;
      });
    }
  }

  async #beginParts(key: string): Promise<string> {
    await this.dropParts(key);
    const { text } = await this.#ask({ method: 'POST', key, query: { uploads: '' } });
    return textsIn(requireDocument(text, 'UploadId'), 'UploadId')[0] ?? '';
  }

  async #ask(request: BucketRequest): Promise<{ headers: IncomingHttpHeaders; text: string }> {
    const response = await this.#requests.send(request);
    return { headers: response.headers, text: await textOf(response) };
  }
}
