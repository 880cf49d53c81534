import { lookup } from 'node:dns/promises';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { connect, isIP, type Socket } from 'node:net';
import { connect as secure } from 'node:tls';
import { hostOf, mayReach, portOf, type Exception } from './address-guard';

export interface Network {
  resolve: (hostname: string) => Promise<string[]>;
  connect: (address: string, port: number) => Socket;
  /** Replaces the time that each feature allows a request. */
  deadline?: number;
}

export const internet: Network = {
  resolve: async (hostname) =>
    (await lookup(hostname, { all: true, order: 'ipv4first' })).map(({ address }) => address),
  connect: (host, port) => connect({ host, port }),
};

/** Where the server's own requests may go. */
export interface Reach {
  network: Network;
  exceptions: Exception[];
}

export class BlockedAddress extends Error {}

/** A lookup cannot be cancelled, so it is only left behind. */
function resolveInTime(host: string, network: Network, signal: AbortSignal): Promise<string[]> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(new Error('The lookup took too long.')), { once: true });
    network.resolve(host).then(resolve, reject);
  });
}

/** The address to connect to. Throws `BlockedAddress` if the guard refuses any that the host has. */
export async function checkAddress(url: URL, { network, exceptions }: Reach, signal: AbortSignal): Promise<string> {
  const host = hostOf(url);
  const addresses = isIP(host) ? [host] : await resolveInTime(host, network, signal);
  if (!addresses[0]) throw new Error('The host has no address.');
  if (!mayReach(url, addresses, exceptions)) throw new BlockedAddress();
  return addresses[0];
}

interface Outgoing {
  headers: OutgoingHttpHeaders;
  /** With one, it is a POST. */
  body?: string;
  signal: AbortSignal;
}

/** Connects to the very address that it has checked, so that a second lookup cannot answer differently. */
export async function guardedRequest(url: URL, reach: Reach, outgoing: Outgoing): Promise<IncomingMessage> {
  const { body, signal } = outgoing;
  const address = await checkAddress(url, reach, signal);
  const createConnection = (): Socket => {
    const [socket, host] = [reach.network.connect(address, portOf(url)), hostOf(url)];
    return url.protocol === 'http:' ? socket : secure({ socket, host, servername: isIP(host) ? undefined : host });
  };
  const headers = { host: url.host, ...outgoing.headers };
  const method = body === undefined ? 'GET' : 'POST';
  return new Promise((resolve, reject) => {
    request({ method, path: url.pathname + url.search, headers, createConnection, signal }, resolve)
      .on('error', reject)
      // An answer that switches protocols brings neither a response nor an error.
      .on('close', () => reject(new Error('The connection closed without an answer.')))
      .end(body);
  });
}
