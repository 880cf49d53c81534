import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import { errorCodes, type FastifyRequest } from 'fastify';

const inflateAsync = promisify(inflate);

function refusal(statusCode: number, message: string): Error {
  return Object.assign(new Error(message), { statusCode });
}

async function readUpTo(body: Readable, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  // Destroying the stream would close the connection before the refusal is sent.
  for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > limit) throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A request's body as it was before compression. The route's limit holds for it both as sent and as inflated. */
export async function inflateBody({ headers, routeOptions }: FastifyRequest, body: Readable): Promise<Readable> {
  const encoding = headers['content-encoding'];
  if (!encoding) return body;
  if (encoding !== 'deflate') throw refusal(415, 'Send the body uncompressed, or with the content encoding deflate.');
  try {
    const sent = await readUpTo(body, routeOptions.bodyLimit);
    const inflated = await inflateAsync(sent, { maxOutputLength: routeOptions.bodyLimit });
    return Object.assign(Readable.from([inflated], { objectMode: false }), { receivedEncodedLength: sent.length });
  } catch (error) {
    if (error instanceof RangeError) throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
    throw refusal(400, 'The body is cut short, or is not in the deflate format.');
  }
}
