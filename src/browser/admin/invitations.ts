import * as z from 'zod/mini';
import { request } from '../api/request';
import * as documents from './documents.generated';

const personalLinkSchema = z.object({
  userId: z.string(),
  name: z.string(),
  login: z.nullable(z.string()),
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
