import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subjectOf } from '@/domain/actions/action';
import { waitingWorkOf } from './waiting-work';

const mostly = (usual, ...others) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 5 }, { arbitrary: fc.constantFrom(...others), weight: 1 });

const details = fc.record({
  action: fc.record({
    kind: mostly('sendMessage', 'editMessage', 'deleteMessage', 'react', 'markRead'),
    channelId: fc.constantFrom('a', 'b'),
    messageId: fc.nat(20).map(String),
    emoji: fc.constant('👍'),
  }),
  state: mostly('waiting', 'aside', 'parked', 'accepted', 'refused', 'conflict'),
  dependsOn: mostly([], ['0'], ['1']),
  handedOver: fc.boolean(),
  inFlightSince: mostly(undefined, 1),
  awaitsFiles: mostly(undefined, true),
  patientUntil: mostly(undefined, 1),
});

const shown = ({ entries, overlay, outbox }) => ({ overlay, ...outbox, itemFor: entries.map(outbox.itemFor) });

test('adding to the waiting work gives what building it afresh does', () => {
  let added = 0;
  fc.assert(
    fc.property(fc.array(details, { maxLength: 12, size: 'max' }), (list) => {
      let work = waitingWorkOf([]);
      for (const [order, each] of list.entries()) {
        const entries = [...work.entries, { ...each, order, id: String(order), subject: subjectOf(each.action) }];
        const next = waitingWorkOf(entries, work);
        expect(shown(next)).toEqual(shown(waitingWorkOf(entries)));
        added += Number(next.outbox.bySubject === work.outbox.bySubject);
        work = next;
      }
    }),
    { numRuns: 300, seed: 1 },
  );
  expect(added).toBeGreaterThan(100);
});
