import type { Bytes } from '@/domain/parcels/bytes';
import { CodedError } from '@/domain/validation/errors';
import type { Session } from '../accounts/sessions';
import type { CoreServices } from '../sync/core-services';
import { readRequest, receive } from './arrival';

export interface ReclaimedParcel {
  signInId: string | null;
  packedOperations: unknown[];
  kept: unknown;
}

/** The contents are sealed to the label, so nobody can put their own name on another's parcel to have it opened. */
export async function reclaimParcel(services: CoreServices, caller: Session, bytes: Bytes): Promise<ReclaimedParcel> {
  await services.turns.next(caller.userId);
  const arrival = await receive(services, bytes);
  const { label, session, answerKey } = arrival;
  if (label.accountId !== caller.userId || label.workspaceId !== caller.workspaceId)
    throw new CodedError('FORBIDDEN', 'refusal.parcelOfAnother');
  await services.rateLimits.spendParcel(caller.userId, `reclaiming ${answerKey}`);
  const { request } = await readRequest(arrival);
  const signInId = session && !session.revoked ? session.id : null;
  return { signInId, packedOperations: request.operations, kept: request.kept ?? null };
}
