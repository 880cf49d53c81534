import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';

export const MIB = 1024 ** 2;

/** On disk, since Playwright hands a large buffer to the page very slowly. */
export function binary(folder: string, size: number) {
  const sample = { path: join(folder, `${size}.bin`), buffer: randomBytes(size) };
  writeFileSync(sample.path, sample.buffer);
  return sample;
}

export const file = (name: string, mimeType: string, content: Buffer | string) => ({
  name,
  mimeType,
  buffer: Buffer.from(content),
});

/** A noisy JPEG, too large to be its own thumbnail, whose top left corner is red once it is upright. */
export async function samplePhoto(page: Page, orientation = 1) {
  const encoded = await page.evaluate((orientation) => {
    const isTurned = orientation > 4;
    const canvas = Object.assign(
      document.createElement('canvas'),
      isTurned ? { width: 450, height: 900 } : { width: 900, height: 450 },
    );
    const context = canvas.getContext('2d')!;
    const tile = new OffscreenCanvas(50, 50);
    const noise = new ImageData(tile.width, tile.height);
    noise.data.forEach((_, index) => (noise.data[index] = index % 4 === 0 ? 0 : 128 + Math.random() * 127));
    tile.getContext('2d')!.putImageData(noise, 0, 0);
    context.fillStyle = context.createPattern(tile, 'repeat')!;
    context.fillRect(0, 0, canvas.width, canvas.height);
    const [right, bottom] = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0],
    ][orientation - 1]!;
    context.fillStyle = 'red';
    context.fillRect(right! * (canvas.width - 150), bottom! * (canvas.height - 150), 150, 150);
    return canvas.toDataURL('image/jpeg').split(',')[1]!;
  }, orientation);
  const jpeg = Buffer.from(encoded, 'base64');
  const exif = Buffer.from(
    `ffe100224578696600004d4d002a000000080001011200030000000100 0${orientation} 000000000000`.replaceAll(' ', ''),
    'hex',
  );
  return file(`photo-${orientation}.jpg`, 'image/jpeg', Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
}

/** Silence, at 8 kB a second. */
export function sampleSound(seconds = 10) {
  const samples = Buffer.alloc(8000 * seconds, 128);
  const header = Buffer.from(
    '524946460000000057415645666d74201000000001000100401f0000401f0000010008006461746100000000',
    'hex',
  );
  header.writeUInt32LE(samples.length + 36, 4);
  header.writeUInt32LE(samples.length, 40);
  return file('sound.wav', 'audio/wav', Buffer.concat([header, samples]));
}

export async function sampleVideo(page: Page) {
  const bytes = await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 36 });
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm' });
    const recorded = new Promise<Blob>((resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)));
    recorder.start();
    for (let frame = 0; frame < 60; frame++) {
      canvas.getContext('2d')!.fillRect(frame, 0, 1, 36);
      await new Promise(requestAnimationFrame);
    }
    recorder.stop();
    return [...new Uint8Array(await (await recorded).arrayBuffer())];
  });
  return file('clip.webm', 'video/webm', Buffer.from(bytes));
}
