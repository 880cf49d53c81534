import type { FastifyReply } from 'fastify';
import { sendError } from './errors';

const NO_SUCH_FILE = { status: 404, code: 'NOT_FOUND', message: 'There is no such file.' } as const;

const refusals = {
  signedOut: {
    status: 401,
    code: 'UNAUTHENTICATED',
    message: 'Sign in first.',
    sentence: 'Sign in to Waypost to open this file.',
  },
  unknown: {
    ...NO_SUCH_FILE,
    sentence: 'This file is not available. It may have been deleted, or be in a channel that you are not in.',
  },
  lost: { ...NO_SUCH_FILE, sentence: 'The server has lost this file. Ask whoever sent it to send it again.' },
} as const;

function pageWith(sentence: string): string {
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>File not available · Waypost</title>
<body style="max-width: 28rem; margin: 30vh auto 0; padding: 0 1.5rem; font: 1rem/1.5 system-ui, sans-serif; text-align: center">
<p>${sentence}</p>
<p><a href="/chat">Open Waypost</a></p>
</html>`;
}

/** A person who followed a link gets a sentence, and a script the usual JSON. */
export function refuseDownload(reply: FastifyReply, reason: keyof typeof refusals): FastifyReply {
  const { status, code, message, sentence } = refusals[reason];
  reply.header('cache-control', 'no-store');
  // Unlike Sec-Fetch-Mode, this header also comes over plain HTTP and through the service worker.
  if (!reply.request.headers.accept?.startsWith('text/html')) return sendError(reply, status, code, message);
  return reply
    .code(status)
    .type('text/html; charset=utf-8')
    .header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'")
    .send(pageWith(sentence));
}
