import type { FastifyReply } from 'fastify';
import type { LanguageSetting } from '@/domain/language/languages';
import type { PlainKey } from '@/domain/language/phrase';
import type { Translator } from '@/domain/language/translator';
import { misuse } from '@/domain/validation/errors';
import { translatorFor } from '../language/wording';
import { sendError } from './errors';

const NO_SUCH_FILE = { status: 404, code: 'NOT_FOUND', forScripts: misuse('There is no such file.') } as const;

const refusals = {
  signedOut: {
    status: 401,
    code: 'UNAUTHENTICATED',
    forScripts: 'refusal.signInFirst',
    sentence: 'download.signedOut',
  },
  unknown: { ...NO_SUCH_FILE, sentence: 'download.unknown' },
  lost: { ...NO_SUCH_FILE, sentence: 'download.lost' },
  storeDown: { status: 503, code: 'INTERNAL', forScripts: 'refusal.noFileStore', sentence: 'refusal.noFileStore' },
} as const;

function pageWith(sentence: PlainKey, translator: Translator): string {
  const say = (key: PlainKey): string => translator.text({ key });
  return `<!doctype html>
<html lang="${translator.choice.language}" dir="${translator.direction}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${say('download.title')}</title>
<body style="max-width: 28rem; margin: 30vh auto 0; padding: 0 1.5rem; font: 1rem/1.5 system-ui, sans-serif; text-align: center">
<p>${say(sentence)}</p>
<p><a href="/chat">${say('download.openApp')}</a></p>
</html>`;
}

/** A person who followed a link gets a sentence, and a script the usual JSON. */
export function refuseDownload(
  reply: FastifyReply,
  reason: keyof typeof refusals,
  language: LanguageSetting,
): FastifyReply {
  const { status, code, forScripts, sentence } = refusals[reason];
  reply.header('cache-control', 'no-store');
  // Unlike Sec-Fetch-Mode, this header also comes over plain HTTP and through the service worker.
  if (!reply.request.headers.accept?.startsWith('text/html')) return sendError(reply, status, code, forScripts);
  return reply
    .code(status)
    .type('text/html; charset=utf-8')
    .header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'")
    .send(pageWith(sentence, translatorFor(language, reply.request.headers['accept-language'])));
}
