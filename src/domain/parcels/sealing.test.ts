import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from '../validation/limits';
import { armour, unarmour } from './armour';
import { withLength, type Bytes } from './bytes';
import { DEVICE_KEY_ALGORITHM, keyIdOf, sign, verify } from './device-key';
import { headerOf, readEnvelope, writeEnvelope, type ParcelLabel } from './envelope';
import { pack, unpack } from './packing';
import { UnreadableParcel } from './refusals';
import { generateWorkspaceKey, openAnswer, openParcel, sealAnswer, sealParcel } from './sealing';

const seed = Number(process.env.FUZZ_SEED ?? 15);
const numRuns = Number(process.env.FUZZ_RUNS ?? 300);

async function newDevice() {
  const { privateKey, publicKey } = await crypto.subtle.generateKey(DEVICE_KEY_ALGORITHM, false, ['sign']);
  const raw = new Uint8Array(await crypto.subtle.exportKey('raw', publicKey));
  return { publicKey: raw, signer: { privateKey, keyId: keyIdOf(raw) } };
}

const [workspace, device] = [await generateWorkspaceKey(), await newDevice()];
const label: ParcelLabel = {
  kind: 'parcel',
  id: 'parcel-1',
  workspaceId: 'workspace',
  accountId: 'account-1',
  madeAt: 1,
};
const contents = { json: { text: 'The pump at the north well has failed' }, files: Uint8Array.of(1, 2, 3) };
const seal = (what = contents) => sealParcel(label, what, { signer: device.signer, workspaceKey: workspace.publicKey });
const sealed = await seal();
const answer = await sealAnswer({ ...label, kind: 'answer' }, 'Received', sealed.answerKey);

const open = async (bytes: Bytes, key = workspace) => (await openParcel(readEnvelope(bytes), key)).readContents();
const openReply = async (bytes: Bytes, key = sealed.answerKey) => openAnswer(readEnvelope(bytes), key);
/** What was opened, or the key of the refusal. Any other error fails the test. */
const outcomeOf = (opening: Promise<unknown>) =>
  opening.catch((error: Error) => (error instanceof UnreadableParcel ? error.phrase.key : Promise.reject(error)));

test('only the workspace opens a parcel, it knows who signed, and only the author opens the answer (G15)', async () => {
  const opened = await openParcel(readEnvelope(sealed.bytes), workspace);
  expect(await opened.readContents()).toEqual(contents);
  expect(opened).toMatchObject({ keyId: device.signer.keyId, answerKey: sealed.answerKey });
  expect(await opened.isSignedBy(device.publicKey)).toBe(true);
  expect(await opened.isSignedBy((await newDevice()).publicKey)).toBe(false);
  expect(await outcomeOf(open(sealed.bytes, await generateWorkspaceKey()))).toBe('refusal.parcelAltered');

  expect(await openReply(answer)).toBe('Received');
  expect(await outcomeOf(openReply(answer, (await seal()).answerKey))).toBe('refusal.parcelAltered');
  expect(await sealAnswer({ ...label, kind: 'answer' }, 'Received', sealed.answerKey)).not.toEqual(answer);
  const pass = await sign(device.signer, 'pass', contents.files);
  expect(await verify(device.publicKey, 'parcel', contents.files, pass)).toBe(false);
});

test('a label cannot be changed, even with a new checksum, and a later version asks for an update (G15)', async () => {
  const relabelled = writeEnvelope(headerOf({ ...label, madeAt: 2 }), readEnvelope(sealed.bytes).payload);
  expect(await outcomeOf(open(relabelled))).toBe('refusal.parcelAltered');
  const revoked = headerOf({ ...label, kind: 'answer', refusal: 'revoked' });
  expect(await outcomeOf(openReply(writeEnvelope(revoked, readEnvelope(answer).payload)))).toBe(
    'refusal.parcelAltered',
  );
  expect(await outcomeOf(open(sealed.bytes.with(2, 2)))).toBe('refusal.parcelNewer');
});

test('size is limited before and after decompression, in making and in opening (G15)', async () => {
  const noise = new Uint8Array(limits.parcelBytes);
  for (let at = 0; at < noise.length; at += 60_000) crypto.getRandomValues(noise.subarray(at, at + 60_000));
  const zeros = new Uint8Array(limits.parcelInflatedBytes + 1);
  for (const attempt of [
    () => seal({ ...contents, files: noise }),
    () => open(new Uint8Array(limits.parcelBytes + 1)),
    () => pack({ json: 0, files: zeros }),
    () => unpack(Uint8Array.from(deflateSync(zeros))),
  ])
    expect(await outcomeOf(attempt())).toBe('refusal.parcelTooLarge');
});

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.uint8Array({ maxLength: 6 })), { minLength: 1, maxLength: 3 });
function edited(bytes: Uint8Array, changes: [number, number, Uint8Array][]) {
  const result = [...bytes];
  for (const [place, kind, added] of changes) {
    // Overwritten, inserted, cut off, or with a stretch removed.
    const removed = kind < 20 ? added.length : kind < 25 ? 0 : kind < 30 ? Infinity : kind;
    result.splice(place % (result.length + 1), removed, ...added);
  }
  return Uint8Array.from(result);
}

test('whichever layer is damaged, a parcel or an answer opens unchanged or is refused in words (G15)', async () => {
  const damage: Record<string, (bytes: Bytes, edit: (bytes: Uint8Array) => Bytes) => Bytes> = {
    text: (bytes, edit) => {
      const [found] = unarmour(edit(Buffer.from(armour(bytes))));
      if (found instanceof UnreadableParcel) throw found;
      return found!;
    },
    envelope: (bytes, edit) => edit(bytes),
    // With a new checksum, so that the damage reaches the layer below.
    header: (bytes, edit) => writeEnvelope(edit(readEnvelope(bytes).header), readEnvelope(bytes).payload),
    payload: (bytes, edit) => writeEnvelope(readEnvelope(bytes).header, edit(readEnvelope(bytes).payload)),
  };
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(damage)), fc.boolean(), edits, async (layer, isAnswer, changes) => {
      const damaged = async () => damage[layer]!(isAnswer ? answer : sealed.bytes, (bytes) => edited(bytes, changes));
      const outcome = await outcomeOf(damaged().then(isAnswer ? openReply : open));
      if (typeof outcome === 'string' && outcome.startsWith('refusal.')) seen.add(outcome);
      else expect(outcome).toEqual(isAnswer ? 'Received' : contents);
    }),
    { seed, numRuns: 2 * numRuns },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['refusal.parcelAltered', 'refusal.parcelCut']));
});

test('whatever a signed parcel packs is read or refused in words (G15)', async () => {
  const plain = withLength(new TextEncoder().encode(JSON.stringify(contents.json)));
  await fc.assert(
    fc.asyncProperty(fc.boolean(), edits, async (isInside, changes) => {
      const packed = isInside ? deflateSync(edited(plain, changes)) : edited(deflateSync(plain), changes);
      const outcome = await outcomeOf(unpack(Uint8Array.from(packed)));
      if (outcome !== 'refusal.parcelAltered') expect(outcome).toHaveProperty('json');
    }),
    { seed, numRuns },
  );
});
