import type { ComposerKey } from '../files/composer-key';
import { keysStartingWith } from '../store/keys';
import type { RecordedPart } from '../store/schema';
import type { Store } from '../store/store';

// Voice notes that have not been sent. Each is stored part by part as it is spoken, and named by when it began.

export interface Recording extends Omit<RecordedPart, 'bytes'> {
  audio: Blob;
}

function prefixOf(composerKey: ComposerKey, startedAt: number): string {
  return `${composerKey}/${startedAt}/`;
}

export function savePart(store: Store, composerKey: ComposerKey, index: number, part: RecordedPart): Promise<void> {
  const key = prefixOf(composerKey, part.startedAt) + String(index).padStart(6, '0');
  return store.writeDurably((transaction) => transaction.put('recordings', key, part));
}

export function joinParts(parts: RecordedPart[]): Recording | undefined {
  const last = parts.at(-1);
  if (!last) return undefined;
  const { startedAt, type, seconds } = last;
  const audio = new Blob(
    parts.map(({ bytes }) => bytes),
    { type },
  );
  return { startedAt, type, seconds, audio, levels: parts.flatMap(({ levels }) => levels) };
}

/** Oldest first. A composer has several if two tabs recorded at once. */
export async function readRecordings(store: Store, composerKey: ComposerKey): Promise<Recording[]> {
  const parts = await store.read((transaction) =>
    transaction.values('recordings', keysStartingWith(`${composerKey}/`)),
  );
  const starts = new Set(parts.map(({ startedAt }) => startedAt));
  return [...starts].flatMap((start) => joinParts(parts.filter(({ startedAt }) => startedAt === start)) ?? []);
}

export async function countRecordings(store: Store): Promise<number> {
  const keys = await store.read((transaction) => transaction.keys('recordings'));
  return new Set(keys.map((key) => key.slice(0, key.lastIndexOf('/')))).size;
}

export function deleteRecording(store: Store, composerKey: ComposerKey, startedAt: number): Promise<void> {
  return store.writeDurably((transaction) =>
    transaction.clear('recordings', keysStartingWith(prefixOf(composerKey, startedAt))),
  );
}
