import type { FastifyError, FastifyInstance, FastifyRequest } from 'fastify';
import { CodedError } from '@/domain/validation/errors';
import { ChannelIsImporting } from '../messages/import-lease';
import type { CoreServices } from '../sync/core-services';
import { Allowances } from './allowance';
import { readPayload } from './payload';
import { postMessages, prepareMessages } from './post';
import { Refusal } from './refusal';
import { findWebhookByToken } from './webhooks';

const MAX_PAYLOAD_BYTES = 128 * 1024;
const RETRY_SECONDS = 5;

export function webhookPath(token: string): string {
  return `/hooks/${token}`;
}

function refusalFor(error: FastifyError, { log }: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof CodedError && error.code === 'FORBIDDEN') return new Refusal('action_prohibited');
  if (error instanceof ChannelIsImporting) return new Refusal('service_unavailable', RETRY_SECONDS);
  if (error.statusCode === 413) return new Refusal('payload_too_large');
  if (error.statusCode && error.statusCode < 500) return new Refusal('invalid_payload');
  log.error({ err: error }, 'An incoming webhook failed');
  return new Refusal('service_unavailable', RETRY_SECONDS);
}

/** Answers as Slack's webhooks do, in plain text. The token is the whole of the sign-in, so any origin may post. */
export function incomingWebhookRoutes(
  app: FastifyInstance,
  { services }: { services: CoreServices },
  done: () => void,
): void {
  const { db, committer, metrics, now } = services;
  const allowances = new Allowances();

  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, parsed) => parsed(null, body));
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const { status, message, retryAfterSeconds } = refusalFor(error, request);
    if (retryAfterSeconds) reply.header('retry-after', retryAfterSeconds);
    return reply.code(status).type('text/plain').send(message);
  });

  app.post<{ Params: { token: string }; Body: Buffer | undefined }>(
    webhookPath(':token'),
    { bodyLimit: MAX_PAYLOAD_BYTES },
    async ({ params: { token }, body = Buffer.alloc(0), headers }, reply) => {
      const webhook = await findWebhookByToken(db, token);
      if (!webhook) throw new Refusal('no_service');
      const { workspace_id: workspaceId, bot_id: botId } = webhook;
      allowances.take(botId, now());
      await services.turns.next(botId);
      const messages = await prepareMessages(db, workspaceId, await readPayload(body, headers['content-type'] ?? ''));
      allowances.charge(botId, messages.length - 1, now());
      await committer.commit(workspaceId, (commit) => postMessages(commit, token, messages));
      metrics.countOperations('APPLIED', messages.length);
      return reply.type('text/plain').send('ok');
    },
  );
  done();
}
