import type { SignInMethod } from '@/domain/audit/kinds';
import { MINUTE } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import { loginOf } from '../accounts/logins';
import { hashToken, newToken } from '../accounts/tokens';
import { readWorkspaceName } from '../accounts/workspace-row';
import { audit } from '../audit/write-entry';
import type { ChallengeRecord } from '../db/second-factor-tables';
import type { Database } from '../db/tables';
import { readUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import { addressOfKey, newSecret, stepOf, type Code } from './codes';
import { replaceRecoveryCodes, spendCode } from './factors';

export const CHALLENGE_LIFETIME = 15 * MINUTE;

/** Who may answer: the browser with this cookie, or the device with this sign-in. Neither can pass for the other. */
export type Holder = `cookie ${string}` | `device ${string}`;

export interface NewKey {
  key: string;
  uri: string;
}

export async function openChallenge(
  { db, workspaceId, now }: Commit,
  holder: Holder,
  { userId, method, setsUp }: { userId: string; method: SignInMethod | null; setsUp: boolean },
): Promise<ChallengeRecord> {
  const challenge: ChallengeRecord = {
    holder_hash: hashToken(holder),
    workspace_id: workspaceId,
    user_id: userId,
    method,
    password_mark: hashToken((await readUser(db, userId)).password_hash),
    salt: newToken(),
    new_secret: setsUp ? newSecret() : null,
    answer_hash: null,
    expires_at: now + CHALLENGE_LIFETIME,
  };
  await db
    .deleteFrom('challenges')
    .where('workspace_id', '=', workspaceId)
    .where((row) => row.or([row('expires_at', '<=', now), row('holder_hash', '=', challenge.holder_hash)]))
    .execute();
  await db.insertInto('challenges').values(challenge).execute();
  return challenge;
}

/** Undefined once it has expired, or its account has been deactivated or given a new password. */
export async function findChallenge(db: Database, holder: Holder, now: number): Promise<ChallengeRecord | undefined> {
  const challenge = await db
    .selectFrom('challenges')
    .selectAll()
    .where('holder_hash', '=', hashToken(holder))
    .where('expires_at', '>', now)
    .executeTakeFirst();
  if (!challenge) return undefined;
  const { active, password_hash } = await readUser(db, challenge.user_id);
  return active && hashToken(password_hash) === challenge.password_mark ? challenge : undefined;
}

export function challengeEnded(): CodedError {
  return new CodedError('BAD_USER_INPUT', 'refusal.challengeEnded');
}

export async function describeNewKey(db: Database, challenge: ChallengeRecord): Promise<NewKey | null> {
  const { new_secret: key, user_id, workspace_id } = challenge;
  if (key === null) return null;
  const user = await readUser(db, user_id);
  const issuer = (await readWorkspaceName(db, workspace_id)) ?? 'Waypost';
  return { key, uri: addressOfKey(key, { issuer, label: loginOf(user) ?? user.name }) };
}

async function adoptKey(commit: Commit, challenge: ChallengeRecord, secret: string, code: Code): Promise<void> {
  const { db, now } = commit;
  const { user_id, workspace_id, holder_hash } = challenge;
  const key = { secret, last_step: stepOf(secret, code, now) };
  await db
    .insertInto('second_factors')
    .values({ user_id, workspace_id, ...key })
    .onConflict((conflict) => conflict.column('user_id').doUpdateSet(key))
    .execute();
  // A set-up that was begun elsewhere would replace this key without a code of it.
  await db.deleteFrom('challenges').where('user_id', '=', user_id).where('holder_hash', '!=', holder_hash).execute();
  await audit(commit, { kind: 'secondFactorOn', actorId: user_id, personId: user_id });
}

/**
 * Throws unless the code answers the challenge, and returns the recovery codes of a set-up.
 * The answer may be lost, so the holder, and nobody else, may repeat the code that passed.
 */
export async function answerChallenge(
  commit: Commit,
  challenge: ChallengeRecord,
  code: Code,
): Promise<string[] | null> {
  const { user_id, new_secret, holder_hash } = challenge;
  const answer_hash = hashToken(`${challenge.salt} ${code.digits}`);
  if (new_secret !== null && challenge.answer_hash === null) await adoptKey(commit, challenge, new_secret, code);
  else if (answer_hash !== challenge.answer_hash) await spendCode(commit, user_id, code);
  await commit.db.updateTable('challenges').set({ answer_hash }).where('holder_hash', '=', holder_hash).execute();
  return new_secret === null ? null : replaceRecoveryCodes(commit, user_id);
}
