import * as z from 'zod/mini';
import { digestOf } from '@/domain/protocol/digest';
import { logEvent } from '../store/diagnostics';
import type { Transaction } from '../store/transaction';
import { entrySchema, countsAsWaiting, type Entry } from './entry';
import { appendEntry, readEntries } from './table';

const MAX_MIRROR_CHARACTERS = 200_000;

export const mirroredSchema = z.pick(entrySchema, { id: true, writtenAt: true, action: true, dependsOn: true });
const mirrorSchema = z.object({ deviceId: z.string(), operations: z.array(mirroredSchema) });
export type Mirror = z.infer<typeof mirrorSchema>;

/** The checksum only has to notice a torn or edited copy, and plain HTTP has no `crypto.subtle`. */
function checksum(text: string): string {
  return (digestOf([text]) >>> 0).toString(16).padStart(8, '0');
}

const encoded = new WeakMap<Entry, string>();

/** The oldest entries that fit, so that what comes back is in order and without holes. */
export function operationsToMirror(entries: Entry[]): string[] {
  const operations: string[] = [];
  let characters = 0;
  for (const entry of entries) {
    if (entry.state === 'accepted' || !countsAsWaiting(entry)) continue;
    const { id, writtenAt, action, dependsOn } = entry;
    const operation = encoded.get(entry) ?? JSON.stringify({ id, writtenAt, action, dependsOn });
    encoded.set(entry, operation);
    characters += operation.length;
    if (characters > MAX_MIRROR_CHARACTERS) break;
    operations.push(operation);
  }
  return operations;
}

export function encodeMirror(deviceId: string, operations: string[]): string {
  const body = `{"deviceId":${JSON.stringify(deviceId)},"operations":[${operations.join(',')}]}`;
  return checksum(body) + body;
}

export function decodeMirror(text: string | null): Mirror | undefined {
  const body = text?.slice(8);
  if (!body || checksum(body) !== text?.slice(0, 8)) return undefined;
  return mirrorSchema.safeParse(JSON.parse(body)).data;
}

/**
 * Operations keep their ids and count as handed over: the service worker cannot update the mirror,
 * so it may have sent them, and then the server knows them and changes nothing.
 */
export async function restoreFromMirror(transaction: Transaction, mirror: Mirror): Promise<void> {
  await logEvent(transaction, 'restored', String(mirror.operations.length));
  const present = new Set((await readEntries(transaction)).map(({ id }) => id));
  for (const { action, ...details } of mirror.operations) {
    if (!present.has(details.id)) await appendEntry(transaction, action, { ...details, handedOver: true });
  }
}
