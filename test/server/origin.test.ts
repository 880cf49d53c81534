import { expect, test } from 'vitest';
import { startWorkspace } from '../support/server';

test('a query in an address that another site has opened is refused, and one that the person opens is not', async () => {
  const { owner } = await startWorkspace();
  const statusFrom = async (site: string) =>
    (await owner.request('/graphql?query={me{id}}', { headers: { 'sec-fetch-site': site } })).status;
  const sites = ['none', 'same-origin', 'same-site', 'cross-site'];
  expect(await Promise.all(sites.map(statusFrom))).toEqual([200, 200, 403, 403]);
});
