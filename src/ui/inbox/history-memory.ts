import * as z from 'zod/mini';

// A page keeps its place in its entry of the browser's history, so that Back from a conversation finds it as it was.

const memorySchema = z.object({
  /** The card that was last clicked, and how far down the window it was. */
  card: z.optional(z.object({ index: z.int(), top: z.number() })),
  /** The stops that Catch up has been through. */
  passed: z.optional(z.array(z.string())),
});
type Memory = z.infer<typeof memorySchema>;

export function recall(): Memory {
  return memorySchema.safeParse(history.state).data ?? {};
}

export function remember(memory: Memory): void {
  history.replaceState({ ...(history.state as object | null), ...memory }, '');
}
