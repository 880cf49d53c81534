import type { Engine } from '@/engine/engine';
import type { View } from '@/engine/view/view';
import { loadApi, serverOnDemand } from '../api/lazy-client';
import { createPorts } from '../ports/create-ports';
import { createTabEngine } from '../ports/tab-engine';
import { lockLocalOf, sealLocalOf, unsealLocalOf } from '../storage/local-storage';
import { exclusively, markRevoked, voidCookies } from './errands';
import { holdVault, type OpenVault } from './open-vault';
import { PassKeeper } from './pass';
import { lockOf, readLocks, updateLock, type Lock } from './records';
import { keepStandbyCurrent } from './standby';
import { keepTypedTextOffDisk } from './typed-text';

/** The newest in this tab, by account. */
const openings = new Map<string, Opening>();

/** For an account that has no lock any more, whose values in localStorage the end of an opening must leave alone. */
export function releaseLocalOf(accountId: string): void {
  openings.delete(accountId);
  unsealLocalOf(accountId);
}

/** One tab's share in one unlocking: it holds the key, and runs an engine on the vault. */
export class Opening {
  readonly #sharing = new AbortController();
  #pass: PassKeeper | undefined;

  constructor(readonly vault: OpenVault) {}

  async hold(mayShare: () => boolean): Promise<void> {
    openings.set(this.vault.accountId, this);
    sealLocalOf(this.vault.accountId, this.vault.cipher);
    await holdVault(this.vault, mayShare, this.#sharing.signal);
  }

  /** The engine runs until `signal` is aborted. `onRevoked` has to take it off the screen. */
  async startEngine(
    lock: Pick<Lock, 'name' | 'inReview'>,
    signal: AbortSignal,
    { firstChannelOf, onRevoked }: { firstChannelOf: (view: View) => string | undefined; onRevoked: () => void },
  ): Promise<Engine> {
    const { accountId, cipher } = this.vault;
    const pass = (this.#pass = new PassKeeper(this.vault, signal, async () => voidCookies((await loadApi()).accounts)));
    const { transport, uploads } = serverOnDemand(accountId);
    const server = { transport: pass.guard(transport), uploads: pass.guard(uploads) };
    const engine = createTabEngine(createPorts(accountId, server, cipher), signal);
    await Promise.all([pass.start(engine.store), engine.start(firstChannelOf)]);

    let noted = { name: lock.name, inReview: lock.inReview === true };
    const follow = (): void => {
      if (signal.aborted) return;
      const { options, people } = engine.view.get();
      if (options.revocation === 'locked') {
        onRevoked();
        return engine.store.inBackground(this.#noteRevocation());
      }
      const now = { name: people.get(accountId)?.name ?? noted.name, inReview: options.revocation === 'in-review' };
      if (now.name === noted.name && now.inReview === noted.inReview) return;
      noted = now;
      engine.store.inBackground(updateLock(accountId, () => now));
    };
    engine.view.subscribe(follow);
    follow();
    keepStandbyCurrent(engine, signal);
    keepTypedTextOffDisk(signal);
    return engine;
  }

  renewPass(): void {
    this.#pass?.renewSoon();
  }

  /** For a page that is being left, whose successor must not wait for its answer. */
  letGo(): void {
    this.#sharing.abort();
  }

  end(): void {
    this.letGo();
    const { accountId } = this.vault;
    // A moment later, so that a screen which is being taken down can still save what was typed.
    setTimeout(() => {
      if (openings.get(accountId) !== this) return;
      openings.delete(accountId);
      lockLocalOf(accountId);
    });
  }

  async #noteRevocation(): Promise<void> {
    const { accountId } = this.vault;
    const keyIdNow = async (): Promise<string | undefined> => lockOf(await readLocks(), accountId)?.keyId;
    const keyId = await keyIdNow();
    // Its owner may have signed in again while this waited for the turn.
    await exclusively(async () => keyId === (await keyIdNow()) && markRevoked(accountId));
  }
}
