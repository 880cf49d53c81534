import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import sharp from 'sharp';

// Films one browser's screen for another's fake camera.

const [WIDTH, HEIGHT] = [1_280, 720];
/** Chromium plays an MJPEG file at 30 pictures a second, and each of these is played three times. */
export const PICTURE_TIME = 100;
const REPEATS = 3;
const EXPOSURE = 30;
const ROOM_LIGHT = 70;

interface Shot {
  /** In ms from the start of the recording. */
  at: number;
  pixels: Buffer;
  width: number;
  height: number;
}

export interface Recording {
  shots: Shot[];
  /** The code's centre and side, as shares of the screen's width. */
  code: { x: number; y: number; side: number };
}

export interface Conditions {
  /** The code's side in the picture, in pixels. */
  side: number;
  /** The standard deviation of the blur, in pixels. */
  blur: number;
  /** In degrees: the screen's turn in the picture, and its tilt away from the camera. */
  turn: number;
  tilt: number;
  /** The grey levels that the screen's black and white come out as. */
  levels: [number, number];
}

export const HANDHELD: Conditions = { side: 480, blur: 1.5, turn: 8, tilt: 20, levels: [45, 200] };

export function fakeCameraArgument(path: string) {
  return `--use-file-for-fake-video-capture=${path}`;
}

/** What the page paints, and when, until the recording is long enough. */
export async function recordLoop(page: Page, isEnough: (shots: { at: number }[]) => boolean): Promise<Recording> {
  const code = page.getByTestId('frame-loop').getByRole('img');
  // Waits until the dialog has stopped moving.
  await code.click({ trial: true });
  const [box, { width }] = [(await code.boundingBox())!, page.viewportSize()!];
  const devtools = await page.context().newCDPSession(page);
  const paints: { at: number; data: string }[] = [];
  let start: number | undefined;
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    start ??= metadata.timestamp!;
    if (data !== paints.at(-1)?.data) paints.push({ at: 1_000 * (metadata.timestamp! - start), data });
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
  });
  await devtools.send('Page.startScreencast', { format: 'png' });
  for (let waits = 0; !isEnough(paints); waits++) {
    if (waits === 600) throw new Error('The screen has stopped changing.');
    await sleep(100);
  }
  await devtools.detach();
  const shots = await Promise.all(
    paints.map(async ({ at, data }) => {
      const grey = await sharp(Buffer.from(data, 'base64')).greyscale().raw().toBuffer({ resolveWithObject: true });
      return { at, pixels: grey.data, width: grey.info.width, height: grey.info.height };
    }),
  );
  const side = box.width / width;
  return { shots, code: { x: box.x / width + side / 2, y: box.y / width + side / 2, side } };
}

/** The picture at a moment: in perspective, shaken, blurred and noisy, and of two frames if the screen changed in it. */
export async function photograph({ shots, code }: Recording, at: number, conditions: Conditions): Promise<Buffer> {
  const shotAt = (time: number) => shots.findLast((shot) => shot.at <= time) ?? shots[0]!;
  const [earlier, later] = [shotAt(at - EXPOSURE).pixels, shotAt(at).pixels];
  const { width, height } = shots[0]!;
  const { side, blur, levels } = conditions;
  const turn = ((conditions.turn + 2 * Math.sin(at / 430)) * Math.PI) / 180;
  const tilt = (conditions.tilt * Math.PI) / 180;
  const [cos, sin, upright] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt)];
  // The camera is two and a half of the code's sides away.
  const depth = Math.tan(tilt) / 2.5;
  const [centreX, centreY] = [WIDTH / 2 + 12 * Math.sin(at / 310), HEIGHT / 2 + 9 * Math.cos(at / 270)];
  const contrast = (levels[1] - levels[0]) / 510;

  const scene = Buffer.alloc(WIDTH * HEIGHT, ROOM_LIGHT);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const across = (cos * (x - centreX) + sin * (y - centreY)) / side;
      const down = (cos * (y - centreY) - sin * (x - centreX)) / side;
      const scale = code.side / (1 + depth * down);
      const column = Math.floor(width * (code.x + across * scale));
      const row = Math.floor(width * (code.y + (down / upright) * scale));
      if (column < 0 || column >= width || row < 0 || row >= height) continue;
      scene[y * WIDTH + x] = levels[0] + contrast * (earlier[row * width + column]! + later[row * width + column]!);
    }
  }
  const raw = { width: WIDTH, height: HEIGHT, channels: 1 } as const;
  const blurred = await sharp(scene, { raw }).blur(blur).greyscale().raw().toBuffer();
  for (let index = 0, seed = Math.round(at) + 1; index < blurred.length; index++) {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    blurred[index]! += (seed >>> 28) - 8;
  }
  return sharp(blurred, { raw }).toColourspace('srgb').jpeg({ quality: 70, optimiseCoding: false }).toBuffer();
}

/** Chromium reads the file when a page opens the camera, and plays it round and round. */
export function writeFilm(path: string, pictures: Buffer[]) {
  writeFileSync(path, Buffer.concat(pictures.flatMap((picture) => Array<Buffer>(REPEATS).fill(picture))));
}
