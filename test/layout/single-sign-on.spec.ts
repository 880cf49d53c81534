import { expect, test as base } from '../../e2e/support/fixtures';
import { SampleProvider } from '../support/provider';
import { beginTour, TOURS } from './tour';

const test = base.extend<{ provider: SampleProvider }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  provider: async ({}, use) => {
    const provider = await new SampleProvider().start();
    await use(provider);
    provider.stop();
  },
  serverEnv: ({ provider }, use) => use({ ...provider.env, OIDC_DOMAINS: 'example.org,ships.example.org' }),
});

for (const language of TOURS) {
  test(`single sign-on fits a phone in ${language.name}`, async ({ provider, owner, open }) => {
    const { device, page, say, look, press, peek, tour, visit } = await beginTour(open, owner, language);
    provider.register(device.url);

    await tour('provider', '/admin/sign-in', say('provider.answers'));
    await visit('/settings', say('provider.notLinked'));
    await peek('link', () => press('provider.link'));
    await tour('join', `/join/${await owner.inviteToken()}`, say('provider.orPassword'));
    await page.goto(`${device.url}/sign-in?code=sample&state=sample`);
    await expect(page.getByText(say('refusal.visitSpent'))).toBeVisible();
    await expect(page.getByText(say('provider.orPassword'))).toBeVisible();
    await look('failed sign-in');
  });
}
