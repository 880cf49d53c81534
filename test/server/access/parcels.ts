import { PASS_HEADER, makePass } from '@/domain/parcels/pass';
import { operation, sendAction } from '../../support/api';
import { carry, newDeviceKey, reclaim, registerKey, registerSealer } from '../../support/parcels';
import { CHANNEL, NOBODY, SIGNED_IN, type Rows, type Try } from './setting';

/** Locks the caller's sign-in and unlocks it again, which gives it a new cookie for the rows that follow. */
const locksAndUnlocks: Try = async (caller, { server }) => {
  const { publicKey, signer } = await newDeviceKey();
  await caller.call(`mutation { lockSignIn(accountId: "${caller.id}", publicKey: "${publicKey}") }`);
  const pass = await makePass(signer, server.running.services.now());
  return (await caller.post('mutation { unlockSignIn }', {}, { [PASS_HEADER]: pass })).data?.unlockSignIn;
};

export const parcelRows: Rows = {
  'Mutation.registerDeviceKey': [SIGNED_IN, async (caller) => registerKey(caller, (await newDeviceKey()).publicKey)],
  // Only its author may, who is none of these.
  'Mutation.reclaimParcel': [
    NOBODY,
    async (caller, { owner }) => reclaim(caller, await (await registerSealer(owner))()),
  ],
  // Anyone may carry one, and it has its author's rights.
  'POST /parcels': [
    CHANNEL,
    async (caller, { server, channel }) => {
      const operations = [operation(sendAction(channel, 'Carried'))];
      const { results } = await carry(server, await (await registerSealer(caller))({ operations }));
      return results[0].outcome === 'APPLIED';
    },
  ],
  'Mutation.lockSignIn': [SIGNED_IN, locksAndUnlocks],
  'Mutation.unlockSignIn': [SIGNED_IN, locksAndUnlocks],
  'Mutation.endFormerSignIn': [
    NOBODY,
    async (caller, { owner }) => {
      const { publicKey, signer } = await newDeviceKey();
      await registerKey(owner, publicKey);
      await caller.call(`mutation { endFormerSignIn(keyId: "${signer.keyId}") }`);
      return (await owner.post('{ me { id } }')).errors;
    },
  ],
};
