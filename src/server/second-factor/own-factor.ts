import { CodedError } from '@/domain/validation/errors';
import { requireOwnPassword } from '../accounts/credentials';
import { hasPassword } from '../accounts/passwords';
import type { Session } from '../accounts/sessions';
import { audit } from '../audit/write-entry';
import type { Database } from '../db/tables';
import { readUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import {
  answerChallenge,
  challengeEnded,
  describeNewKey,
  findChallenge,
  openChallenge,
  type NewKey,
} from './challenges';
import { readCode } from './codes';
import { attemptCode, findFactor, removeFactor, replaceRecoveryCodes, spendCode } from './factors';
import { isRequired } from './policy';

interface OwnFactor {
  on: boolean;
  recoveryCodesLeft: number;
  needsPassword: boolean;
}

export async function describeOwnFactor(db: Database, userId: string): Promise<OwnFactor> {
  const codes = await db.selectFrom('recovery_codes').select('code_hash').where('user_id', '=', userId).execute();
  return {
    on: (await findFactor(db, userId)) !== undefined,
    recoveryCodesLeft: codes.length,
    needsPassword: hasPassword(await readUser(db, userId)),
  };
}

function withCode<Result>(
  services: CoreServices,
  caller: Session,
  typed: string,
  work: (commit: Commit) => Promise<Result>,
): Promise<Result> {
  const code = readCode(typed);
  return attemptCode(services, caller, code, async (commit) => {
    await spendCode(commit, caller.userId, code);
    return work(commit);
  });
}

/** Replacing a key takes a code of the present one, which goes on working until the new one is confirmed. */
export async function beginSetUp(
  services: CoreServices,
  caller: Session & { address: string },
  { current, code }: { current?: string | null; code?: string | null },
): Promise<NewKey> {
  const { db, committer } = services;
  const { userId, workspaceId } = caller;
  const { on, needsPassword } = await describeOwnFactor(db, userId);
  if (needsPassword) await requireOwnPassword(services, caller, current ?? '');
  const open = async (commit: Commit): Promise<NewKey> => {
    if (!on && (await findFactor(commit.db, userId))) throw challengeEnded();
    const challenge = await openChallenge(commit, `device ${caller.id}`, { userId, method: null, setsUp: true });
    return (await describeNewKey(commit.db, challenge)) ?? Promise.reject(challengeEnded());
  };
  return on ? withCode(services, caller, code ?? '', open) : (await committer.commit(workspaceId, open)).result;
}

export function confirmSetUp(services: CoreServices, caller: Session, typed: string): Promise<string[]> {
  const code = readCode(typed);
  return attemptCode(services, caller, code, async (commit) => {
    const challenge = await findChallenge(commit.db, `device ${caller.id}`, commit.now);
    const recoveryCodes = challenge && (await answerChallenge(commit, challenge, code));
    if (!recoveryCodes) throw challengeEnded();
    return recoveryCodes;
  });
}

export function renewRecoveryCodes(services: CoreServices, caller: Session, typed: string): Promise<string[]> {
  const { userId } = caller;
  return withCode(services, caller, typed, async (commit) => {
    // A set-up that is repeated would replace these again.
    await commit.db
      .deleteFrom('challenges')
      .where('user_id', '=', userId)
      .where('new_secret', 'is not', null)
      .execute();
    await audit(commit, { kind: 'recoveryCodesRenewed', actorId: userId, personId: userId });
    return replaceRecoveryCodes(commit, userId);
  });
}

/** Safe to repeat. */
export async function turnOff(services: CoreServices, caller: Session, typed: string): Promise<void> {
  const { userId, workspaceId } = caller;
  if (!(await findFactor(services.db, userId))) return;
  if (await isRequired(services.db, workspaceId)) throw new CodedError('FORBIDDEN', 'refusal.secondFactorStays');
  await withCode(services, caller, typed, (commit) => removeFactor(commit, userId, userId));
}
