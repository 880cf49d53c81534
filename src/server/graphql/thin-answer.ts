import type { Readable } from 'node:stream';
import { brotliCompressSync, constants, deflateSync } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import { SECOND } from '@/domain/primitives/time';

// Under the least, compression saves less than its header. Over the most, it takes long enough to need another thread.
const SMALL_ANSWER = { least: 300, most: 32_000 };
// Long enough for the next request of the same sync, which a new connection would cost a handshake.
const IDLE_AFTER_A_SYNC = 10 * SECOND;

function compress(answer: string, accepted = ''): [encoding: string, body: Buffer] | undefined {
  const encodings = accepted.split(/\s*,\s*/);
  if (encodings.includes('br')) {
    const params = { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 16 };
    return ['br', brotliCompressSync(answer, { params })];
  }
  // Browsers take Brotli only over HTTPS.
  return encodings.includes('deflate') ? ['deflate', deflateSync(answer)] : undefined;
}

/**
 * Answers a named document in as few bytes as HTTP allows. No cache keeps the answer to a POST unless it is told to, so
 * the headers that speak to caches are left out.
 */
export function sendThinAnswer(reply: FastifyReply, answer: string | Readable): FastifyReply {
  const { raw, request } = reply;
  raw.sendDate = false;
  // HTTP/1.1 keeps a connection open without being told.
  if (raw.shouldKeepAlive && request.raw.httpVersion === '1.1' && !raw.hasHeader('connection'))
    raw.removeHeader('connection');
  reply.type('application/json');
  if (typeof answer !== 'string' || answer.length > SMALL_ANSWER.most) return reply.send(answer);
  const compressed = answer.length >= SMALL_ANSWER.least && compress(answer, request.headers['accept-encoding']);
  // Fastify adds a charset to the type of a string, and JSON has only one.
  if (!compressed) return reply.send(Buffer.from(answer));
  return reply.header('content-encoding', compressed[0]).send(compressed[1]);
}

/** Some plans charge for every second that a connection is open. Node lifts the timeout at the next request. */
export function closeWhenIdle({ raw, request }: FastifyReply): void {
  raw.once('finish', () => request.raw.socket.setTimeout(IDLE_AFTER_A_SYNC));
}
