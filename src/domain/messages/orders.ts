import * as z from 'zod/mini';
import { DAY, MINUTE } from '../primitives/time';

/** How far one wording of an order has got with one person. It only moves forward. */
export const orderStates = ['notReached', 'onDevice', 'seen', 'acknowledged'] as const;
export const orderStateSchema = z.enum(orderStates);
export type OrderState = z.infer<typeof orderStateSchema>;

/** An urgent message is repeated this often to those who have not answered it, with this pause. */
export const URGENT_REPEATS = 3;
/** It is also the least time between two reminders. */
export const REMINDER_PAUSE = 5 * MINUTE;
/** After this, devices let go of a roll call and of an order that was answered. The server keeps both. */
export const ROLL_CALL_LIFE = 30 * DAY;

export function hasReached(state: OrderState, wanted: OrderState): boolean {
  return orderStates.indexOf(state) >= orderStates.indexOf(wanted);
}

interface Demands {
  needsAcknowledgement?: boolean;
  urgent?: boolean;
}

export function isOrder({ needsAcknowledgement, urgent }: Demands): boolean {
  return needsAcknowledgement === true || urgent === true;
}

/** One that is only urgent is answered by being seen. */
export function isOutstanding({ needsAcknowledgement, state }: Demands & { state: OrderState }): boolean {
  return !hasReached(state, needsAcknowledgement ? 'acknowledged' : 'seen');
}
