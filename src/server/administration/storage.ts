import { isKeptForRecord, sumOfBytes, sumOfOwnBytes } from '../quotas/usage';
import type { PacedRead } from '../sync/feed/read-in-steps';
import { filesInSteps } from './files-in-steps';

interface Storage {
  bytes: number;
  recordBytes: number;
  workspaceQuota: number | null;
  personQuota: number | null;
  people: { userId: string; bytes: number; quota: number | null }[];
}

export async function readStorage(reading: PacedRead): Promise<Storage> {
  const used = new Map<string, number>();
  let [bytes, recordBytes] = [0, 0];
  for await (const files of filesInSteps(reading)) {
    const sums = files.select(['owner_id', sumOfOwnBytes.as('own'), sumOfBytes(isKeptForRecord).as('kept')]);
    for (const { owner_id, own, kept } of await sums.groupBy('owner_id').execute()) {
      if (own > 0) used.set(owner_id, (used.get(owner_id) ?? 0) + own);
      bytes += own + kept;
      recordBytes += kept;
    }
  }
  const rows = await reading.db
    .selectFrom('quotas')
    .selectAll()
    .where('workspace_id', '=', reading.workspaceId)
    .execute();
  const { workspace = null, each = null, ...own } = Object.fromEntries(rows.map((row) => [row.holder, row.bytes]));
  const people = [...new Set([...used.keys(), ...Object.keys(own)])].map((userId) => ({
    userId,
    bytes: used.get(userId) ?? 0,
    quota: own[userId] ?? null,
  }));
  return { bytes, recordBytes, workspaceQuota: workspace, personQuota: each, people };
}
