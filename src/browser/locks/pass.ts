import { makePass, PASS_COOKIE } from '@/domain/parcels/pass';
import { SECOND } from '@/domain/primitives/time';
import { RequestError } from '@/engine/base/failures';
import { signerOf } from '@/engine/parcels/device-key';
import { readDeviceKey } from '@/engine/store/device-key';
import type { DeviceKey } from '@/engine/store/schema';
import { readMeta } from '@/engine/store/meta';
import type { Store } from '@/engine/store/store';
import { loadApi } from '../api/lazy-client';
import type { PassCalls } from '../api/pass-calls';
import { serverClock } from '../api/server-clock';
import { isSignedOut } from './errands';
import type { OpenVault } from './open-vault';
import { readLocks } from './records';

// As long as a pass outlasts a browser that was killed. A hidden tab's timers run only once a minute.
const COOKIE_LIFETIME = 90 * SECOND;
const RENEWAL_INTERVAL = 25 * SECOND;

/** An empty value removes it. */
export function setCookie(name: string, value: string): void {
  const attributes = `path=/; samesite=strict; max-age=${value ? COOKIE_LIFETIME / SECOND : 0}`;
  document.cookie = `${name}=${value}; ${attributes}${location.protocol === 'https:' ? '; secure' : ''}`;
}

export function hasCookie(name: string, beginning: string): boolean {
  return document.cookie.split('; ').some((cookie) => cookie.startsWith(`${name}=${beginning}`));
}

async function passOf(key: DeviceKey, knownOffset = 0): Promise<string> {
  return makePass(await signerOf(key), Date.now() + (serverClock.offset.get() ?? knownOffset));
}

/** A refusal tells the server's time, so a pass that a wrong clock has spoilt is good at the second try. */
export async function callAs<Answer>(key: DeviceKey, call: (calls: PassCalls) => Promise<Answer>): Promise<Answer> {
  const { accounts } = await loadApi();
  const attempt = async (): Promise<Answer> => call(accounts.withPass(await passOf(key)));
  return attempt().catch((error: unknown) => (isSignedOut(error) ? attempt() : Promise.reject(error as Error)));
}

type Calls<Port> = { [Name in keyof Port]: (...input: never[]) => Promise<unknown> };

/** Keeps the open account's pass in its cookie, which pictures, files and the socket send too. */
export class PassKeeper {
  #store: Store | undefined;
  #keyId: string | undefined;

  constructor(
    private readonly vault: OpenVault,
    private readonly signal: AbortSignal,
    /** Finishes whatever may keep the server from knowing the key. */
    private readonly mend: () => Promise<unknown>,
  ) {}

  async start(store: Store): Promise<void> {
    this.#store = store;
    const timer = setInterval(() => this.renewSoon(), RENEWAL_INTERVAL);
    document.addEventListener('visibilitychange', () => document.hidden || this.renewSoon(), { signal: this.signal });
    this.signal.addEventListener('abort', () => {
      clearInterval(timer);
      // It may be the next person's by now.
      if (this.#isSet) setCookie(PASS_COOKIE, '');
    });
    await this.#renew();
  }

  renewSoon(): void {
    // The next request tries again.
    this.#renew().catch(() => undefined);
  }

  /** Has each call go with a fresh pass, and never with another person's. */
  guard<Port extends Calls<Port>>(port: Port): Port {
    const guarded = Object.entries<Calls<Port>[keyof Port]>(port).map(([name, call]) => [
      name,
      (...input: never[]) => this.#call(() => call(...input)),
    ]);
    return Object.fromEntries(guarded) as Port;
  }

  get #isSet(): boolean {
    return this.#keyId !== undefined && hasCookie(PASS_COOKIE, this.#keyId);
  }

  async #call(call: () => Promise<unknown>): Promise<unknown> {
    if (!this.#isSet && !(await this.#renew())) throw new RequestError({});
    try {
      return await call();
    } catch (error) {
      if (!isSignedOut(error)) throw error;
      await this.mend();
      if (!(await this.#renew())) throw error;
      return call();
    }
  }

  /** False if the account is not open any more, which a tab that was frozen may be the last to learn. */
  async #renew(): Promise<boolean> {
    if (!this.#store || this.signal.aborted) return false;
    const [key, offset] = await this.#store.read((transaction) =>
      Promise.all([readDeviceKey(transaction), readMeta(transaction, 'clockOffset')]),
    );
    const pass = key ? await passOf(key, offset) : '';
    if (!(await this.#isOpen())) return false;
    this.#keyId = key?.keyId;
    setCookie(PASS_COOKIE, pass);
    return true;
  }

  async #isOpen(): Promise<boolean> {
    return (await readLocks()).open?.id === this.vault.id && !this.signal.aborted;
  }
}
