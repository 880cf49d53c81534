import { once } from 'node:events';
import { createServer, request, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';

/** `cut` ends the connection after the first bytes of the answer. */
type Fault = 'down' | 'silent' | 'cut' | 'not found' | undefined;

/** Stands before the store, on loopback, and fails the requests that `fault` picks. */
export async function startGate(storePort: number) {
  const gate = { port: 0, fault: (() => undefined) as (request: IncomingMessage) => Fault };
  const server = createServer((incoming, outgoing) => {
    const fault = gate.fault(incoming);
    if (fault === 'silent') return;
    if (fault === 'down') return void incoming.socket.destroy();
    if (fault === 'not found') return void outgoing.writeHead(404).end();
    const { method, url: path, headers } = incoming;
    const onward = request({ host: '127.0.0.1', port: storePort, method, path, headers }, (answer) => {
      outgoing.writeHead(answer.statusCode!, answer.headers);
      if (fault !== 'cut') return void pipeline(answer, outgoing, () => {});
      answer.once('data', (chunk) => {
        answer.destroy();
        outgoing.write(chunk, () => incoming.socket.end());
      });
    });
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(gate, { port: (server.address() as AddressInfo).port });
}
