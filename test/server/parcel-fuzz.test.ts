import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parcelAnswerSchema, snapshotMark } from '@/domain/parcels/contents';
import { readEnvelope } from '@/domain/parcels/envelope';
import { UnreadableParcel } from '@/domain/parcels/refusals';
import { openAnswer } from '@/domain/parcels/sealing';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { answerParcel } from '@/server/parcels/answer-parcel';
import { RateLimits } from '@/server/runtime/rate-limits';
import { operation, sendAction, sha256 } from '../support/api';
import { registerSealer } from '../support/parcels';
import { startWorkspace } from '../support/server';

const oddValues = fc.oneof(
  fc.constantFrom(undefined, null, true, '', '\0', 'sample\0id', '\ud800', '../../x', 'x'.repeat(5_000), [], [[]], {}),
  fc.constantFrom(0, -1, 0.5, 2 ** 31, 2 ** 53, 1e308, -1e308),
  fc.jsonValue({ maxDepth: 2 }),
);

/** Every place in a value, as the object that holds it and its key. */
function placesIn(value: unknown): [Record<string, unknown>, string][] {
  if (!(value instanceof Object)) return [];
  return Object.entries(value).flatMap(([key, inner]) => [[value, key], ...placesIn(inner)]);
}

test('whatever a signed parcel holds, it is answered or refused in words, and a refusal changes nothing (G15)', async () => {
  const { server, owner, general } = await startWorkspace();
  const seal = await registerSealer(owner);
  const { commitId } = (await owner.changes()).head;
  const soundRequest = () => {
    const [send, fileId, deliveryId] = [sendAction(general, 'Sample'), randomUUID(), randomUUID()];
    const file = { id: fileId, name: 'empty.txt', type: 'text/plain', size: 0 };
    const target = { channelId: general, messageId: send.messageId };
    return {
      origin: { commitId, answerCommitIds: [commitId], protocol: PROTOCOL_VERSION },
      sentAt: Date.now(),
      deviceName: 'Sample device',
      operations: [
        [randomUUID(), Date.now(), general, randomUUID(), 'Packed'],
        operation({ ...send, filesFollow: true, attachments: [{ ...file, image: null }] }),
        operation({ kind: 'deliverFile', ...target, fileId }, { id: deliveryId, dependsOn: [] }),
      ],
      pull: { cursor: 1, catchUpFrom: 0, firstAfter: 1, maxBytes: 3_000, left: [[general.slice(-8), 1, [1, 1]]] },
      held: [snapshotMark(general, 1)],
      files: [{ ...file, sha256: sha256(new Uint8Array()), deliveryId }],
    };
  };
  const written = () =>
    Promise.all(['operations', 'files'].map((table) => server.db.selectFrom(table).select('id').execute()));

  const seen = new Set();
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), oddValues), { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(changes, async (each) => {
      const request = soundRequest();
      const places = placesIn(request);
      for (const [place, value] of each) {
        const [holder, key] = places[place % places.length]!;
        holder[key] = value;
      }
      const [before, { bytes, answerKey }] = [await written(), await seal(request)];
      const outcome = await answerParcel({ ...server.running.services, rateLimits: new RateLimits() }, bytes).then(
        async (answer) => parcelAnswerSchema.parse(await openAnswer(readEnvelope(answer), answerKey)),
        (error: Error) => (error instanceof UnreadableParcel ? { refusal: error } : Promise.reject(error)),
      );
      seen.add('refusal' in outcome);
      if ('refusal' in outcome) expect(await written()).toEqual(before);
      expect(server.logged.splice(0)).toEqual([]);
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 15), numRuns: Number(process.env.FUZZ_RUNS ?? 80) },
  );
  expect(seen.size).toBe(2);
});
