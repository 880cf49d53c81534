import { MINUTE, SECOND } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import { isOneOf } from '../db/dialects';
import { ignoreOutage } from '../db/outage';
import type { CoreServices } from '../sync/core-services';

const GATHERING_TIME = SECOND;

/** Stores when each sign-in was last used. Each write waits for the disk, so those of a crowd are gathered into one. */
export class SessionUses {
  readonly #gathered = new Set<string>();
  #minute = { beganAt: 0, uses: 0 };

  constructor(private readonly ports: Pick<CoreServices, 'db' | 'background' | 'now'>) {}

  async record(id: string): Promise<void> {
    const now = this.ports.now();
    if (Math.abs(now - this.#minute.beganAt) >= MINUTE) this.#minute = { beganAt: now, uses: 0 };
    if (++this.#minute.uses <= limits.crowd) return this.#write([id]);
    if (this.#gathered.size === 0) this.ports.background.after(GATHERING_TIME, () => this.#writeGathered());
    this.#gathered.add(id);
  }

  #writeGathered(): Promise<void> {
    const ids = [...this.#gathered];
    this.#gathered.clear();
    return this.#write(ids);
  }

  async #write(ids: string[]): Promise<void> {
    const { db, now } = this.ports;
    await db
      .updateTable('sessions')
      .set({ used_at: now() })
      .where(isOneOf(db, 'id', ids))
      .execute()
      .catch(ignoreOutage);
  }
}
