import { once } from 'node:events';
import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import parseRange from 'range-parser';
import { downloadHeaders } from '@/domain/messages/files';
import { SECOND } from '@/domain/primitives/time';
import { findMembership } from '../channels/queries';
import type { FileRecord } from '../db/tables';
import { isMissing, StoreUnavailable, type FileStore } from '../files/file-store';
import { findFile } from '../files/queries';
import { messageIdIn } from '../files/used-by';
import { findMessage } from '../messages/queries';
import { readUser, settingsOf } from '../people/people';
import type { Services } from '../services';
import type { Viewer } from '../sync/feed/viewer';
import { contextOf } from './context';
import { refuseDownload } from './download-refusals';

interface Route {
  Params: { id: string };
  Querystring: { download?: string };
}

type Download = FastifyRequest<Route>;

interface Validators {
  etag: string;
  modifiedAt: number;
}

async function mayRead({ db }: Services, viewer: Viewer, file: FileRecord): Promise<boolean> {
  if (file.workspace_id !== viewer.workspaceId) return false;
  if (file.used_by === null) return file.owner_id === viewer.userId;
  const message = await findMessage(db, viewer.workspaceId, messageIdIn(file.used_by));
  return message !== undefined && (await findMembership(db, viewer.userId, message.channel_id))?.active === 1;
}

/** Date.parse finds a date in almost anything, so the form is checked first. NaN fails every comparison. */
function parseHttpDate(header: string | undefined): number {
  return header && /^\w{3,9},? .*\d\d:\d\d:\d\d (GMT|\d{4})$/.test(header) ? Date.parse(header) : NaN;
}

/** RFC 9110, section 13.2.2. */
function failedPrecondition(headers: IncomingHttpHeaders, { etag, modifiedAt }: Validators): 304 | 412 | null {
  const lists = (header: string): boolean => header.split(',').some((tag) => ['*', etag].includes(tag.trim()));
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = headers;
  if (ifMatch ? !lists(ifMatch) : modifiedAt > parseHttpDate(headers['if-unmodified-since'])) return 412;
  const isFresh = ifNoneMatch
    ? lists(ifNoneMatch.replaceAll('W/', ''))
    : modifiedAt <= parseHttpDate(headers['if-modified-since']);
  return isFresh ? 304 : null;
}

/** Null for the whole file, which also answers a malformed request and one for several ranges. */
function wantedRange(
  headers: IncomingHttpHeaders,
  size: number,
  validators: Validators,
): parseRange.Range | 'unsatisfiable' | null {
  const ifRange = headers['if-range'] as string | undefined;
  const isCurrent = !ifRange || ifRange === validators.etag || parseHttpDate(ifRange) === validators.modifiedAt;
  const [, first, last] = /^bytes=(?=-?\d)(\d*)-(\d*)$/i.exec(headers.range ?? '') ?? [];
  if (!isCurrent || first === undefined || (last && Number(last) < Number(first))) return null;
  // range-parser refuses a suffix that is longer than the file, which means all of it.
  if (!first && Number(last) > size) return size > 0 ? { start: 0, end: size - 1 } : null;
  const ranges = parseRange(size, `bytes=${first}-${last}`);
  return typeof ranges === 'number' ? 'unsatisfiable' : (ranges[0] ?? null);
}

/** Waits for the first bytes, since a failure can be answered only until the headers have gone. */
async function openBody(store: FileStore, id: string, range: parseRange.Range | null): Promise<Readable> {
  const body = Readable.from(store.read(id, range ?? undefined), { objectMode: false });
  await once(body, 'readable');
  return body;
}

/** False if the store does not have it. */
async function sendFile(store: FileStore, file: FileRecord, request: Download, reply: FastifyReply): Promise<boolean> {
  const size = await store.sizeOf(file.id);
  if (size === null) return false;
  const validators = { etag: `"${file.sha256}"`, modifiedAt: Math.floor(file.touched_at / SECOND) * SECOND };
  const answer = (status: number): FastifyReply =>
    reply
      .code(status)
      .headers({ etag: validators.etag, 'last-modified': new Date(validators.modifiedAt).toUTCString() });
  const failed = failedPrecondition(request.headers, validators);
  const isHead = request.method === 'HEAD';
  const range = isHead ? null : wantedRange(request.headers, size, validators);
  if (failed) answer(failed).send();
  else if (range === 'unsatisfiable') answer(416).header('content-range', `bytes */${size}`).send();
  else {
    const body = isHead || size === 0 ? undefined : await openBody(store, file.id, range);
    // A reader who has left meanwhile would leave the file open.
    if (reply.raw.destroyed) body?.destroy();
    answer(range ? 206 : 200).headers(downloadHeaders(file, request.query.download !== undefined));
    if (range) reply.header('content-range', `bytes ${range.start}-${range.end}/${size}`);
    reply.header('content-length', range ? range.end - range.start + 1 : size).send(body);
  }
  return true;
}

export function downloadRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  app.route<Route>({
    // Fastify's own HEAD would run the GET, and read the file to its end.
    method: ['GET', 'HEAD'],
    url: '/files/:id',
    compress: false,
    handler: async (request, reply) => {
      const { session } = await contextOf(services, request);
      if (!session) return refuseDownload(reply, 'signedOut', 'auto');
      const refuse = async (reason: 'unknown' | 'lost' | 'storeDown'): Promise<FastifyReply> =>
        refuseDownload(reply, reason, settingsOf(await readUser(services.db, session.userId))['general.language']);
      const file = await findFile(services.db, request.params.id, services.now());
      if (!file?.sha256 || !(await mayRead(services, session, file))) return refuse('unknown');
      try {
        if (!(await sendFile(services.fileStore, file, request, reply))) return await refuse('lost');
      } catch (error) {
        if (isMissing(error)) return refuse('lost');
        if (!(error instanceof StoreUnavailable)) throw error;
        request.log.error({ err: error }, 'A download failed');
        return refuse('storeDown');
      }
      return reply;
    },
  });
  done();
}
