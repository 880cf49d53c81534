import { lookup } from 'node:dns/promises';
import { request, type IncomingMessage } from 'node:http';
import { connect, type Socket } from 'node:net';
import { connect as secure } from 'node:tls';
import ipaddr from 'ipaddr.js';

const MAX_BYTES = 512 * 1024;
const MAX_REDIRECTS = 3;

export type Page = { bytes: Buffer; contentType: string };

export interface Network {
  resolve: (hostname: string) => Promise<string[]>;
  connect: (address: string, port: number) => Socket;
  deadline: number;
}

export const internet: Network = {
  resolve: async (hostname) =>
    (await lookup(hostname, { all: true, order: 'ipv4first' })).map(({ address }) => address),
  connect: (host, port) => connect({ host, port }),
  deadline: 5_000,
};

/** `process` unwraps an IPv4 address inside an IPv6 one. Tunnels and translators have ranges of their own. */
function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3')));
}

/** Connects to the very address that it has checked, so that a second lookup cannot answer differently. */
async function get(url: URL, network: Network, signal: AbortSignal): Promise<IncomingMessage | null> {
  if (!/^https?:$/.test(url.protocol) || url.port || url.username || url.password) return null;
  const hostname = url.hostname.replace(/^\[|\]$/g, '');
  const isLiteral = ipaddr.isValid(hostname);
  const addresses = isLiteral ? [hostname] : await network.resolve(hostname);
  const [address] = addresses;
  if (!address || !addresses.every(isPublic) || signal.aborted) return null;

  const createConnection = (): Socket => {
    if (url.protocol === 'http:') return network.connect(address, 80);
    const servername = isLiteral ? undefined : hostname;
    return secure({ socket: network.connect(address, 443), host: hostname, servername });
  };
  const headers = { host: url.host, accept: 'text/html', 'user-agent': 'Waypost link preview' };
  return new Promise((resolve, reject) => {
    request({ path: url.pathname + url.search, headers, createConnection, signal }, resolve)
      .on('error', reject)
      .end();
  });
}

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
  const signal = AbortSignal.timeout(network.deadline);
  try {
    let url = new URL(address);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await get(url, network, signal);
      if (!response) return null;
      const { location, 'content-type': contentType = '' } = response.headers;
      if (response.statusCode === 200 && contentType.includes('text/html'))
        return { bytes: await readStart(response), contentType };
      response.destroy();
      if (!location) return null;
      url = new URL(location, url);
    }
  } catch {
    // A page that is down or slow simply has no preview.
  }
  return null;
}
