import { registerRoute } from 'workbox-routing';
import { readRegistry } from '@/browser/account/registry';
import { storeShared } from '@/browser/storage/shared-items';

export function registerShareTarget(): void {
  registerRoute(
    ({ url, sameOrigin }) => sameOrigin && url.pathname === '/share',
    async ({ request }) => {
      // On a device that was signed out from elsewhere, a stranger's share would be offered to the owner as their own.
      if (!(await readRegistry())?.revoked) await storeShared(await request.formData());
      return Response.redirect('/share', 303);
    },
    'POST',
  );
}
