import * as z from 'zod/mini';
import { PASS_HEADER } from '@/domain/parcels/pass';
import * as documents from './documents.generated';
import { createRequest } from './request';

const reclaimedSchema = z.object({
  signInId: z.nullable(z.string()),
  packedOperations: z.array(z.unknown()),
  kept: z.nullish(z.array(z.unknown())),
});
export type Reclaimed = z.infer<typeof reclaimedSchema>;

export interface PassCalls {
  name: () => Promise<string>;
  signOut: (accountId: string) => Promise<boolean>;
  unlockSignIn: () => Promise<boolean>;
  /** True if it had been revoked. */
  endFormerSignIn: (keyId: string) => Promise<boolean>;
  reclaimParcel: (parcel: string) => Promise<Reclaimed>;
}

/** Calls as the sign-in whose pass this is, whoever is open in the browser meanwhile. */
export function withPass(pass: string): PassCalls {
  const request = createRequest('/graphql', { [PASS_HEADER]: pass });
  return {
    name: async () => (await request(documents.OwnNameDocument, {}, z.object({ name: z.string() }))).name,
    signOut: (accountId) => request(documents.SignOutDocument, { accountId }, z.boolean()),
    unlockSignIn: () => request(documents.UnlockSignInDocument, {}, z.boolean()),
    endFormerSignIn: (keyId) => request(documents.EndFormerSignInDocument, { keyId }, z.boolean()),
    reclaimParcel: (parcel) => request(documents.ReclaimParcelDocument, { parcel }, reclaimedSchema),
  };
}
