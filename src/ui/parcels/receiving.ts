import { MAX_ARMOURED_BYTES, unarmour } from '@/domain/parcels/armour';
import type { Bytes } from '@/domain/parcels/bytes';
import { tooLarge, UnreadableParcel } from '@/domain/parcels/refusals';
import { CodedError } from '@/domain/validation/errors';
import type { Parcels, TakenIn } from '@/engine/parcels/parcels';
import { revokedByAnswer } from './revoked-by-answer';

/** A parcel or an answer, or why it cannot be read. */
export type Found = Bytes | CodedError;

export type Outcome = TakenIn | { kind: 'failed'; error: unknown };

async function findInFile(file: Blob): Promise<Found[]> {
  if (file.size > MAX_ARMOURED_BYTES) return [tooLarge(MAX_ARMOURED_BYTES)];
  return file.arrayBuffer().then(
    (buffer) => unarmour(new Uint8Array(buffer)),
    () => [new UnreadableParcel('parcel.fileUnreadable')],
  );
}

export async function findIn(files: Blob[]): Promise<Found[]> {
  const found: Found[] = [];
  for (const file of files) found.push(...(await findInFile(file)));
  return found;
}

/** One after another, and one that fails does not stop the rest. */
export async function takeAll(parcels: Parcels, found: Found[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const each of found) {
    const taking = each instanceof CodedError ? Promise.reject(each) : parcels.take(each);
    outcomes.push(await taking.catch((error: unknown) => ({ kind: 'failed', error }) as const));
  }
  if (outcomes.some((each) => each.kind === 'refused' && each.code === 'ACCESS_REVOKED')) revokedByAnswer.set(true);
  return outcomes;
}
