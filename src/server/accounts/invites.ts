import type { Selectable } from 'kysely';
import { v7 as uuidv7 } from 'uuid';
import * as z from 'zod/mini';
import { DAY } from '@/domain/primitives/time';
import { cleanName, countCharacters } from '@/domain/text/clean';
import { CodedError, misuse } from '@/domain/validation/errors';
import { failsWith, idSchema } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { invitationDefaults, invitationLimits } from '@/domain/workspace/invitations';
import { isGuest, type Role } from '@/domain/workspace/roles';
import { audit } from '../audit/write-entry';
import { admit } from '../channels/memberships';
import { findChannel, findMembership } from '../channels/queries';
import type { ChannelRecord, Database, Tables } from '../db/tables';
import { checkGuestEnd } from '../guests/end-date';
import { hasOwner, publishPerson, updateUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { CoreServices } from '../sync/core-services';
import { deriveToken, hashToken, newToken } from './tokens';

export type InviteRecord = Selectable<Tables['invites']>;

function countUpTo(most: number): z.ZodMiniType<number> {
  const error = failsWith('refusal.notInRange', { most });
  return z.int(error).check(z.gte(1, error), z.lte(most, error));
}

const labelTooLong = failsWith('refusal.labelTooLong', { most: limits.nameCharacters });

const labelSchema = z.string().check(
  z.maxLength(10 * limits.nameCharacters, { error: labelTooLong, abort: true }),
  z.overwrite(cleanName),
  z.refine((label) => countCharacters(label) <= limits.nameCharacters, labelTooLong),
);

const tooManyChannels = failsWith('refusal.tooManyInviteChannels', { most: invitationLimits.channels });

export const inviteTermsSchema = z.object({
  uses: z.nullish(countUpTo(invitationLimits.uses)),
  days: z.nullish(countUpTo(invitationLimits.days)),
  label: z.nullish(labelSchema),
  channelIds: z.nullish(z.array(idSchema).check(z.maxLength(invitationLimits.channels, tooManyChannels))),
  guestUntil: z.nullish(z.number()),
  key: z.nullish(z.string().check(z.minLength(16), z.maxLength(64))),
});

export interface NewInvite extends z.infer<typeof inviteTermsSchema> {
  workspaceId: string;
  role: Role;
  createdBy: string | null;
}

/** A private channel only while the invitation's maker is in it, so never for the operator. */
export async function findOfferable(
  db: Database,
  workspaceId: string,
  makerId: string | null,
  channelId: string,
): Promise<ChannelRecord | undefined> {
  const channel = await findChannel(db, workspaceId, channelId);
  if (!channel || channel.archived || channel.participants) return undefined;
  if (!channel.private) return channel;
  return makerId !== null && (await findMembership(db, makerId, channelId))?.active ? channel : undefined;
}

/** Terms that are not given are left to the database, which may be of a release that has no columns for them. */
export async function createInvite({ db, now }: Pick<CoreServices, 'db' | 'now'>, invite: NewInvite): Promise<string> {
  const { workspaceId, createdBy, key, role } = invite;
  const guestUntil = invite.guestUntil ?? undefined;
  if (guestUntil !== undefined) {
    if (!isGuest(role)) throw new CodedError('BAD_USER_INPUT', misuse('Only a guest has an end date.'), 'guestUntil');
    checkGuestEnd(guestUntil, now());
  }
  const channelIds = [...new Set(invite.channelIds)];
  for (const channelId of channelIds) {
    if (!(await findOfferable(db, workspaceId, createdBy, channelId)))
      throw new CodedError('NOT_FOUND', 'refusal.channelNotOffered', 'channelIds');
  }
  const token = key ? deriveToken(`${createdBy} ${key}`) : newToken();
  const inviteId = uuidv7();
  await db.transaction().execute(async (db) => {
    const { numInsertedOrUpdatedRows } = await db
      .insertInto('invites')
      .values({
        token_hash: hashToken(token),
        id: inviteId,
        workspace_id: workspaceId,
        role,
        created_by: createdBy,
        expires_at: Math.min(now() + (invite.days ?? invitationDefaults.days) * DAY, guestUntil ?? Infinity),
        guest_until: guestUntil,
        uses: invite.uses ?? undefined,
        days: invite.days ?? undefined,
        label: invite.label || undefined,
        channel_ids: channelIds.length > 0 ? JSON.stringify(channelIds) : undefined,
      })
      .onConflict((conflict) => conflict.column('token_hash').doNothing())
      .executeTakeFirstOrThrow();
    if (!numInsertedOrUpdatedRows) return;
    const uses = invite.uses ?? invitationDefaults.uses;
    await audit(
      { db, workspaceId, now: now() },
      { kind: 'invitationCreated', actorId: createdBy, inviteId, role, uses, guestUntil },
    );
  });
  return token;
}

export function findInvite(db: Database, token: string, now: number): Promise<InviteRecord | undefined> {
  return db
    .selectFrom('invites')
    .selectAll()
    .where('token_hash', '=', hashToken(token))
    .where('expires_at', '>', now)
    .executeTakeFirst();
}

export function listInvites(db: Database, workspaceId: string, now: number): Promise<InviteRecord[]> {
  return db
    .selectFrom('invites')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .where('expires_at', '>', now)
    .orderBy('id', 'desc')
    .execute();
}

export function channelIdsOf({ channel_ids }: InviteRecord): string[] {
  return channel_ids ? (JSON.parse(channel_ids) as string[]) : [];
}

/** Each start without an owner prints a new owner link, and the first one used ends them all. */
export async function spendInvite({ db }: Commit, invite: InviteRecord): Promise<void> {
  const { workspace_id, role, id } = invite;
  const used = invite.used + 1;
  if (role === 'owner' && !(await hasOwner(db, workspace_id))) {
    await db
      .deleteFrom('invites')
      .where((row) => row.and({ workspace_id, role }))
      .execute();
  } else if (used >= invite.uses) await db.deleteFrom('invites').where('id', '=', id).execute();
  else await db.updateTable('invites').set({ used }).where('id', '=', id).execute();
}

/** A channel that its maker could no longer offer is passed over. A guest's time in them ends when the invitation says. */
export async function joinInvitedChannels(commit: Commit, invite: InviteRecord, userId: string): Promise<void> {
  const { guest_until, created_by: makerId } = invite;
  if (guest_until) await publishPerson({ commit }, await updateUser(commit, userId, { guest_until }));
  const viewer = makerId ? { userId: makerId, workspaceId: commit.workspaceId } : undefined;
  for (const channelId of channelIdsOf(invite)) {
    const channel = await findOfferable(commit.db, commit.workspaceId, makerId, channelId);
    if (channel) await admit({ commit, viewer }, userId, channel);
  }
}
