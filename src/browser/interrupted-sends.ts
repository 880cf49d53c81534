import * as z from 'zod/mini';
import { localKeys, readLocal, writeLocal } from './local-storage';

/** The texts, by message id, whose write was under way when a page was left. It may or may not have gone through. */
export type InterruptedSends = Record<string, string>;

export function noteInterruptedSends(accountId: string, channelId: string, sends: InterruptedSends): void {
  const json = Object.keys(sends).length > 0 ? JSON.stringify(sends) : '';
  writeLocal(localKeys.interruptedSends(accountId, channelId), json);
}

export function takeInterruptedSends(accountId: string, channelId: string): InterruptedSends {
  const stored = readLocal(localKeys.interruptedSends(accountId, channelId));
  if (!stored) return {};
  noteInterruptedSends(accountId, channelId, {});
  try {
    return z.record(z.string(), z.string()).parse(JSON.parse(stored));
  } catch {
    return {};
  }
}
