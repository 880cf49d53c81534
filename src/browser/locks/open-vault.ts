import type { Bytes } from '@/domain/parcels/bytes';
import { SECOND } from '@/domain/primitives/time';
import { createCipher } from '@/engine/locking/cipher';
import type { Cipher } from '@/engine/store/ports';
import { readLocks } from './records';

// The open account's data key lives only in memory. Tabs that hold it pass it to a new tab and to the worker.

const CHANNEL = 'waypost-open-vault';
// A frozen tab holds the key, and does not answer.
const ANSWER_DEADLINE = 3 * SECOND;

export interface OpenVault {
  /** Of this unlocking. */
  id: string;
  accountId: string;
  cipher: Cipher;
}

interface Message {
  id: string;
  /** Absent from a question. */
  key?: Bytes;
}

const webLockOf = (id: string): string => `${CHANNEL}:${id}`;

/** Answers for the key until `signal` is aborted. A Web Lock shows that somebody will, and ends with its tab. */
export async function holdVault(
  { id, cipher }: OpenVault,
  mayShare: () => boolean,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return;
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }: MessageEvent<Message>): void => {
    if (data.id === id && !data.key && mayShare()) channel.postMessage({ id, key: cipher.key } satisfies Message);
  };
  const ended = new Promise((resolve) => signal.addEventListener('abort', resolve));
  void ended.then(() => channel.close());
  await new Promise<void>((onHeld, onFailed) => {
    navigator.locks.request(webLockOf(id), { mode: 'shared' }, () => (onHeld(), ended)).catch(onFailed);
  });
}

async function isHeld(id: string): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === webLockOf(id));
}

/** Null if no tab has it, or none answers. */
export async function askTabsFor(open: Omit<OpenVault, 'cipher'>): Promise<OpenVault | null> {
  if (!(await isHeld(open.id))) return null;
  const channel = new BroadcastChannel(CHANNEL);
  const key = await new Promise<Bytes | undefined>((resolve) => {
    setTimeout(resolve, ANSWER_DEADLINE);
    channel.onmessage = ({ data }: MessageEvent<Message>): void => {
      if (data.id === open.id && data.key) resolve(data.key);
    };
    channel.postMessage({ id: open.id } satisfies Message);
  });
  channel.close();
  return key ? { ...open, cipher: createCipher(key) } : null;
}

let asked: { id: string; answer: Promise<OpenVault | null> } | undefined;

/** For the worker, which asks before each use. Null unless a tab has an account open at this moment. */
export async function askForOpenVault(): Promise<OpenVault | null> {
  const { open } = await readLocks();
  if (!open || !(await isHeld(open.id))) {
    asked = undefined;
    return null;
  }
  if (asked?.id !== open.id) asked = { id: open.id, answer: askTabsFor(open) };
  const vault = await asked.answer;
  if (!vault) asked = undefined;
  return vault;
}
