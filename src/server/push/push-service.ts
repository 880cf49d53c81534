import { setTimeout } from 'node:timers/promises';
import * as webPush from 'web-push';
import { DAY, HOUR, SECOND } from '@/domain/primitives/time';
import type { MessageNotice } from '@/domain/protocol/row-sets';
import type { Database, Tables } from '../db/tables';

/** Those of Chrome, Firefox, Safari and Edge. */
export const KNOWN_PUSH_ORIGINS = [
  'https://fcm.googleapis.com',
  // Unbranded Chromium, and Chrome before its stable channel.
  'https://jmt17.google.com',
  'https://updates.push.services.mozilla.com',
  'https://*.push.apple.com',
  'https://*.notify.windows.com',
];

// Mozilla passes a push for Android on in base64, inside a message of 4,096 bytes. Encryption adds 103 to the payload.
const MAX_PAYLOAD_BYTES = 2_800 - 103;
// Apple asks for at most one new token an hour. The library's are good for 12.
const TOKEN_REUSE = 6 * HOUR;
const READING_TIME = 3 * SECOND;

type Subscription = Pick<Tables['push_subscriptions'], 'endpoint' | 'p256dh' | 'auth'>;

/** Made at first start. The first process to store them wins, so all use the same. */
async function loadKeys(db: Database): Promise<webPush.VapidKeys> {
  const fresh = { name: 'vapid', value: JSON.stringify(webPush.generateVAPIDKeys()) };
  await db
    .insertInto('secrets')
    .values(fresh)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const stored = await db.selectFrom('secrets').select('value').where('name', '=', 'vapid').executeTakeFirstOrThrow();
  return JSON.parse(stored.value) as webPush.VapidKeys;
}

export function isWebKitEndpoint(endpoint: string): boolean {
  return new URL(endpoint).hostname.endsWith('.push.apple.com');
}

/** Posts to the allowed push services, and to nothing else that a subscription may name. */
export class PushService {
  /** By the origin of the push service. */
  readonly #tokens = new Map<string, { authorization: string; madeAt: number }>();

  private constructor(
    private readonly vapidDetails: webPush.VapidKeys & { subject: string },
    private readonly origins: string[],
  ) {}

  static async open(db: Database, origins: string[], publicUrl: URL | undefined): Promise<PushService> {
    const subject = publicUrl?.protocol === 'https:' ? publicUrl.origin : 'mailto:waypost@example.org';
    return new PushService({ ...(await loadKeys(db)), subject }, origins);
  }

  get publicKey(): string {
    return this.vapidDetails.publicKey;
  }

  allows(endpoint: string): boolean {
    if (!URL.canParse(endpoint)) return false;
    const { origin, username, password } = new URL(endpoint);
    if (username || password) return false;
    return this.origins.some((allowed) => {
      const [scheme = '', domain] = allowed.split('*');
      return domain ? origin.startsWith(scheme) && origin.endsWith(domain) : origin === allowed;
    });
  }

  /** Long enough for the read mark of a message that came onto someone's screen. */
  waitForReading(): Promise<void> {
    return setTimeout(READING_TIME);
  }

  /** Leaves out the notice's rows if they do not fit. Returns false if the subscription is of no more use. */
  async send(subscription: Subscription, notice: MessageNotice, now: number): Promise<boolean> {
    if (!this.allows(subscription.endpoint)) return false;
    const whole = JSON.stringify(notice);
    let status = Buffer.byteLength(whole) <= MAX_PAYLOAD_BYTES ? await this.#post(subscription, whole, now) : 413;
    if (status === 413) status = await this.#post(subscription, JSON.stringify({ ...notice, rows: [] }), now);
    if (status === 404 || status === 410) return false;
    if (status >= 300) throw new Error(`The push service answered ${status}.`);
    return true;
  }

  async #post({ endpoint, p256dh, auth }: Subscription, payload: string, now: number): Promise<number> {
    const options = { TTL: DAY / SECOND, urgency: 'high' } as const;
    const { headers, body } = webPush.generateRequestDetails({ endpoint, keys: { p256dh, auth } }, payload, options);
    // The library's own sender would not time out on a stalled connection, nor speak to a plain relay.
    const response = await fetch(endpoint, {
      method: 'POST',
      headers: { ...headers, Authorization: this.#authorizationFor(new URL(endpoint).origin, now) },
      body: new Uint8Array(body),
      redirect: 'manual',
      signal: AbortSignal.timeout(10 * SECOND),
    });
    await response.body?.cancel();
    return response.status;
  }

  #authorizationFor(origin: string, now: number): string {
    // A token from before the clock was set back could claim more than the day that services allow.
    for (const [key, { madeAt }] of this.#tokens)
      if (now < madeAt || now >= madeAt + TOKEN_REUSE) this.#tokens.delete(key);
    const held = this.#tokens.get(origin);
    if (held) return held.authorization;
    const { subject, publicKey, privateKey } = this.vapidDetails;
    const authorization = webPush.getVapidHeaders(origin, subject, publicKey, privateKey, 'aes128gcm').Authorization;
    this.#tokens.set(origin, { authorization, madeAt: now });
    return authorization;
  }
}
