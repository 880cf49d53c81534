import { encodeQR } from 'qr';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BLOCK_BYTES, framesOf } from '@/domain/parcels/frames';
import { HANDHELD, photograph } from '../../../e2e/support/camera';
import { createDecoder } from './decoding';

const SIDE = 720;

test.each([
  [BLOCK_BYTES.usual, 10],
  [BLOCK_BYTES.simple, 20],
  [BLOCK_BYTES.simple, -20],
])('frames of %i bytes are read at a tilt of %i°, where the decoder alone misses most', async (blockBytes, tilt) => {
  const frameAt = framesOf(
    Uint8Array.from({ length: 10 * blockBytes }, (_, index) => index ** 2 % 251),
    blockBytes,
  );
  const decode = createDecoder();
  let read = 0;
  for (let step = 0; step < 6; step++) {
    const rows = encodeQR(frameAt(step), 'raw', { ecc: 'medium', border: 4 });
    const pixels = Buffer.from(rows.flat().map((isDark) => (isDark ? 0 : 255)));
    const shots = [{ at: 0, pixels, width: rows.length, height: rows.length }];
    const picture = await photograph({ shots, code: { x: 0.5, y: 0.5, side: 1 } }, 350 * step, { ...HANDHELD, tilt });
    const data = new Uint8ClampedArray(await sharp(picture).resize(SIDE, SIDE).ensureAlpha().raw().toBuffer());
    if (decode({ width: SIDE, height: SIDE, data }) === frameAt(step)) read++;
  }
  expect(read).toBeGreaterThanOrEqual(5);
});
