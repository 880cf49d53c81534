import { registerRoute } from 'workbox-routing';
import { storeShared } from '@/browser/shared-items';

export function registerShareTarget(): void {
  registerRoute(
    ({ url, sameOrigin }) => sameOrigin && url.pathname === '/share',
    async ({ request }) => {
      await storeShared(await request.formData());
      return Response.redirect('/share', 303);
    },
    'POST',
  );
}
