import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Device } from './support/fixtures';

async function expectNoViolations({ page }: Device, screen: string) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect
    .soft(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id}: ${html.slice(0, 200)}`)))
    .toEqual([]);
}

test('axe finds nothing on the main screens', async ({ owner, general, open }) => {
  await owner.send(general, 'Hello');
  const device = await open(owner, { reducedMotion: 'reduce' });
  await expectNoViolations(device, 'chat');
  await device.openSettings();
  await expectNoViolations(device, 'settings');
  await device.openOutbox();
  await expectNoViolations(device, 'outbox');
});
