import * as z from 'zod/mini';
import { localKeys, readLocalJson, writeLocal } from './local-storage';

const sendsSchema = z.record(z.string(), z.string());

/** The texts, by message id, whose write was under way when a page was left. It may or may not have gone through. */
export type InterruptedSends = z.infer<typeof sendsSchema>;

export function noteInterruptedSends(accountId: string, channelId: string, sends: InterruptedSends): void {
  const json = Object.keys(sends).length > 0 ? JSON.stringify(sends) : '';
  writeLocal(localKeys.interruptedSends(accountId, channelId), json);
}

export function takeInterruptedSends(accountId: string, channelId: string): InterruptedSends {
  const sends = readLocalJson(localKeys.interruptedSends(accountId, channelId), sendsSchema);
  if (sends) noteInterruptedSends(accountId, channelId, {});
  return sends ?? {};
}
