import * as z from 'zod/mini';
import { originsSchema } from '@/domain/workspace/origins';
import { request } from './request';
import * as documents from './documents.generated';

const inviteSchema = z.object({
  id: z.string(),
  createdBy: z.nullable(z.string()),
  expiresAt: z.number(),
  label: z.nullable(z.string()),
  role: z.string(),
  channelIds: z.array(z.string()),
  guestUntil: z.nullable(z.number()),
  uses: z.number(),
  usesLeft: z.number(),
});
export type OpenInvite = z.infer<typeof inviteSchema>;

export function listInvites(): Promise<OpenInvite[]> {
  return request(documents.InvitesDocument, {}, z.array(inviteSchema));
}

export function revokeInvite(id: string): Promise<boolean> {
  return request(documents.RevokeInviteDocument, { id }, z.boolean());
}

const personalLinkSchema = z.object({
  userId: z.string(),
  name: z.string(),
  login: z.nullable(z.string()),
  job: z.nullable(z.string()),
  origins: originsSchema,
  token: z.string(),
  expiresAt: z.number(),
});
export type PersonalLink = z.infer<typeof personalLinkSchema>;

/** Without ids, for everyone who has yet to claim their account. */
export function createPersonalLinks(userIds?: string[]): Promise<PersonalLink[]> {
  return request(documents.CreatePersonalLinksDocument, { userIds }, z.array(personalLinkSchema));
}

export function revokePersonalLinks(userId: string): Promise<boolean> {
  return request(documents.RevokePersonalLinksDocument, { userId }, z.boolean());
}

export function addressOfPersonalLink({ token }: PersonalLink): string {
  return `${location.origin}/claim/${token}`;
}
