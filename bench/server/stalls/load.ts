import { once } from 'node:events';
import { request } from 'node:http';
import { createBrotliDecompress } from 'node:zlib';
import { v7 as uuidv7 } from 'uuid';
import { limits } from '@/domain/validation/limits';
import type { Person } from '../installation';
import type { CrowdedWorkspace } from './crowded-workspace';

// Keeping or parsing more would hold up this process, and that would pass for the server's doing.
const KEPT_BYTES = 500_000;

/** Requests that are sent at once, and what they should come to. */
export interface Load {
  bodies: string[];
  /** The bodies go deflated, and the answers may come in Brotli, as with the app. */
  isCompressed?: boolean;
  /** Found in every answer, so that a request which merely fails cannot pass for a quick one. */
  answer?: RegExp;
  /** What goes on after the answers, and is measured with them. It may return further queries that it has sent. */
  rest?: () => Promise<string[] | void>;
}

export interface Scene extends CrowdedWorkspace {
  actor: Person;
  /** Sets the scene, unmeasured. */
  prepare: (actions: object[]) => Promise<void>;
}

export type Loads = Record<string, (scene: Scene) => Load | Promise<Load>>;

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function bodyOf(query: string, variables = {}): string {
  return JSON.stringify({ query, variables });
}

export function batchBodyOf(actor: Person, batch: object): string {
  const query = `mutation($from: SyncOrigin!, $batch: Batch!) { applyOperations(from: $from, batch: $batch) {
    results { outcome error { message } conflict { value } } } }`;
  return bodyOf(query, { from: { accountId: actor.id }, batch: { sentAt: Date.now(), ...batch } });
}

/** As many as one batch may hold. They are not packed, so the server takes them for a script's and applies them all. */
export function fullBatchOf(actor: Person, make: (index: number) => object, most: number = limits.batchOperations) {
  const operations = [];
  for (let room = limits.batchBytes - 1; operations.length < most;) {
    const operation = { id: uuidv7(), writtenAt: Date.now(), action: make(operations.length) };
    if ((room -= Buffer.byteLength(JSON.stringify(operation)) + 1) < 0) break;
    operations.push(operation);
  }
  return batchBodyOf(actor, { operations });
}

/** Takes a text, or its deflated bytes. Returns the start of the answer. */
export async function submit(port: number, { token }: Person, body: string | Buffer): Promise<string> {
  const encodings = Buffer.isBuffer(body) && { 'content-encoding': 'deflate', 'accept-encoding': 'br' };
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}`, ...encodings };
  const outgoing = request({ host: '127.0.0.1', port, path: '/graphql', method: 'POST', headers }).end(body);
  const [response] = await once(outgoing, 'response');
  let start = '';
  const answer = response.headers['content-encoding'] ? response.pipe(createBrotliDecompress()) : response;
  for await (const chunk of answer) if (start.length < KEPT_BYTES) start += chunk;
  return start;
}
