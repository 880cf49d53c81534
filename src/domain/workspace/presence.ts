import * as z from 'zod/mini';

export const presenceSchema = z.enum(['online', 'away', 'dnd']);
export type Presence = z.infer<typeof presenceSchema>;
