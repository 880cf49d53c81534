import { CodedError } from '@/domain/validation/errors';
import { quotaRefusals, type QuotaKind } from '@/domain/workspace/quotas';
import type { Database, FileRecord } from '../db/tables';
import type { CoreServices } from '../sync/core-services';
import { countedFiles, sumOfBytes, sumOfOwnBytes, type FileQuery } from './usage';

export class QuotaError extends CodedError {
  constructor(readonly quota: QuotaKind) {
    super('FORBIDDEN', quotaRefusals[quota]);
  }
}

type Quotas = Record<QuotaKind, number | undefined>;

interface Claim {
  file: FileRecord;
  bytes: number;
  /** The parts that it is joined from, whose room it takes over. */
  partIds: string[];
}

async function readQuotas(db: Database, { workspace_id, owner_id }: FileRecord): Promise<Quotas> {
  const rows = await db
    .selectFrom('quotas')
    .select(['holder', 'bytes'])
    .where('workspace_id', '=', workspace_id)
    .where('holder', 'in', ['workspace', 'each', owner_id])
    .execute();
  const of = (wanted: string): number | undefined => rows.find(({ holder }) => holder === wanted)?.bytes;
  return { workspace: of('workspace'), person: of(owner_id) ?? of('each') };
}

async function findExceeded(db: Database, claim: Claim, quotas: Quotas): Promise<QuotaKind | undefined> {
  const { file, bytes, partIds } = claim;
  const replaced = countedFiles(db).where('id', 'in', [file.id, ...partIds]);
  const sum = async (files: FileQuery, total = sumOfBytes()): Promise<number> =>
    (await files.select(total.as('bytes')).executeTakeFirstOrThrow()).bytes;
  const growth = bytes - (await sum(replaced));
  // Room that was granted stays granted, so a quota that is lowered wastes no upload under way.
  if (growth <= 0) return undefined;
  const own = countedFiles(db).where('owner_id', '=', file.owner_id);
  if (quotas.person !== undefined && (await sum(own, sumOfOwnBytes)) + growth > quotas.person) return 'person';
  const all = countedFiles(db).where('workspace_id', '=', file.workspace_id);
  return quotas.workspace !== undefined && (await sum(all)) + growth > quotas.workspace ? 'workspace' : undefined;
}

async function grant(db: Database, { file, bytes, partIds }: Claim): Promise<void> {
  await db.updateTable('files').set({ claimed_bytes: bytes }).where('id', '=', file.id).execute();
  if (partIds.length > 0) await db.updateTable('files').set({ claimed_bytes: 0 }).where('id', 'in', partIds).execute();
}

/** The app numbers a file's parts after its id. Without the refused one, the others would hold room for nothing. */
async function releaseOtherParts(db: Database, { id, owner_id }: FileRecord): Promise<void> {
  const partIds = Array.from({ length: 10 }, (_, digit) => id.replace(/(?<=-)\d$/, String(digit)));
  await db
    .updateTable('files')
    .set({ touched_at: 0 })
    .where('id', 'in', partIds)
    .where((file) => file.and({ owner_id, concat: 'partial' }))
    .execute();
}

/**
 * Grants room for `bytes` in all to a file that has a record but is not yet whole, or throws a `QuotaError`, after which
 * the caller removes the file. It is called again whenever more is known of the size.
 */
export async function claimRoom(
  { db, committer }: Pick<CoreServices, 'db' | 'committer'>,
  fileId: string,
  bytes: number,
  partIds: string[] = [],
): Promise<void> {
  const file = await db.selectFrom('files').selectAll().where('id', '=', fileId).executeTakeFirst();
  if (!file || bytes <= (file.claimed_bytes ?? 0)) return;
  const claim = { file, bytes, partIds };
  const quotas = await readQuotas(db, file);
  if ((quotas.workspace ?? quotas.person) === undefined) return grant(db, claim);
  // Commits take turns on every process, so parallel uploads neither slip past nor refuse each other.
  const { result: exceeded } = await committer.commit(file.workspace_id, async (commit) => {
    const quota = await findExceeded(commit.db, claim, quotas);
    if (!quota) await grant(commit.db, claim);
    else if (file.concat === 'partial') await releaseOtherParts(commit.db, file);
    return quota;
  });
  if (exceeded) throw new QuotaError(exceeded);
}
