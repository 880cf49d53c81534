import { limitCodeAttempts } from '../accounts/attempts';
import { hashToken } from '../accounts/tokens';
import { audit, type AuditPlace } from '../audit/write-entry';
import type { SecondFactorRecord } from '../db/second-factor-tables';
import type { Database } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import type { Viewer } from '../sync/feed/viewer';
import { newRecoveryCodes, readCode, stepOf, WrongCode, type Code } from './codes';

export function findFactor(db: Database, userId: string): Promise<SecondFactorRecord | undefined> {
  return db.selectFrom('second_factors').selectAll().where('user_id', '=', userId).executeTakeFirst();
}

function hashRecoveryCode(userId: string, { digits }: Code): string {
  return hashToken(`${userId} ${digits}`);
}

export async function replaceRecoveryCodes({ db, workspaceId }: Commit, userId: string): Promise<string[]> {
  const codes = newRecoveryCodes();
  const hashes = codes.map((code) => hashRecoveryCode(userId, readCode(code)));
  await db.deleteFrom('recovery_codes').where('user_id', '=', userId).execute();
  await db
    .insertInto('recovery_codes')
    .values(hashes.map((code_hash) => ({ workspace_id: workspaceId, user_id: userId, code_hash })))
    .execute();
  return codes;
}

/** Throws unless the code is right and unused. A workspace's commits take turns on every process, so two cannot both pass. */
export async function spendCode({ db, now }: Commit, userId: string, code: Code): Promise<void> {
  if (code.kind === 'recoveryCode') {
    const { numDeletedRows } = await db
      .deleteFrom('recovery_codes')
      .where((row) => row.and({ user_id: userId, code_hash: hashRecoveryCode(userId, code) }))
      .executeTakeFirstOrThrow();
    if (numDeletedRows === 0n) throw new WrongCode('refusal.wrongRecoveryCode');
    return;
  }
  const factor = await findFactor(db, userId);
  if (!factor) throw new WrongCode('refusal.wrongCode');
  const step = stepOf(factor.secret, code, now);
  if (step <= factor.last_step) throw new WrongCode('refusal.codeUsed');
  await db.updateTable('second_factors').set({ last_step: step }).where('user_id', '=', userId).execute();
}

/** Does `work`, which checks a code, as one attempt at the account's key. A new key so starts afresh. */
export async function attemptCode<Result>(
  services: CoreServices,
  { userId, workspaceId }: Viewer,
  code: Code,
  work: (commit: Commit) => Promise<Result>,
): Promise<Result> {
  const target = `${userId} ${(await findFactor(services.db, userId))?.secret ?? ''}`;
  const run = (): Promise<{ result: Result }> => services.committer.commit(workspaceId, work);
  return (await limitCodeAttempts(services, { target, isShort: code.kind === 'code' }, run)).result;
}

/** Returns whether there was one. `actorId` is null for the operator. */
export async function removeFactor(place: AuditPlace, userId: string, actorId: string | null): Promise<boolean> {
  const { db } = place;
  const { numDeletedRows } = await db
    .deleteFrom('second_factors')
    .where('user_id', '=', userId)
    .executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) return false;
  for (const table of ['recovery_codes', 'challenges'] as const)
    await db.deleteFrom(table).where('user_id', '=', userId).execute();
  await audit(place, { kind: 'secondFactorOff', actorId, personId: userId });
  return true;
}
