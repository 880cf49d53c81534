import type { ActionOf } from '@/domain/actions/action';
import type { OperationResult } from '@/domain/protocol/operations';
import { isConversationId } from '@/domain/workspace/conversations';
import { sendMessages } from '../messages/send';
import type { Operation } from './batch';
import type { Commit } from './commit';
import { operationContext } from './handler';
import { applied, findResults, recordResults, type FinalResult } from './operation-log';

const MANY_SENDS = 100;
/** Messages that go together cannot be interrupted, so this is what a commit has time for. */
const MAX_COST = 1_000;

export type SendOperation = Operation & { action: ActionOf<'sendMessage'> };

function isSend(operation: Operation | undefined): operation is SendOperation {
  return operation !== undefined && 'kind' in operation.action && operation.action.kind === 'sendMessage';
}

/** Roughly, where a short text in a channel is 1. Files, conversations and their people take statements of their own. */
function costOfSend({ action }: SendOperation): number {
  const { text, attachments, channelId, participants = [] } = action;
  const extras = attachments.length + participants.length + Number(isConversationId(channelId));
  // Text beyond ASCII is also folded for search, and stored again in that form.
  const size = 3 * Buffer.byteLength(text) - 2 * text.length;
  return 1 + Math.floor(size / 200) + 9 * extras;
}

export function costOfSends(sends: SendOperation[]): number {
  return sends.reduce((sum, send) => sum + costOfSend(send), 0);
}

/** The messages that follow one another from `start` on, as far as they can go together. */
export function leadingSends(operations: Operation[], start: number): SendOperation[] {
  const sends: SendOperation[] = [];
  let room = MAX_COST;
  for (let next = operations[start]; isSend(next); next = operations[start + sends.length]) {
    room -= costOfSend(next);
    if (room < 0) break;
    sends.push(next);
  }
  return sends;
}

/** Applies all of them, or none if one is refused or has been answered before. */
async function applyAsNew(commit: Commit, sends: SendOperation[]): Promise<boolean> {
  const outcome = await commit.attempt(async () => {
    await sendMessages(
      commit,
      sends.map((send) => ({ context: operationContext(commit, send), action: send.action, operationId: send.id })),
    );
    const recorded = await recordResults(commit, sends, { outcome: 'APPLIED', seq: commit.seq, error: null });
    if (recorded < sends.length) throw new Error('One of these is a repeat.');
  });
  return outcome.status === 'fulfilled';
}

/** A device repeats from its oldest unanswered operation on. For many sends, one look costs less than a try in vain. */
async function beginsWithRepeat(commit: Commit, sends: SendOperation[]): Promise<boolean> {
  return sends.length >= MANY_SENDS && (await findResults(commit, sends.slice(0, 1))).size > 0;
}

/** Returns the results of the repeats, or null if nothing was done. Repeats are rare, so they are looked for last. */
async function applyOnce(commit: Commit, sends: SendOperation[]): Promise<Map<Operation, FinalResult> | null> {
  if (!(await beginsWithRepeat(commit, sends)) && (await applyAsNew(commit, sends))) return new Map();
  if (new Set(sends.map(({ id }) => id)).size < sends.length) return null;
  const earlier = await findResults(commit, sends);
  if (earlier.size === 0 || [...earlier.values()].some(({ outcome }) => outcome !== 'APPLIED')) return null;
  const fresh = sends.filter((send) => !earlier.has(send));
  return fresh.length === 0 || (await applyAsNew(commit, fresh)) ? earlier : null;
}

/**
 * Most writes are messages that all go well, so those of one batch or several are tried with a few statements for all.
 * If one does not go well, nothing is done, and this returns null.
 */
export async function sendTogether(commit: Commit, batches: SendOperation[][]): Promise<OperationResult[][] | null> {
  const earlier = await applyOnce(commit, batches.flat());
  if (!earlier) return null;
  return batches.map((batch) => batch.map((send) => applied(send.id, (earlier.get(send) ?? commit).seq)));
}
