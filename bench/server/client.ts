import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse, print, separateOperations } from 'graphql';
import { v7 as uuidv7 } from 'uuid';
import type { Action, ActionOf } from '@/domain/actions/action';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { packOperations } from '@/domain/protocol/packed-batch';
import type { Person } from './installation';

const operations = separateOperations(parse(readFileSync('graphql/sync.graphql', 'utf8')));
const queries = Object.fromEntries(Object.entries(operations).map(([name, document]) => [name, print(document)]));

// Lighter than fetch, which leaves more of the machine to the server.
const agent = new Agent({ keepAlive: true, maxSockets: 256 });

export function originOf({ id, commitId, protocol = PROTOCOL_VERSION }: Person) {
  return { accountId: id, commitId, protocol };
}

/** One of the app's own requests. */
export function requestOf(person: Person, name: string, variables = {}) {
  return { query: queries[name], variables: { from: originOf(person), ...variables } };
}

/** The variables of `ApplyOperations`. */
export function batchVariablesOf(actions: Action[]) {
  const operations = actions.map((action) => ({ id: uuidv7(), writtenAt: Date.now(), dependsOn: [], action }));
  return { batch: { packedOperations: packOperations(operations), sentAt: Date.now() } };
}

export function batchOfActions(person: Person, actions: Action[]): string {
  return JSON.stringify(requestOf(person, 'ApplyOperations', batchVariablesOf(actions)));
}

export function messageOf({ channelId }: Pick<Person, 'channelId'>, text: string): ActionOf<'sendMessage'> {
  return { kind: 'sendMessage', channelId, messageId: uuidv7(), text, replyToId: null, attachments: [] };
}

export function batchOf(person: Person, texts: string[]): string {
  return batchOfActions(
    person,
    texts.map((text) => messageOf(person, text)),
  );
}

export async function post(port: number, { token }: Person, body: string) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  const outgoing = request({ host: '127.0.0.1', port, path: '/graphql', method: 'POST', headers, agent }).end(body);
  const [response] = await once(outgoing, 'response');
  const { data, errors } = JSON.parse(await text(response));
  if (errors) throw new Error(errors[0].message);
  return data.answer;
}

export function expectApplied({ results }: { results: unknown[] }): void {
  // Only the result of an operation that was applied is packed.
  const failed = results.find((result) => !Array.isArray(result));
  if (failed) throw new Error(JSON.stringify(failed));
}

export async function send(port: number, person: Person, batch: string): Promise<void> {
  expectApplied(await post(port, person, batch));
}
