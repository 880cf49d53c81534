import { Webhook } from 'standardwebhooks';
import { Receiver } from '../test/support/integrations';
import { expect, test } from './support/fixtures';

test.use({ serverEnv: { WEBHOOK_ALLOW: 'localhost' } });

test('an admin connects an alert, a bot and a receiver, sees a delivery fail and recover, and ends them', async ({
  owner,
  general,
  open,
}) => {
  const receiver = await new Receiver().start();
  receiver.answer = (response) => response.writeHead(503, { 'retry-after': '600' }).end();
  const device = await open(owner, { path: '/admin/integrations' });
  const { page, dialog } = device;
  const outgoing = page.getByRole('region', { name: 'Outgoing webhooks' });
  const create = async (label: string, text: string) => {
    await dialog.getByLabel(label, { exact: true }).fill(text);
    await device.button('Create').click();
  };
  const takeExample = async () => {
    const command = await dialog.locator('pre').innerText();
    await device.button('Close').click();
    const [url, ...headers] = Array.from(command.matchAll(/'(.*)'/g), (match) => match[1]!);
    const request = { method: 'POST', body: headers.pop(), headers: headers.map((header) => header.split(': ')) };
    return async () => (await fetch(url!, request as RequestInit)).text();
  };

  await device.button('New outgoing webhook').click();
  await create('Address', receiver.url);
  await expect(dialog.getByRole('alert')).toContainText('WEBHOOK_ALLOW');
  await create('Address', receiver.url.replace('127.0.0.1', 'localhost'));
  const secret = await dialog.getByRole('textbox', { name: 'Signing secret' }).inputValue();
  await device.button('Close').click();

  await device.button('New incoming webhook').click();
  await create('Name', 'Alerts');
  const alert = await takeExample();
  expect(await alert()).toBe('ok');
  await device.button('New bot').click();
  await dialog.getByRole('checkbox', { name: 'general' }).check();
  await create('Name', 'Deploys');
  const post = await takeExample();
  await post();
  expect((await owner.messages(general)).map(({ author }) => author.name)).toEqual(['Alerts', 'Deploys']);

  await expect(outgoing).toContainText(/HTTP \W?503.*2 messages waiting.*Next try/);
  receiver.answer = 200;
  await device.button('Try now').click();
  await expect.poll(receiver.texts).toHaveLength(3);
  const { body, headers } = receiver.requests[2]!;
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({ data: { author: { name: 'Deploys', bot: true } } });
  await outgoing.getByRole('button', { name: /^Manage/ }).click();
  await page.getByRole('menuitem', { name: 'Pause' }).click();
  await expect(outgoing).toContainText(/Paused.*Last delivery.*Resume/);

  for (const name of [/^Revoke.*Alerts/, /^Revoke.*First token/]) {
    await device.button(name).click();
    await dialog.getByRole('button', { name: 'Revoke' }).click();
    await expect(device.button(name)).toBeHidden();
  }
  expect(await alert()).not.toBe('ok');
  expect(await post()).toContain('UNAUTHENTICATED');
  receiver.stop();
});
