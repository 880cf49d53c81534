import * as z from 'zod/mini';
import { phrase } from '../language/phrase';
import { DAY } from '../primitives/time';
import { CodedError } from '../validation/errors';

const MAX_RETENTION_DAYS = 36_500;

/** How long messages are kept. A channel without days of its own goes by the workspace's. */
export const retentionRuleSchema = z.object({ days: z.optional(z.number()), hold: z.optional(z.boolean()) });
export type RetentionRule = z.infer<typeof retentionRuleSchema>;

/** A channel's own rule, and what retention has done to it. */
export const channelRetentionSchema = z.extend(retentionRuleSchema, {
  /** The days of the rule that last removed any of its messages. */
  removedAfter: z.optional(z.number()),
  /** The first and last of each run of pages that have nothing left to show. */
  emptiedPages: z.optional(z.array(z.tuple([z.number(), z.number()]))),
});
export type ChannelRetention = z.infer<typeof channelRetentionSchema>;

export function parseDays(days: number): number {
  if (Number.isInteger(days) && days >= 1 && days <= MAX_RETENTION_DAYS) return days;
  throw new CodedError('BAD_USER_INPUT', phrase('refusal.retentionDays', { most: MAX_RETENTION_DAYS }), 'days');
}

/** The days after which a channel's messages go. Undefined if they stay, for want of a rule or because of a hold. */
export function daysInForce(workspace: RetentionRule = {}, channel: RetentionRule = {}): number | undefined {
  return workspace.hold || channel.hold ? undefined : (channel.days ?? workspace.days);
}

/** What arrived before this time has expired. */
export function cutoffOf(days: number, now: number): number {
  return now - days * DAY;
}
