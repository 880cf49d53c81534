import type { QuotaKind } from '@/domain/workspace/quotas';
import { audit } from '../audit/write-entry';
import type { Commit } from '../sync/commits/commit';

interface QuotaChange {
  of: QuotaKind;
  /** Null with `person` for all who have no quota of their own. */
  personId: string | null;
  /** Null lifts the quota. */
  bytes: number | null;
}

export async function setQuota(commit: Commit, actorId: string, change: QuotaChange): Promise<void> {
  const { of, personId, bytes } = change;
  const key = { workspace_id: commit.workspaceId, holder: of === 'workspace' ? of : (personId ?? 'each') };
  const removal = commit.db.deleteFrom('quotas').where((quota) => quota.and(key));
  const before = await removal.returning('bytes').executeTakeFirst();
  if (bytes !== null)
    await commit.db
      .insertInto('quotas')
      .values({ ...key, bytes })
      .execute();
  if (bytes !== (before?.bytes ?? null)) await audit(commit, { kind: 'quotaChanged', actorId, ...change });
}
