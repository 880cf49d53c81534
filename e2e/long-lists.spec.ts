import { addCrowdTo } from './support/crowd';
import { expect, test } from './support/fixtures';

test('someone far down a long list is found by scrolling, by keys and by typing', async ({
  server,
  owner,
  general,
  open,
}) => {
  await addCrowdTo(server, owner, 200);
  const device = await open(owner, { path: `/chat/${general}?panel=members` });
  const { page } = device;
  const members = page.getByRole('region', { name: 'Members' });
  const rows = members.getByRole('listitem');
  const rowOf = (number: number) => rows.filter({ has: page.getByText(`Sample person ${number}`, { exact: true }) });
  await expect(members.getByRole('status')).toHaveText('201 people');

  // The focus stays where it was when its row scrolls out of sight, and Tab goes on from there.
  await rowOf(1).getByRole('button').focus();
  await rowOf(1).hover();
  await expect(async () => {
    await page.mouse.wheel(0, 20_000);
    await expect(rowOf(200)).toBeInViewport({ timeout: 200 });
  }).toPass();
  await expect(rowOf(200)).toHaveAttribute('aria-posinset', '201');
  await expect(rowOf(200)).toHaveAttribute('aria-setsize', '201');
  expect(await rows.count()).toBeLessThan(40);
  await page.keyboard.press('Tab');
  await expect(rowOf(2).getByRole('button')).toBeFocused();
  await expect(rowOf(2)).toBeInViewport();

  await members.getByRole('searchbox').fill('177 sample');
  await expect(rows).toHaveText([/Sample person 177/]);

  await device.button('New message').first().click();
  const active = page.getByRole('option', { selected: true });
  await expect(active).toHaveText('Sample person 1');
  const options = page.getByRole('option');
  const [first, second] = [await options.nth(0).boundingBox(), await options.nth(1).boundingBox()];
  expect(second!.y - first!.y).toBeCloseTo(first!.height, -0.5);
  for (const key of [...Array(15).fill('PageDown'), 'ArrowUp']) await page.keyboard.press(key);
  await expect(active).toHaveText('Sample person 150');
  await expect(active).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole('combobox')).toHaveAttribute('aria-activedescendant', (await active.getAttribute('id'))!);
  await page.keyboard.press('Enter');
  await page.keyboard.type('199');
  await expect(active).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(device.dialog.getByRole('status')).toHaveText(/Sample person 150.* and .*Sample person 199/);
});
