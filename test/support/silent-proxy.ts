import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';

/** Stands before PostgreSQL, and can make the open connections go silent without closing, as a failover does. */
export async function startSilentProxy(databaseUrl: string) {
  const sockets = new Set<Socket>();
  const silent = new Set<Socket>();
  let trigger: { text: string; reached: () => void } | undefined;
  const silence = () => sockets.forEach((socket) => silent.add(socket));

  const forward = (from: Socket, to: Socket) => {
    sockets.add(from);
    from.on('data', (chunk) => {
      if (trigger && chunk.includes(trigger.text)) {
        silence();
        trigger.reached();
        trigger = undefined;
      }
      if (!silent.has(from)) to.write(chunk);
    });
    for (const event of ['end', 'error']) from.on(event, () => silent.has(from) || to.end());
  };
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const port = Number(new URL(databaseUrl).port);
    const database = connect({ host: '127.0.0.1', port, allowHalfOpen: true, noDelay: true });
    forward(client, database);
    forward(database, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });

  return {
    url: Object.assign(new URL(databaseUrl), { port: (server.address() as AddressInfo).port }).href,
    silence,
    /** Resolves once a connection was about to carry `text`. */
    silenceAt: (text: string) => new Promise<void>((reached) => (trigger = { text, reached })),
  };
}
