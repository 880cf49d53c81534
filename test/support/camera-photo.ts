import { createHash } from 'node:crypto';
import sharp from 'sharp';

const [WIDTH, HEIGHT] = [4000, 3000];

/** Random colours around mid grey, enlarged to `side`. The same for the same seed. */
async function texture(seed: number, cells: number, side: number, strength: number) {
  const bytes = createHash('shake128', { outputLength: cells * cells * 3 })
    .update(`${seed} ${cells}`)
    .digest()
    .map((byte) => 128 + (byte - 128) * strength);
  const input = await sharp(bytes, { raw: { width: cells, height: cells, channels: 3 } })
    .resize(side)
    .raw()
    .toBuffer();
  return { input, raw: { width: side, height: side, channels: 3 as const } };
}

/**
 * A 12-megapixel JPEG of about 3 MB, as a phone takes it: detail at every scale, grain, and a position in its EXIF.
 * Once upright, its top left corner is red. Orientation 6 is a phone held upright, which gives 3,000 by 4,000.
 */
export async function cameraPhoto({ orientation = 1, seed = 1 }: { orientation?: 1 | 6; seed?: number } = {}) {
  const scene = await texture(seed, 6, 400, 0.8);
  const details = await Promise.all([
    texture(seed, 40, 1000, 0.25),
    texture(seed, 150, 750, 0.2),
    texture(seed, 500, 500, 0.06),
  ]);
  const corner = { create: { width: 600, height: 600, channels: 3 as const, background: 'red' } };
  const buffer = await sharp(scene.input, { raw: scene.raw })
    .resize(WIDTH, HEIGHT, { kernel: 'linear' })
    .composite([
      ...details.map((detail) => ({ ...detail, tile: true, blend: 'overlay' as const })),
      { input: corner, gravity: orientation === 6 ? 'southwest' : 'northwest' },
    ])
    .withMetadata({ orientation })
    .withExif({
      IFD0: { Make: 'Sample camera' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '57/1 9/1 0/1', GPSLongitudeRef: 'W', GPSLongitude: '2/1 5/1 0/1' },
    })
    .jpeg({ quality: 90, optimiseCoding: false })
    .toBuffer();
  return { name: `IMG_${String(seed).padStart(4, '0')}.jpg`, mimeType: 'image/jpeg', buffer };
}
