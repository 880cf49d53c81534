import * as webPush from 'web-push';
import { DAY, SECOND } from '@/domain/time';
import type { Database, Tables } from '../db/tables';

/** Those of Chrome, Firefox, Safari and Edge. */
export const KNOWN_PUSH_ORIGINS = [
  'https://fcm.googleapis.com',
  'https://updates.push.services.mozilla.com',
  'https://*.push.apple.com',
  'https://*.notify.windows.com',
];

type Subscription = Pick<Tables['push_subscriptions'], 'endpoint' | 'p256dh' | 'auth'>;

/** Made at first start. The first process to store them wins, so all use the same. */
async function loadKeys(db: Database): Promise<webPush.VapidKeys> {
  const fresh = { name: 'vapid', value: JSON.stringify(webPush.generateVAPIDKeys()) };
  await db
    .insertInto('secrets')
    .values(fresh)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const { value } = await db
    .selectFrom('secrets')
    .select('value')
    .where('name', '=', 'vapid')
    .executeTakeFirstOrThrow();
  return JSON.parse(value) as webPush.VapidKeys;
}

/** Posts to the allowed push services, and to nothing else that a subscription may name. */
export class PushService {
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
    return (
      !username &&
      !password &&
      this.origins.some((allowed) => {
        const [scheme = '', domain] = allowed.split('*');
        return domain ? origin.startsWith(scheme) && origin.endsWith(domain) : origin === allowed;
      })
    );
  }

  /** Returns false if the subscription is of no more use. */
  async send({ endpoint, p256dh, auth }: Subscription, payload: string): Promise<boolean> {
    if (!this.allows(endpoint)) return false;
    const options = { vapidDetails: this.vapidDetails, TTL: DAY / SECOND, urgency: 'high' } as const;
    const { headers, body } = webPush.generateRequestDetails({ endpoint, keys: { p256dh, auth } }, payload, options);
    // The library's own sender would not time out on a stalled connection, nor speak to a plain relay.
    const response = await fetch(endpoint, {
      method: 'POST',
      headers,
      body: new Uint8Array(body),
      redirect: 'manual',
      signal: AbortSignal.timeout(10 * SECOND),
    });
    await response.body?.cancel();
    if (response.ok || response.status === 404 || response.status === 410) return response.ok;
    throw new Error(`The push service answered ${response.status}.`);
  }
}
