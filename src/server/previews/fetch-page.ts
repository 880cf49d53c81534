import type { IncomingMessage } from 'node:http';
import { guardedRequest, type Network } from './guarded-request';

const MAX_BYTES = 512 * 1024;
const MAX_REDIRECTS = 3;
const DEADLINE = 5_000;
const HEADERS = { accept: 'text/html', 'user-agent': 'Waypost link preview' };

export type Page = { bytes: Buffer; contentType: string };

async function readStart(response: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((bytes += chunk.length) >= MAX_BYTES) break;
  }
  return Buffer.concat(chunks).subarray(0, MAX_BYTES);
}

/** The start of a public web page, or null if it may not or cannot be had. Every redirect is checked anew. */
export async function fetchPage(address: string, network: Network): Promise<Page | null> {
  const signal = AbortSignal.timeout(network.deadline ?? DEADLINE);
  try {
    let url = new URL(address);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await guardedRequest(url, { network, exceptions: [] }, { headers: HEADERS, signal });
      const { location, 'content-type': contentType = '' } = response.headers;
      if (response.statusCode === 200 && contentType.includes('text/html'))
        return { bytes: await readStart(response), contentType };
      response.destroy();
      if (!location) return null;
      url = new URL(location, url);
    }
  } catch {
    // A page that is refused, down or slow simply has no preview.
  }
  return null;
}
