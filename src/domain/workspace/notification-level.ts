import * as z from 'zod/mini';

/** What a channel may alert a person to. `mentions` includes the replies in threads that they follow. */
export const notificationLevelSchema = z.enum(['everything', 'mentions', 'nothing']);
export type NotificationLevel = z.infer<typeof notificationLevelSchema>;

/** Older apps know only `muted`, which lets mentions through. */
export function levelOf({ muted, silent }: { muted: boolean; silent?: boolean }): NotificationLevel {
  return !muted ? 'everything' : silent ? 'nothing' : 'mentions';
}
