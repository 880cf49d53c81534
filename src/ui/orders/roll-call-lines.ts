import type { PlainKey } from '@/domain/language/phrase';
import { orderStates, type OrderState } from '@/domain/messages/orders';
import type { RowOf } from '@/domain/rows/row';
import type { Answer, RollCall } from '@/engine/view/orders';
import type { View } from '@/engine/view/view';
import { peopleByName } from '../people/find-people';
import { nameOf } from '../people/names';

export const stateLabels: Record<OrderState, PlainKey> = {
  notReached: 'rollCall.notReached',
  onDevice: 'rollCall.onDevice',
  seen: 'rollCall.seen',
  acknowledged: 'rollCall.acknowledged',
};

/** One person in a roll call. */
export interface Line {
  userId: string;
  name: string;
  person: RowOf<'person'> | undefined;
  state: OrderState;
  answer: Answer | null;
}

/** Those whom the order has reached least come first. */
export function linesOf({ answers }: RollCall, people: View['people']): Line[] {
  const lines = answers.map(({ userId, answer }): Line => {
    const state = answer?.state ?? 'notReached';
    return { userId, name: nameOf({ people }, userId), person: people.get(userId), state, answer };
  });
  const byId = new Map(lines.map((line) => [line.userId, line]));
  const sorted = [
    ...peopleByName(people).flatMap(({ id }) => byId.get(id) ?? []),
    ...lines.filter(({ person }) => !person),
  ];
  return orderStates.flatMap((wanted) => sorted.filter(({ state }) => state === wanted));
}
