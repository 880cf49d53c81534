import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { batchOf, send } from '../client';
import type { Person } from '../installation';

const HEALTH_PAUSE = 2;
const MESSAGE_PAUSE = 25;

interface Server {
  port: number;
  pid: number;
}

/** The longest of each, in ms. */
export interface Waits {
  health: number;
  /** What the server's main thread computed during one wait for `/healthz`, which other load hardly changes. */
  computing: number;
  message: number;
}

function mainThreadTimeOf(pid: number): number {
  return Number(readFileSync(`/proc/${pid}/task/${pid}/schedstat`, 'utf8').split(' ')[0]) / 1e6;
}

function askHealth(port: number) {
  return new Promise((resolve, reject) =>
    get({ host: '127.0.0.1', port, path: '/healthz' }, (response) => response.resume().on('end', resolve)).on(
      'error',
      reject,
    ),
  );
}

/** Polls `/healthz` during `work`, and has another person write, since a process that answers may still keep the database. */
export async function watch({ port, pid }: Server, person: Person, work: () => Promise<unknown>): Promise<Waits> {
  const waits: Waits = { health: 0, computing: 0, message: 0 };
  let isOver = false;
  const repeat = async (name: 'health' | 'message', pause: number, ask: () => Promise<unknown>) => {
    for (; !isOver; await sleep(pause)) {
      const [start, computed] = [performance.now(), mainThreadTimeOf(pid)];
      await ask();
      waits[name] = Math.max(waits[name], performance.now() - start);
      if (name === 'health') waits.computing = Math.max(waits.computing, mainThreadTimeOf(pid) - computed);
    }
  };
  await Promise.all([
    repeat('health', HEALTH_PAUSE, () => askHealth(port)),
    repeat('message', MESSAGE_PAUSE, () => send(port, person, batchOf(person, ['Meanwhile']))),
    work().finally(() => (isOver = true)),
  ]);
  return waits;
}
