import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { AEAD_AES_128_GCM, CipherSuite, KDF_HKDF_SHA256, KEM_DHKEM_P256_HKDF_SHA256 } from 'hpke';
import type { Bytes } from './bytes';
import { KEY_ID_BYTES, sign, SIGNATURE_BYTES, verify, type Signer } from './device-key';
import { headerOf, writeEnvelope, type AnswerLabel, type Envelope, type ParcelLabel } from './envelope';
import { pack, unpack, type Contents } from './packing';
import { altered } from './refusals';

// G15. `docs/security.md` gives the construction.

const suite = new CipherSuite(KEM_DHKEM_P256_HKDF_SHA256, KDF_HKDF_SHA256, AEAD_AES_128_GCM);
const info = utf8ToBytes('waypost parcel 1');
const ANSWER_CONTEXT = utf8ToBytes('waypost answer 1');
const ANSWER_KEY_BYTES = 16;
const NONCE_BYTES = 12;

/** In hexadecimal, in the forms that RFC 9180 gives them. */
export interface WorkspaceKey {
  publicKey: string;
  privateKey: string;
}

export interface SealedParcel {
  bytes: Bytes;
  /** Opens every answer to it. Only its author and the server can derive it. */
  answerKey: string;
}

export interface OpenedParcel {
  /** Names the key that is said to have signed it. */
  keyId: string;
  answerKey: string;
  isSignedBy: (publicKey: Bytes) => Promise<boolean>;
  /** Apart from opening, so that a stranger's bytes need never be inflated. */
  readContents: () => Promise<Contents>;
}

async function unlessAltered<Result>(opening: Promise<Result>): Promise<Result> {
  return opening.catch(() => Promise.reject(altered()));
}

export async function generateWorkspaceKey(): Promise<WorkspaceKey> {
  const { publicKey, privateKey } = await suite.GenerateKeyPair(true);
  return {
    publicKey: bytesToHex(await suite.SerializePublicKey(publicKey)),
    privateKey: bytesToHex(await suite.SerializePrivateKey(privateKey)),
  };
}

export async function sealParcel(
  label: ParcelLabel,
  contents: Contents,
  { signer, workspaceKey }: { signer: Signer; workspaceKey: string },
): Promise<SealedParcel> {
  const [header, packed] = [headerOf(label), await pack(contents)];
  const recipient = await suite.DeserializePublicKey(hexToBytes(workspaceKey));
  const { encapsulatedSecret, ctx } = await suite.SetupSender(recipient, { info });
  // The signature covers the encapsulated key, so it is of no use in a parcel whose answer another could read.
  const signature = await sign(signer, 'parcel', concatBytes(header, encapsulatedSecret, packed));
  const sealed = await ctx.Seal(concatBytes(hexToBytes(signer.keyId), signature, packed), header);
  return {
    bytes: writeEnvelope(header, concatBytes(encapsulatedSecret, sealed)),
    answerKey: bytesToHex(await ctx.Export(ANSWER_CONTEXT, ANSWER_KEY_BYTES)),
  };
}

export async function openParcel({ header, payload }: Envelope, workspaceKey: WorkspaceKey): Promise<OpenedParcel> {
  const recipient = {
    publicKey: await suite.DeserializePublicKey(hexToBytes(workspaceKey.publicKey)),
    privateKey: await suite.DeserializePrivateKey(hexToBytes(workspaceKey.privateKey)),
  };
  const encapsulated = payload.subarray(0, suite.KEM.Nenc);
  const context = await unlessAltered(suite.SetupRecipient(recipient, encapsulated, { info }));
  const inside = Uint8Array.from(await unlessAltered(context.Open(payload.subarray(suite.KEM.Nenc), header)));
  const signature = inside.subarray(KEY_ID_BYTES, KEY_ID_BYTES + SIGNATURE_BYTES);
  const packed = inside.subarray(KEY_ID_BYTES + SIGNATURE_BYTES);
  return {
    keyId: bytesToHex(inside.subarray(0, KEY_ID_BYTES)),
    answerKey: bytesToHex(await context.Export(ANSWER_CONTEXT, ANSWER_KEY_BYTES)),
    isSignedBy: (publicKey) => verify(publicKey, 'parcel', concatBytes(header, encapsulated, packed), signature),
    readContents: () => unpack(packed),
  };
}

function importAnswerKey(answerKey: string, use: 'encrypt' | 'decrypt'): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', hexToBytes(answerKey), 'AES-GCM', false, [use]);
}

/** A parcel may be answered many times under its one key, so each answer has a random nonce. */
export async function sealAnswer(label: AnswerLabel, json: unknown, answerKey: string): Promise<Bytes> {
  const [header, iv] = [headerOf(label), crypto.getRandomValues(new Uint8Array(NONCE_BYTES))];
  const sealed = await crypto.subtle.encrypt(
    { name: 'AES-GCM', iv, additionalData: header },
    await importAnswerKey(answerKey, 'encrypt'),
    await pack({ json, files: new Uint8Array() }),
  );
  return writeEnvelope(header, concatBytes(iv, new Uint8Array(sealed)));
}

export async function openAnswer({ header, payload }: Envelope, answerKey: string): Promise<unknown> {
  const opening = crypto.subtle.decrypt(
    { name: 'AES-GCM', iv: payload.subarray(0, NONCE_BYTES), additionalData: header },
    await importAnswerKey(answerKey, 'decrypt'),
    payload.subarray(NONCE_BYTES),
  );
  return (await unpack(new Uint8Array(await unlessAltered(opening)))).json;
}
