import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, testWithOwnServer, type Device } from '../../e2e/support/fixtures';
import { SERVER, ServerProcess } from '../support/server-process';

export { expect };

/** The folder of the old build, from `npm run test:old-app`. */
const OLD_RELEASE = process.env.OLD_RELEASE!;

/** No two builds have the same shell, since it holds the build's id. */
async function expectAppOf(folder: string, { page }: Device) {
  const shell = readFileSync(join(folder, 'out/index.html'), 'utf8');
  expect(shell, 'the build that the tab runs').toContain(await page.locator('#__NEXT_DATA__').textContent());
}

/** Accepts today's app, as a person would. It is on the device already, so this works offline. */
export async function upgrade(old: Device) {
  await expectAppOf(OLD_RELEASE, old);
  await Promise.all([old.page.waitForEvent('load'), old.button('Update').click()]);
  await expectAppOf('.', old);
}

/** The records of one store of the account's IndexedDB, whichever release wrote them. */
export function readStore({ page }: Device, accountId: string, store: string) {
  return page.evaluate(
    async ([name, store]) => {
      const outcome = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await outcome(indexedDB.open(name));
      return outcome(database.transaction(store).objectStore(store).getAll()).finally(() => database.close());
    },
    [`waypost-${accountId}`, store],
  );
}

export const test = testWithOwnServer.extend<{ old: Device }>({
  // It starts as the old release, which makes the database and fills the browser's cache.
  server: async ({ folder }, use) => {
    const server = new ServerProcess(join(folder, 'data'));
    server.command = server.command.map((part) => (part === SERVER ? join(OLD_RELEASE, SERVER) : part));
    await use(await server.start());
    await server.kill();
    expect(server.errors + server.output).not.toMatch(/"level":[456]0|Error|Warning/);
  },

  /** The owner, in the old app from its service worker's cache. The server is today's before any test begins. */
  old: [
    async ({ server, owner, open }, use) => {
      const device = await open(null, { path: '/sign-in', installed: true, fresh: true });

      await server.kill('SIGTERM');
      server.command = new ServerProcess(server.dataDir).command;
      await server.start();

      await device.page.reload();
      await device.signIn(owner.email);
      await device.expectInSync();
      await expectAppOf(OLD_RELEASE, device);
      await expect(device.button('Update')).toBeVisible();
      await use(device);
    },
    { auto: true },
  ],
});
