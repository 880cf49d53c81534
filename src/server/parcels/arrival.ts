import type * as z from 'zod/mini';
import type { Bytes } from '@/domain/parcels/bytes';
import { parcelRequestSchema } from '@/domain/parcels/contents';
import { readEnvelope, type ParcelLabel } from '@/domain/parcels/envelope';
import { altered, UnreadableParcel } from '@/domain/parcels/refusals';
import { openParcel, type OpenedParcel } from '@/domain/parcels/sealing';
import { findDeviceKey } from '../accounts/device-keys';
import { findParcelKey } from '../accounts/parcel-key';
import { findSessionById, type Session } from '../accounts/sessions';
import type { CoreServices } from '../sync/core-services';

export interface Arrival extends Pick<OpenedParcel, 'keyId' | 'answerKey' | 'readContents'> {
  label: ParcelLabel;
  /** The sign-in whose key signed it, which may have been revoked. Without one, anyone may have written it. */
  session: Session | undefined;
}

export type CheckedRequest = z.output<typeof parcelRequestSchema>;

/** Opens a parcel and finds who signed it. Nothing is inflated yet. */
export async function receive(services: CoreServices, bytes: Bytes): Promise<Arrival> {
  const envelope = readEnvelope(bytes);
  const { label } = envelope;
  if (label.kind !== 'parcel') throw new UnreadableParcel('refusal.parcelIsAnswer');
  const workspaceKey = await findParcelKey(services.db, label.workspaceId);
  if (!workspaceKey) throw new UnreadableParcel('refusal.parcelOtherServer');

  const { isSignedBy, ...opened } = await openParcel(envelope, workspaceKey);
  const key = await findDeviceKey(services.db, opened.keyId);
  if (key && !(await isSignedBy(key.publicKey))) throw altered();
  const session = key && (await findSessionById(services, key.sessionId));
  if (session && (session.userId !== label.accountId || session.workspaceId !== label.workspaceId)) throw altered();
  return { ...opened, label, session };
}

export async function readRequest({ readContents }: Arrival): Promise<{ request: CheckedRequest; fileBytes: Bytes }> {
  const { json, files } = await readContents();
  const request = parcelRequestSchema.safeParse(json).data;
  if (!request) throw altered();
  return { request, fileBytes: files };
}
