import { v7 as uuidv7 } from 'uuid';
import type { StorePorts } from './ports';

/** Who, when and by what chance: what a transaction needs besides the stores. */
export interface Environment {
  accountId: string;
  now: () => number;
  newId: () => string;
  /** From 0 up to 1. */
  random: () => number;
}

export function environmentOf({ accountId, clock, randomBytes }: StorePorts): Environment {
  // Files keep their order by id, and a browser's clock may stand still for longer than attaching one takes.
  let seq = randomBytes(3).reduce((sum, byte) => sum * 256 + byte, 0);
  return {
    accountId,
    now: clock.now,
    newId: () => uuidv7({ msecs: clock.now(), random: randomBytes(16), seq: seq++ }),
    random: () => (randomBytes(1)[0] ?? 0) / 256,
  };
}
