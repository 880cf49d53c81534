import { expect, test } from 'vitest';
import { fitBudget, sizeWithin } from './fitting';

test('a picture is never enlarged, and a long screenshot stays legible', () => {
  expect(sizeWithin({ width: 3000, height: 4000 }, 2048)).toEqual({ width: 1536, height: 2048 });
  expect(sizeWithin({ width: 300, height: 200 }, 2048)).toEqual({ width: 300, height: 200 });
  expect(sizeWithin({ width: 1080, height: 9000 }, 2048).width).toBe(819);
  expect(sizeWithin({ width: 64_000, height: 1 }, 2048)).toEqual({ width: 16_000, height: 1 });
});

test.each([
  { bytesPerPixel: 0.1, isFullSize: true, mostTries: 1 },
  { bytesPerPixel: 0.25, isFullSize: true, mostTries: 3 },
  { bytesPerPixel: 1.5, isFullSize: false, mostTries: 3 },
])('quality goes before pixels, at $bytesPerPixel bytes a pixel', async ({ bytesPerPixel, isFullSize, mostTries }) => {
  let tries = 0;
  const encode = ({ width, height }: { width: number; height: number }, quality: number) => {
    tries++;
    return Promise.resolve(new Blob([new Uint8Array(Math.round(width * height * quality * bytesPerPixel))]));
  };
  const { width, blob } = await fitBudget({ width: 4000, height: 3000 }, { side: 2048, bytes: 460_000 }, encode);
  expect(blob.size).toBeLessThanOrEqual(460_000);
  expect(width === 2048).toBe(isFullSize);
  expect(tries).toBeLessThanOrEqual(mostTries);
});

test('a budget that cannot be met ends the search', async () => {
  const { width } = await fitBudget({ width: 900, height: 450 }, { side: 2048, bytes: 1 }, () =>
    Promise.resolve(new Blob(['ab'])),
  );
  expect(width).toBeLessThanOrEqual(160);
});
