import type { AuditDetails, SignInMethod } from '@/domain/audit/kinds';
import { registerDeviceKey } from '../accounts/device-keys';
import { endSession, findSession, startSession, type Session } from '../accounts/sessions';
import { deriveToken, newToken } from '../accounts/tokens';
import { audit, auditFailedSignIn } from '../audit/write-entry';
import type { ChallengeRecord } from '../db/second-factor-tables';
import type { Database, UserRecord } from '../db/tables';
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
import { readCode, WrongCode } from './codes';
import { attemptCode, findFactor } from './factors';
import { isRequired } from './policy';

export interface Cookies {
  setSessionCookie: (token: string | null) => void;
  setChallengeCookie: (token: string | null) => void;
  readChallengeCookie: () => string | undefined;
  readSessionCookie: () => string | undefined;
  /** The public key that a locked device offers for the sign-in that it is about to get. */
  readNewcomerCookie: () => string | undefined;
}

/** The browser that is signing in, with the sign-in that it has so far. */
export interface Entrant {
  services: CoreServices;
  session: Session | undefined;
  hasPass?: boolean;
  address: string;
  cookies: Cookies;
}

interface PendingSignIn {
  cookie: string;
  challenge: ChallengeRecord;
  method: SignInMethod;
  /** The same however often the challenge is answered, so one code never makes two sign-ins. */
  token: string;
}

async function findPending(db: Database, { cookies }: Entrant, now: number): Promise<PendingSignIn | undefined> {
  const cookie = cookies.readChallengeCookie();
  const challenge = cookie ? await findChallenge(db, `cookie ${cookie}`, now) : undefined;
  if (!cookie || !challenge?.method) return undefined;
  const token = deriveToken(`${cookie} ${challenge.salt}`);
  const hasEnded = challenge.answer_hash !== null && (await findSession({ db, now: () => now }, token))?.revoked !== 0;
  return hasEnded ? undefined : { cookie, challenge, method: challenge.method, token };
}

async function admit(
  commit: Commit,
  { userId, token, ...how }: AuditDetails['signedIn'] & { userId: string; token: string; address: string },
): Promise<void> {
  const { db, workspaceId, now } = commit;
  await startSession({ db, now: () => now }, { userId, workspaceId }, { kind: 'device', token });
  await audit(commit, { kind: 'signedIn', actorId: userId, personId: userId, ...how });
}

async function handOver({ services, session, hasPass, cookies }: Entrant, token: string): Promise<void> {
  const [admitted, publicKey] = [await findSession(services, token), cookies.readNewcomerCookie()];
  // On a locked device the token is never given out, and whoever is signed in there stays so.
  if (publicKey) {
    if (!admitted) throw challengeEnded();
    await registerDeviceKey(services.db, admitted, publicKey);
  } else {
    // The new cookie replaces the old one, which nobody could end afterwards.
    if (session?.kind === 'device' && !hasPass && session.id !== admitted?.id) await endSession(services, session);
    cookies.setSessionCookie(token);
  }
  if (cookies.readChallengeCookie()) cookies.setChallengeCookie(null);
}

/** Signs the browser in and returns true, unless the account has a second factor or needs one. Then it sets a challenge. */
export async function endFirstStep(entrant: Entrant, user: UserRecord, method: SignInMethod): Promise<boolean> {
  const { services, address, cookies } = entrant;
  const [token, userId] = [newToken(), user.id];
  const { result: cookie } = await services.committer.commit(user.workspace_id, async (commit) => {
    const hasFactor = (await findFactor(commit.db, userId)) !== undefined;
    if (!hasFactor && !(await isRequired(commit.db, user.workspace_id))) {
      await admit(commit, { userId, token, method, address });
      return null;
    }
    // Someone who starts over may have scanned its key already, or spent their last recovery code on a lost answer.
    const pending = await findPending(commit.db, entrant, commit.now);
    if (pending?.challenge.user_id === userId) return pending.cookie;
    await openChallenge(commit, `cookie ${token}`, { userId, method, setsUp: !hasFactor });
    return token;
  });
  if (cookie === null) await handOver(entrant, token);
  else cookies.setChallengeCookie(cookie);
  return cookie === null;
}

/** Null if the browser has no sign-in to finish. */
export async function describeSecondStep(entrant: Entrant): Promise<{ newKey: NewKey | null } | null> {
  const { db, now } = entrant.services;
  const { challenge } = (await findPending(db, entrant, now())) ?? {};
  if (!challenge) return null;
  return { newKey: challenge.answer_hash === null ? await describeNewKey(db, challenge) : null };
}

export async function endSecondStep(
  entrant: Entrant,
  typed: string,
): Promise<{ user: UserRecord; recoveryCodes: string[] | null }> {
  const { services, address } = entrant;
  const { db, now } = services;
  const found = await findPending(db, entrant, now());
  if (!found) throw challengeEnded();
  const { user_id: userId, workspace_id: workspaceId } = found.challenge;
  const code = readCode(typed);
  const recoveryCodes = await attemptCode(services, { userId, workspaceId }, code, async (commit) => {
    // It may have been answered or ended while this waited for its turn.
    const pending = await findPending(commit.db, entrant, commit.now);
    if (!pending) throw challengeEnded();
    const { challenge, token, method } = pending;
    const codes = await answerChallenge(commit, challenge, code);
    if (challenge.answer_hash === null)
      await admit(commit, { userId, token, method, address, secondFactor: code.kind });
    return codes;
  }).catch(async (error: unknown) => {
    if (error instanceof WrongCode)
      await auditFailedSignIn({ db, workspaceId, now: now() }, { personId: userId, method: 'code', address });
    throw error;
  });
  await handOver(entrant, found.token);
  return { user: await readUser(db, userId), recoveryCodes };
}
