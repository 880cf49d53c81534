import * as z from 'zod/mini';
import { mayManageChannel } from './roles';

/** Each flag keeps that right to the channel's managers, and to the people listed. */
export const channelRulesSchema = z.object({
  /** Others still react, acknowledge, tick and reply in threads. */
  posting: z.boolean(),
  everyone: z.boolean(),
  urgent: z.boolean(),
  trustedIds: z.array(z.string()),
});
export type ChannelRules = z.infer<typeof channelRulesSchema>;
export type ChannelRight = Exclude<keyof ChannelRules, 'trustedIds'>;

export function hasRight(
  person: { id: string; role: string },
  { rules, createdBy }: { rules?: ChannelRules; createdBy: string | null },
  right: ChannelRight,
): boolean {
  return !rules?.[right] || rules.trustedIds.includes(person.id) || mayManageChannel(person, createdBy);
}
