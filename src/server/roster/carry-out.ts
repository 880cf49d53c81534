import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { enroll } from '../accounts/enroll';
import { loginOf, storedLogin } from '../accounts/logins';
import { audit } from '../audit/write-entry';
import { admit } from '../channels/memberships';
import type { UserRecord } from '../db/tables';
import {
  isUnclaimed,
  publishPerson,
  publishPreferences,
  storedSettingsOf,
  updateUser,
  type StoredSettings,
} from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { Committer } from '../sync/commits/committer';
import type { Entry } from './entries';
import { isLoginTaken } from './new-logins';
import type { Step } from './plan';

/** Fills only the fields that are empty. */
function withProfile(stored: StoredSettings, { profile }: Entry, changedAt: number): string {
  const settings = { ...stored };
  for (const [field, value] of Object.entries(profile)) {
    const key = `profile.${field}`;
    if (value && !stored[key]?.value) settings[key] = { value, version: {}, changedAt, changedOn: null };
  }
  return JSON.stringify(settings);
}

/** Someone may have signed up with it since the plan was made. */
async function freeLogin({ db }: Commit, login: string): Promise<string> {
  if (!(await isLoginTaken(db, login))) return storedLogin(login);
  throw new CodedError('CONFLICT', phrase('refusal.rosterLoginTaken', { value: login }), 'file');
}

async function fillIn(commit: Commit, account: UserRecord, { entry, newLogin, newName }: Step): Promise<void> {
  const email = newLogin && !loginOf(account) ? await freeLogin(commit, newLogin) : account.email;
  const settings = withProfile(storedSettingsOf(account), entry, commit.now);
  const name = newName ?? account.name;
  if (name === account.name && email === account.email && settings === account.settings) return;
  const user = await updateUser(commit, account.id, { name, email, settings });
  await publishPerson({ commit }, user);
  await publishPreferences({ commit }, user);
}

async function takeStep(commit: Commit, step: Step, actorId: string | null): Promise<void> {
  const { id, entry, newLogin } = step;
  // Read again, since another run of the same file may be ahead of this one.
  const account = await commit.db.selectFrom('users').selectAll().where('id', '=', id).executeTakeFirst();
  if (account && !account.active) return;
  if (account && step.fillsIn && isUnclaimed(account)) await fillIn(commit, account, step);
  if (!account && newLogin) {
    const [email, settings] = [await freeLogin(commit, newLogin), withProfile({}, entry, commit.now)];
    await enroll(commit, { id, email, name: entry.name, password_hash: '', role: entry.role ?? 'member', settings });
  }
  const viewer = actorId ? { workspaceId: commit.workspaceId, userId: actorId } : undefined;
  for (const channel of step.channels) await admit({ commit, viewer }, id, channel);
}

/** In short commits, so that the workspace goes on working. Each person is added whole, and a second run does the rest. */
export async function carryOut(
  committer: Pick<Committer, 'commit'>,
  workspaceId: string,
  steps: Step[],
  actorId: string | null,
): Promise<void> {
  const waiting = [...steps];
  let hasChanged = false;
  while (waiting.length > 0) {
    await committer.commit(workspaceId, async (commit, isOutOfTime) => {
      const before = commit.seq;
      for (let step = waiting.shift(); step; step = isOutOfTime() ? undefined : waiting.shift())
        await takeStep(commit, step, actorId);
      if (hasChanged || commit.seq === before) return;
      hasChanged = true;
      await audit(commit, { kind: 'imported', actorId, source: 'roster' });
    });
  }
}
