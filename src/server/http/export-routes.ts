import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod/mini';
import { cleanFileName, downloadHeaders } from '@/domain/messages/files';
import { cutText } from '@/domain/text/clean';
import { CodedError, misuse, type ErrorCode } from '@/domain/validation/errors';
import { idSchema, parseInput } from '@/domain/validation/fields';
import { audit } from '../audit/write-entry';
import { translatorFor } from '../language/wording';
import { settingsOf } from '../people/people';
import type { Services } from '../services';
import { readNames, titleOf } from '../transfer/export-rights';
import { selectExport, type Selection, type WantedExport } from '../transfer/export-selection';
import { transcriptOf } from '../transfer/export-transcript';
import { zipOf } from '../transfer/export-zip';
import { contextOf, requireDevice } from './context';
import { sendError } from './errors';

// With the days and the extension, within a file system's 255 bytes.
const NAME_CHARACTERS = 50;

const statuses: Partial<Record<ErrorCode, number>> = { UNAUTHENTICATED: 401, FORBIDDEN: 403, NOT_FOUND: 404 };

const formats = {
  html: { extension: 'html', type: 'text/html; charset=utf-8' },
  jsonl: { extension: 'zip', type: 'application/zip' },
};

const day = z.nullish(z.string());
export const wantedExportSchema = z.object({
  channelId: idSchema,
  format: z.string(),
  from: day,
  to: day,
  timeZone: z.string(),
});

export function exportPathOf({ channelId, format, from, to, timeZone }: WantedExport): string {
  const query = new URLSearchParams({ format, ...(from && { from }), ...(to && { to }), timeZone });
  return `/exports/${encodeURIComponent(channelId)}?${query}`;
}

function headersOf({ format, days }: Selection, title: string): Record<string, string> {
  const { extension, type } = formats[format];
  const words = [cutText(title, NAME_CHARACTERS), days.from, days.to].filter(Boolean);
  const name = cleanFileName(`${words.join(' ').replace(/^\.+/, '_')}.${extension}`);
  return { ...downloadHeaders({ name, type }, true), 'content-type': type, 'accept-ranges': 'none' };
}

async function sendExport(services: Services, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const { userId } = requireDevice(await contextOf(services, request));
  // A link on another site comes with the cookie, and would put an export into the log under this person's name.
  if (['cross-site', 'same-site'].includes(String(request.headers['sec-fetch-site'])))
    throw new CodedError('FORBIDDEN', misuse('Begin an export in the app.'));
  const wanted = parseInput(wantedExportSchema, { ...(request.query as object), ...(request.params as object) });
  const selection = await selectExport(services, userId, wanted);
  const { db, workspaceId, channel, format, start: from, end: to } = selection;
  const names = await readNames(db, workspaceId);
  const where = { channelId: channel.id, channelIds: [channel.id] };
  await audit(selection, { kind: 'exported', actorId: userId, format, ...where, from, to });
  const translator = translatorFor(
    settingsOf(selection.exporter)['general.language'],
    request.headers['accept-language'],
  );
  const body = format === 'html' ? transcriptOf(selection, names, translator) : zipOf(selection);
  // Before the first byte Fastify would answer with the error, and under these headers that would be saved as the export.
  body.once('error', () => reply.raw.destroy());
  return reply.headers(headersOf(selection, titleOf(channel, names))).send(body);
}

export function exportRoutes(app: FastifyInstance, { services }: { services: Services }, done: () => void): void {
  // Fastify's own HEAD would make the whole export.
  app.get('/exports/:channelId', { exposeHeadRoute: false }, (request, reply) =>
    sendExport(services, request, reply).catch((error: unknown) => {
      if (!(error instanceof CodedError)) throw error;
      return sendError(reply, statuses[error.code] ?? 400, error.code, error.phrase);
    }),
  );
  done();
}
