import { ExpirationPlugin } from 'workbox-expiration';
import { registerRoute } from 'workbox-routing';
import { CacheFirst } from 'workbox-strategies';
import { imageCacheNameOf } from '@/browser/storage/names';
import type { Cipher } from '@/engine/store/ports';
import { currentAccount } from './current-account';

const MAX_IMAGES = 200;

interface Picture {
  headers: [string, string][];
  bytes: ArrayBuffer;
}

const strategies = new Map<string, CacheFirst>();

function isImage({ headers }: Response): boolean {
  return headers.get('content-type')?.startsWith('image/') === true;
}

async function seal(cipher: Cipher, { url }: Request, response: Response): Promise<Response> {
  const picture: Picture = { headers: [...response.headers], bytes: await response.arrayBuffer() };
  return new Response(cipher.seal(url, picture));
}

async function unseal(cipher: Cipher, { url }: Request, sealed: Response): Promise<Response | null> {
  const picture = cipher.open(url, new Uint8Array(await sealed.arrayBuffer())) as Picture | undefined;
  return picture ? new Response(picture.bytes, { headers: picture.headers }) : null;
}

/** A locked account's pictures are sealed (G16). One that does not open counts as missing. */
function createStrategy(accountId: string): CacheFirst {
  return new CacheFirst({
    cacheName: imageCacheNameOf(accountId),
    plugins: [
      {
        cacheWillUpdate: async ({ request, response }) => {
          if (response.status !== 200 || response.redirected || !isImage(response)) return null;
          // The account may have signed out while the image was on its way.
          const account = await currentAccount();
          if (account?.accountId !== accountId) return null;
          return account.cipher ? seal(account.cipher, request, response) : response;
        },
        cachedResponseWillBeUsed: async ({ request, cachedResponse }) => {
          if (!cachedResponse || isImage(cachedResponse)) return cachedResponse;
          const cipher = (await currentAccount())?.cipher;
          return cipher && unseal(cipher, request, cachedResponse);
        },
      },
      new ExpirationPlugin({ maxEntries: MAX_IMAGES, purgeOnQuotaError: true }),
    ],
  });
}

export function registerPictureRoute(): void {
  registerRoute(
    ({ request, sameOrigin }) => sameOrigin && request.destination === 'image',
    async (options) => {
      const accountId = (await currentAccount())?.accountId;
      if (!accountId) return fetch(options.request);
      const strategy = strategies.get(accountId) ?? createStrategy(accountId);
      strategies.set(accountId, strategy);
      return strategy.handle(options);
    },
  );
}
