import { randomUUID } from 'node:crypto';
import { parcelAnswerSchema } from '@/domain/parcels/contents';
import { DEVICE_KEY_ALGORITHM, keyIdOf } from '@/domain/parcels/device-key';
import { readEnvelope } from '@/domain/parcels/envelope';
import { openAnswer, sealParcel } from '@/domain/parcels/sealing';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import type { Api } from './api';

export async function newDeviceKey() {
  const { publicKey, privateKey } = await crypto.subtle.generateKey(DEVICE_KEY_ALGORITHM, false, ['sign']);
  const raw = new Uint8Array(await crypto.subtle.exportKey('raw', publicKey));
  return { publicKey: Buffer.from(raw).toString('hex'), signer: { keyId: keyIdOf(raw), privateKey } };
}

export function registerKey(api: Api, publicKey: string) {
  return api.call(`mutation { registerDeviceKey(from: { accountId: "${api.id}" }, publicKey: "${publicKey}") }`);
}

export function reclaim(api: Api, { bytes }: { bytes: Uint8Array }) {
  return api.call('mutation($parcel: String!) { reclaimParcel(parcel: $parcel) { signInId packedOperations kept } }', {
    parcel: Buffer.from(bytes).toString('base64'),
  });
}

/** Returns a function that seals parcels, as a device of that account with that key would. */
export function sealerFor(accountId: string, workspace: { id: string; parcelKey: string }, signer) {
  return ({ origin = {}, ...request }: Record<string, unknown> = {}, label = {}) =>
    sealParcel(
      { kind: 'parcel', id: randomUUID(), workspaceId: workspace.id, accountId, madeAt: Date.now(), ...label },
      {
        json: { origin: { protocol: PROTOCOL_VERSION, ...origin }, sentAt: Date.now(), operations: [], ...request },
        files: new Uint8Array(),
      },
      { signer, workspaceKey: workspace.parcelKey },
    );
}

/** Gives that sign-in a new key, and seals with it. */
export async function registerSealer(api: Api) {
  const { publicKey, signer } = await newDeviceKey();
  await registerKey(api, publicKey);
  return sealerFor(api.id, (await api.rows('workspace'))[0], signer);
}

/** Without any sign-in. */
export function postParcel(server: { url: () => string }, body: Uint8Array) {
  return fetch(`${server.url()}/parcels`, { method: 'POST', body });
}

/** Delivers a parcel and opens its answer. Throws an error with the `status` and `key` if there is none. */
export async function carry(server: { url: () => string }, parcel: { bytes: Uint8Array; answerKey: string }) {
  const response = await postParcel(server, parcel.bytes);
  if (!response.ok) {
    const [{ message, extensions }] = (await response.json()).errors;
    throw Object.assign(new Error(message), { status: response.status, ...extensions });
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  const envelope = readEnvelope(bytes);
  const answer = parcelAnswerSchema.parse(await openAnswer(envelope, parcel.answerKey));
  return { ...answer, label: envelope.label, size: bytes.length };
}
