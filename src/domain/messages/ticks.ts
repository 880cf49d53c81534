import * as z from 'zod/mini';

/** The last change to one item of a checklist. An item without one is as its text says. */
export const tickSchema = z.object({
  done: z.boolean(),
  userId: z.string(),
  /** When the person made it, which may be long before it arrived. */
  at: z.number(),
  seq: z.number(),
});
export type Tick = z.infer<typeof tickSchema>;

/** By the key of their item. */
export type Ticks = Record<string, Tick>;

/** A tick travels without its message, so a copy of the message can be older than a tick that the device holds. */
export function withLaterTicks(message: { seq: number; ticks?: Ticks }, others: Ticks): Ticks | undefined {
  const ticks = new Map(Object.entries(message.ticks ?? {}));
  for (const [item, tick] of Object.entries(others))
    if (tick.seq > Math.max(message.seq, ticks.get(item)?.seq ?? 0)) ticks.set(item, tick);
  return ticks.size > 0 ? Object.fromEntries(ticks) : undefined;
}
