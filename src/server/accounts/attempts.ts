import { DAY, MINUTE, SECOND } from '@/domain/primitives/time';
import { RateLimitError } from '../runtime/rate-limits';
import type { CoreServices } from '../sync/core-services';
import { hashToken } from './tokens';

const WINDOW = 15 * MINUTE;
const MAX_BY_ADDRESS = 100;
const MAX_BY_TARGET = 10;
const MAX_BY_TARGET_A_DAY = 30;

async function charge({ db, now }: CoreServices, key_hash: string, most: number, window = WINDOW): Promise<void> {
  await db.deleteFrom('attempts').where('key_hash', '=', key_hash).where('expires_at', '<=', now()).execute();
  const { count, expires_at } = await db
    .insertInto('attempts')
    .values({ key_hash, count: 1, expires_at: now() + window })
    .onConflict((conflict) =>
      conflict.column('key_hash').doUpdateSet((row) => ({ count: row('attempts.count', '+', 1) })),
    )
    .returning(['count', 'expires_at'])
    .executeTakeFirstOrThrow();
  if (count > most) throw new RateLimitError(Math.ceil((expires_at - now()) / SECOND));
}

async function refund({ db }: CoreServices, key_hash: string): Promise<void> {
  await db
    .updateTable('attempts')
    .set((row) => ({ count: row('count', '-', 1) }))
    .where('key_hash', '=', key_hash)
    .execute();
}

/**
 * Limits guesses at a password or a link, in the database, so that it holds across processes and restarts.
 * It charges first and refunds a success, so that parallel guesses cannot slip past the count.
 */
export async function limitAttempts<Result>(
  services: CoreServices,
  address: string,
  target: string,
  run: () => Promise<Result>,
): Promise<Result> {
  const { db } = services;
  const [addressKey, targetKey] = [hashToken(address), hashToken(`${address} ${target}`)];
  await charge(services, addressKey, MAX_BY_ADDRESS);
  await charge(services, targetKey, MAX_BY_TARGET);
  const result = await run();
  await refund(services, addressKey);
  await db.deleteFrom('attempts').where('key_hash', '=', targetKey).execute();
  return result;
}

/** For holders of a good link. A whole team may share one address, so others' wrong passwords do not count here. */
export function limitNewcomers<Result>(
  services: CoreServices,
  address: string,
  target: string,
  run: () => Promise<Result>,
): Promise<Result> {
  return limitAttempts(services, `newcomers ${address}`, target, run);
}

/**
 * Limits guesses at a code, whatever their address. A success refunds only itself, so that the owner's sign-ins give a
 * guesser no fresh start. Six digits are few, so those have a limit for the day too.
 */
export async function limitCodeAttempts<Result>(
  services: CoreServices,
  { target, isShort }: { target: string; isShort: boolean },
  run: () => Promise<Result>,
): Promise<Result> {
  const [key, dayKey] = [hashToken(`${isShort ? 'code' : 'recovery'} ${target}`), hashToken(`day ${target}`)];
  await charge(services, key, MAX_BY_TARGET);
  if (isShort) await charge(services, dayKey, MAX_BY_TARGET_A_DAY, DAY);
  const result = await run();
  await refund(services, key);
  if (isShort) await refund(services, dayKey);
  return result;
}
