import type { Head } from '@/domain/protocol/operations';
import { limits } from '@/domain/validation/limits';
import { updateSyncState } from '../../store/meta';
import type { SyncState } from '../../store/schema';
import type { Transaction } from '../../store/transaction';

/** The commits that a request names. The server applies nothing unless it has them all (G10). */
export function historyOf({ newestCommit, unconfirmed }: SyncState): {
  commitId: string | null;
  answerCommitIds?: string[];
} {
  return {
    commitId: newestCommit?.commitId ?? null,
    ...(unconfirmed && { answerCommitIds: unconfirmed.map(({ commitId }) => commitId) }),
  };
}

/** For an answer to a request that was made from `asked`. */
export function confirmCommits(transaction: Transaction, asked: SyncState): Promise<void> {
  const named = historyOf(asked).answerCommitIds ?? [];
  return updateSyncState(transaction, ({ unconfirmed = [] }) => {
    const left = unconfirmed.filter(({ commitId }) => !named.includes(commitId));
    return { unconfirmed: left.length > 0 ? left : undefined };
  });
}

/**
 * An answer that came by hand vouches only for the commits that its parcel `named`. Whatever else the device has seen
 * may be of another history than `head`, so the server is asked about both.
 */
export function noteCarriedCommit(transaction: Transaction, head: Head, named: string[]): Promise<void> {
  return updateSyncState(transaction, ({ newestCommit, unconfirmed = [] }) => {
    const others = [...unconfirmed, ...(newestCommit ? [newestCommit] : [])];
    const open = [...others.filter(({ commitId }) => !named.includes(commitId)), head];
    const distinct = [...new Map(open.map((commit) => [commit.commitId, commit])).values()];
    return {
      newestCommit: newestCommit && newestCommit.seq >= head.seq ? newestCommit : head,
      // A restore loses the newest first.
      unconfirmed: distinct.sort((first, second) => first.seq - second.seq).slice(-limits.answerCommits),
    };
  });
}
