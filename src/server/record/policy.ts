import { publishChoices } from '../accounts/workspace-row';
import { audit } from '../audit/write-entry';
import type { Database } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import { readWorkspaceRow } from '../sync/feed/feed';

/** The row that members see is also what the server goes by, so the two cannot differ. */
export async function keepsRecord({ db, workspaceId }: { db: Database; workspaceId: string }): Promise<boolean> {
  return (await readWorkspaceRow(db, workspaceId))?.keepsRecord === true;
}

export async function setKeepsRecord(commit: Commit, ownerId: string, on: boolean): Promise<void> {
  if ((await keepsRecord(commit)) === on) return;
  await publishChoices(commit, { keepsRecord: on || undefined });
  await audit(commit, { kind: 'recordChanged', actorId: ownerId, on });
}
