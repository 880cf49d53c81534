import { readPass } from '@/domain/parcels/pass';
import type { CoreServices } from '../sync/core-services';
import { findDeviceKey, registerDeviceKey } from './device-keys';
import { endSession, findSessionById, replaceToken, type Session } from './sessions';

/** The id of the key that signed a pass, if that is genuine and current. */
export async function checkPass({ db, now }: CoreServices, text: string): Promise<string | undefined> {
  const pass = readPass(text, now());
  const key = pass && (await findDeviceKey(db, pass.keyId));
  return key && (await pass.isSignedBy(key.publicKey)) ? pass.keyId : undefined;
}

export async function findSessionByKey(services: CoreServices, keyId: string): Promise<Session | undefined> {
  const key = await findDeviceKey(services.db, keyId);
  return key && findSessionById(services, key.sessionId);
}

/** The key comes first, so that a crash in between leaves the cookie for another try. */
export async function lockSignIn({ db }: CoreServices, session: Session, publicKey: string): Promise<void> {
  await registerDeviceKey(db, session, publicKey);
  await replaceToken(db, session);
}

/** Returns whether it had been revoked. Such a sign-in is kept, so the answer is the same each time. */
export async function endFormerSignIn(services: CoreServices, caller: Session, keyId: string): Promise<boolean> {
  const former = await findSessionByKey(services, keyId);
  if (former?.userId !== caller.userId || former.id === caller.id) return false;
  if (!former.revoked) await endSession(services, former);
  return Boolean(former.revoked);
}
