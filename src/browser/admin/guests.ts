import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

export function listGuestChannelIds(userId: string): Promise<string[]> {
  return request(documents.GuestChannelIdsDocument, { userId }, z.array(z.string()));
}

export function setGuestAccess(access: documents.SetGuestAccessMutationVariables): Promise<boolean> {
  return request(documents.SetGuestAccessDocument, access, z.boolean());
}
