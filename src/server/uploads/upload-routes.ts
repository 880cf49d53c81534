import type { ServerResponse } from 'node:http';
import { Metadata, Server } from '@tus/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { v7 as uuidv7 } from 'uuid';
import { fileIdSchema } from '@/domain/messages/files';
import { QUOTA_HEADER } from '@/domain/workspace/quotas';
import { outageOf } from '../db/outage';
import { StoreUnavailable } from '../files/file-store';
import { contextOf } from '../http/context';
import { refuseOtherOrigins } from '../http/origin';
import { inEnglish } from '../language/wording';
import { QuotaError } from '../quotas/claim-room';
import { RateLimitError } from '../runtime/rate-limits';
import type { Services } from '../services';
import type { Viewer } from '../sync/feed/viewer';
import { Concatenation } from './concatenation';
import { UploadError, uploadErrors } from './upload-errors';
import { uploadLocker } from './upload-locker';
import { UploadStore } from './upload-store';

// What the route has established, handed on to the hooks of @tus/server, which only see the request.
const VIEWER_HEADER = 'x-waypost-viewer';
const CONCAT_HEADER = 'x-waypost-concat';

const TUS_VERSION = '1.0.0';
const METHODS = ['OPTIONS', 'POST', 'HEAD', 'PATCH', 'DELETE'];

type UploadRequest = FastifyRequest<{ Params: { id?: string } }>;

/** For clients that cannot send PATCH or DELETE. Both Fastify and @tus/server read the method from the raw request. */
function applyMethodOverride({ raw }: FastifyRequest): void {
  const method = raw.headers['x-http-method-override']?.toString().toUpperCase();
  // An answer to a real HEAD or OPTIONS must not be that of a write.
  if (!method || raw.method === 'HEAD' || raw.method === 'OPTIONS') return;
  if (!METHODS.includes(method)) throw uploadErrors.method();
  raw.method = method;
}

/** A join without the header has always been accepted. @tus/server refuses any other request that lacks it. */
function requireKnownVersion({ headers }: FastifyRequest): void {
  if ((headers['tus-resumable'] ?? TUS_VERSION) !== TUS_VERSION) throw uploadErrors.version();
}

function readMetadata({ headers }: FastifyRequest): Record<string, string | null> | undefined {
  try {
    return headers['upload-metadata'] ? Metadata.parse(String(headers['upload-metadata'])) : undefined;
  } catch {
    throw uploadErrors.invalid('Upload-Metadata is not valid.');
  }
}

function chooseId(metadata: Record<string, string | null> | undefined): string {
  const parsed = fileIdSchema.safeParse(metadata?.id ?? uuidv7());
  if (!parsed.success) throw uploadErrors.invalid(parsed.error.issues[0]?.message ?? '');
  return parsed.data;
}

/** Serves tus 1.0 at /uploads. Each upload is its owner's alone. */
export function uploadRoutes(
  app: FastifyInstance,
  { services, publicUrl }: { services: Services; publicUrl: URL | undefined },
  done: () => void,
): void {
  const store = new UploadStore(services);
  const concatenation = new Concatenation(services, store);

  function present(error: unknown, response?: ServerResponse): Pick<UploadError, 'status_code' | 'body'> {
    if (error instanceof QuotaError) {
      response?.setHeader(QUOTA_HEADER, error.quota);
      return new UploadError(413, inEnglish(error.phrase));
    }
    if (error instanceof Object && 'status_code' in error) return error as UploadError;
    services.log.error({ err: error }, 'An upload failed');
    if (error instanceof StoreUnavailable) return uploadErrors.noFileStore();
    const outage = outageOf(error);
    if (outage === 'full') return uploadErrors.diskFull();
    return outage ? uploadErrors.noDatabase() : uploadErrors.internal();
  }

  const tus = new Server({
    path: '/uploads',
    datastore: store,
    locker: uploadLocker(services.locks),
    relativeLocation: true,
    allowedOrigins: () => false,
    maxSize: services.maxFileBytes,
    // A resuming device should not wait long for its own dead request to let go.
    lockDrainTimeout: 200,
    namingFunction: (_, metadata) => chooseId(metadata),
    onUploadCreate: async ({ headers }, upload) => {
      await store.register(
        JSON.parse(headers.get(VIEWER_HEADER) ?? '') as Viewer,
        upload,
        headers.get(CONCAT_HEADER) || null,
      );
      return {};
    },
    onUploadFinish: (_, { id }) => store.finish(id).then(() => ({})),
    onResponseError: (request, error) => present(error, request.runtime?.node?.res as ServerResponse | undefined),
  });

  /** Returns whether it has answered the request itself. */
  async function answerOrPrepare(request: UploadRequest, reply: FastifyReply): Promise<boolean> {
    requireKnownVersion(request);
    const { session } = await contextOf(services, request);
    const expected = request.headers['upload-account'];
    if (!session || (expected && expected !== session.userId)) throw new UploadError(401, 'Sign in first.');
    const { userId, workspaceId } = session;
    const { headers } = request.raw;

    if (request.params.id) {
      const file = await store.find(request.params.id);
      if (file?.owner_id !== userId || request.method === 'POST') throw uploadErrors.unknown();
      if (request.method === 'PATCH' && (file.sha256 || file.concat?.startsWith('final'))) throw uploadErrors.joined();
      if (file.concat) reply.raw.setHeader('upload-concat', file.concat);
      return false;
    }
    if (request.method !== 'POST') throw uploadErrors.unknown();

    await services.rateLimits.spendOperations(userId, 1);
    const concat = String(headers['upload-concat'] ?? '');
    if (concat.startsWith('final;')) {
      const metadata = readMetadata(request);
      const id = chooseId(metadata);
      await concatenation.join({ userId, workspaceId }, { id, metadata, concat });
      await reply.code(201).header('location', `/uploads/${id}`).send();
      return true;
    }
    if (concat && concat !== 'partial') throw uploadErrors.invalid('Upload-Concat is not valid.');
    delete headers['upload-concat'];
    Object.assign(headers, { [VIEWER_HEADER]: JSON.stringify({ userId, workspaceId }), [CONCAT_HEADER]: concat });
    return false;
  }

  async function handler(request: UploadRequest, reply: FastifyReply): Promise<void> {
    reply.header('tus-resumable', TUS_VERSION);
    // On the raw answer, so that @tus/server's own 412 has it too.
    if (request.headers['tus-resumable'] !== TUS_VERSION) reply.raw.setHeader('tus-version', TUS_VERSION);
    try {
      applyMethodOverride(request);
      if (request.method !== 'OPTIONS' && (await answerOrPrepare(request, reply))) return;
    } catch (error) {
      const isLimited = error instanceof RateLimitError;
      if (isLimited) reply.header('retry-after', error.retryAfterSeconds);
      const { status_code: status, body } = isLimited
        ? new UploadError(429, inEnglish(error.phrase))
        : present(error, reply.raw);
      // Fastify knows only registered statuses, and tus has one of its own.
      reply.raw.statusCode = status;
      return reply.type('text/plain; charset=utf-8').send(body);
    }
    reply.hijack();
    // The library reads the raw list of headers, not the parsed one that was just amended.
    request.raw.rawHeaders = Object.entries(request.raw.headers).flatMap(([name, value]) => [name, String(value)]);
    await tus.handle(request.raw, reply.raw);
  }

  app.addHook('onRequest', refuseOtherOrigins(publicUrl));
  // The body is a stream of any size, and is not Fastify's to read.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_, __, parsed) => parsed(null));
  for (const url of ['/uploads', '/uploads/:id']) {
    app.route({ method: METHODS, url, handler });
  }
  done();
}
