import { randomBytes } from 'node:crypto';
import { expect } from '@playwright/test';
import { packOperations } from '@/domain/protocol/packed-batch';
import { limits } from '@/domain/validation/limits';
import { operation } from '../../../test/support/api';
import { carry, newDeviceKey, postParcel, sealerFor } from '../../../test/support/parcels';
import { messageOf, originOf, post, requestOf } from '../client';
import { bodyOf, times, type Load, type Loads, type Scene } from './load';

const AT_ONCE = 20;
const LARGEST_ANSWER = 500_000;

const addressOf = ({ server }: Scene) => ({ url: () => `http://127.0.0.1:${server.port}` });

function registering({ actor }: Scene, publicKey: string): string {
  const query = `mutation($from: SyncOrigin!, $publicKey: String!) {
    answer: registerDeviceKey(from: $from, publicKey: $publicKey) }`;
  return bodyOf(query, { from: originOf(actor), publicKey });
}

async function registerSealer(scene: Scene) {
  const { server, actor } = scene;
  const { publicKey, signer } = await newDeviceKey();
  await post(server.port, actor, registering(scene, publicKey));
  const { rows } = await post(server.port, actor, JSON.stringify(requestOf(actor, 'Snapshot')));
  const workspace = rows.find(({ kind }) => kind === 'workspace');
  return sealerFor(actor.id, workspace, signer);
}

function mostOperations({ channels }: Scene) {
  const sends = times(limits.parcelOperations, (index) =>
    messageOf({ channelId: channels.scratch }, `Sample ${index}`),
  );
  return { operations: packOperations(sends.map((send) => operation(send, { dependsOn: [] }))) };
}

function delivering(contentsOf: (scene: Scene) => Record<string, unknown>, count: number) {
  return async (scene: Scene): Promise<Load> => {
    const [seal, request] = [await registerSealer(scene), contentsOf(scene)];
    const sealed = await Promise.all(times(count, () => seal(request)));
    const rest = async () => {
      for (const answer of await Promise.all(sealed.map((parcel) => carry(addressOf(scene), parcel))))
        expect(answer.label.refusal).toBeUndefined();
    };
    return { bodies: [], rest };
  };
}

export const parcels: Loads = {
  'with 10,000 messages': delivering(mostOperations, 1),
  'behind by 300,000 messages and without snapshots, 20 at once': delivering(
    ({ seqBeforeMessages }) => ({ pull: { cursor: seqBeforeMessages + 1_000, maxBytes: LARGEST_ANSWER } }),
    AT_ONCE,
  ),
  'noise of the largest size, 20 at once': (scene) => {
    const noise = randomBytes(limits.parcelBytes);
    const rest = async () => {
      for (const { status } of await Promise.all(times(AT_ONCE, () => postParcel(addressOf(scene), noise))))
        expect(status).toBe(400);
    };
    return { bodies: [], rest };
  },
  'reclaiming 10,000 messages, 5 at once': async (scene) => {
    const { bytes } = await (await registerSealer(scene))(mostOperations(scene));
    const query = 'mutation($parcel: String!) { reclaimParcel(parcel: $parcel) { packedOperations } }';
    return { bodies: Array(5).fill(bodyOf(query, { parcel: Buffer.from(bytes).toString('base64') })) };
  },
  'keys of 800 kB': (scene) => {
    const key = 'ab'.repeat(400_000);
    return {
      bodies: [
        registering(scene, key),
        bodyOf(`mutation($key: String!) { lockSignIn(accountId: "${scene.actor.id}", publicKey: $key) }`, { key }),
        bodyOf('mutation($key: ID!) { endFormerSignIn(keyId: $key) unlockSignIn }', { key }),
      ],
      answer: /BAD_USER_INPUT|UNAUTHENTICATED/,
    };
  },
};
