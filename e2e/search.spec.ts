import { expect, test } from './support/fixtures';

test('results are plain words, and a search everywhere names the channels that it left out', async ({
  owner,
  member,
  general,
  open,
}) => {
  await member.send(await member.createChannel('deck'), 'Stop on deck');
  await member.send(general, '**STOP** the `pump`, see [the plan](https://example.org/valves)');
  const device = await open(owner);
  await expect(device.message('the plan')).toBeVisible();

  await device.page.keyboard.press('ControlOrMeta+Shift+F');
  const field = device.page.getByRole('combobox', { name: 'Search messages' });
  const results = device.page.getByRole('listbox').getByRole('option');
  await field.fill('stop');
  await expect.soft(results).toHaveText([/STOP the pump, see the plan$/]);
  await expect(device.dialog.getByRole('status')).toContainText('Not searched: 1 channel that you have not joined.');
  await field.fill('valves');
  await expect(results.locator('mark')).toHaveText(['valves']);
});
