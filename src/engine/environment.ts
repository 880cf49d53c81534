import { v7 as uuidv7 } from 'uuid';
import type { Ports } from './ports';

/** Who, when and by what chance: what a transaction needs besides the stores. */
export interface Environment {
  accountId: string;
  now: () => number;
  newId: () => string;
  /** From 0 up to 1. */
  random: () => number;
}

export function environmentOf({ accountId, clock, randomBytes }: Ports): Environment {
  return {
    accountId,
    now: clock.now,
    newId: () => uuidv7({ msecs: clock.now(), random: randomBytes(16) }),
    random: () => (randomBytes(1)[0] ?? 0) / 256,
  };
}
