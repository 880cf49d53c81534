import sharp, { type Sharp } from 'sharp';
import { describe, expect, test } from 'vitest';
import { splitPicture } from './containers';
import { readMetadata } from './metadata';

const GPS = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '57/1 9/1 0/1' } };
const XMP = '<x:xmpmeta xmlns:x="adobe:ns:meta/"><exif:GPSLatitude>57,9N</exif:GPSLatitude></x:xmpmeta>';

const pixels = Uint8Array.from({ length: 16 * 16 * 3 }, (_, index) => (index * 37) % 251);
const picture = () => sharp(pixels, { raw: { width: 16, height: 16, channels: 3 } });
const bytesOf = async (image: Sharp) => new Uint8Array(await image.toBuffer());
const read = (bytes: Uint8Array) => readMetadata(splitPicture(new Uint8Array(bytes)));
const strip = (bytes: Uint8Array) => Buffer.concat(splitPicture(new Uint8Array(bytes))!.picture);

describe.each(['jpeg', 'png', 'webp'] as const)('%s', (format) => {
  test('a position is found in EXIF and XMP, and goes without a pixel changing', async () => {
    expect(read(await bytesOf(picture().toFormat(format)))).toEqual({ position: 'none', isTurned: false });
    for (const image of [picture().withExif(GPS), picture().withXmp(XMP)]) {
      const bytes = await bytesOf(image.toFormat(format));
      expect(read(bytes).position).not.toBe('none');
      const stripped = strip(bytes);
      const { exif, xmp } = await sharp(stripped).metadata();
      expect([exif, xmp, read(stripped).position]).toEqual([undefined, undefined, 'none']);
      expect(await sharp(stripped).raw().toBuffer()).toEqual(await sharp(bytes).raw().toBuffer());
    }
  });

  test('a turned picture is told from an upright one', async () => {
    const turned = await bytesOf(picture().withMetadata({ orientation: 6 }).withExif(GPS).toFormat(format));
    expect(read(turned)).toEqual({ position: 'held', isTurned: true });
  });

  test('a file that is cut or damaged anywhere is read without an error', async () => {
    const bytes = await bytesOf(picture().withExif(GPS).toFormat(format));
    for (let at = 0; at < bytes.length; at++) {
      expect(read(bytes.subarray(0, at)).position).not.toBe('none');
      for (const value of [0, 0xff]) expect(() => read(bytes.with(at, value))).not.toThrow();
    }
  });
});

test('a position of zeros is none', async () => {
  const blank = picture().withExif({ IFD3: { GPSLatitude: '0/1 0/1 0/1' } });
  expect(read(await bytesOf(blank.jpeg())).position).toBe('none');
});

test('what follows a progressive JPEG, such as a motion photo’s video, is suspected and dropped', async () => {
  const jpeg = await picture().jpeg({ progressive: true }).toBuffer();
  const withVideo = Buffer.concat([jpeg, Buffer.from('ftypmp42 +57.15-002.08/')]);
  expect(read(withVideo).position).toBe('unknown');
  expect(strip(withVideo)).toEqual(jpeg);
});

test('an animation keeps its frames, and a GIF loses its comment', async () => {
  const frames = () => sharp(pixels, { raw: { width: 16, height: 16, channels: 3, pageHeight: 8 } });
  const gif = await frames().gif().toBuffer();
  const commented = Buffer.concat([gif.subarray(0, -1), Buffer.from('\x21\xfe\x04here\0\x3b', 'latin1')]);
  expect(strip(commented)).toEqual(gif);
  const samples = await Promise.all([frames().gif(), frames().webp(), picture().gif()].map(bytesOf));
  expect(samples.map((bytes) => splitPicture(bytes)?.isAnimated)).toEqual([true, true, false]);
});
