import type { Picture } from '@/engine/files/intake';
import type { PhotoNote } from '@/engine/store/schema';
import { beginJob } from '../web-worker/jobs';
import type { Budget, Size } from './fitting';
import { isPhoto } from './is-photo';
import type { Redrawn } from './redraw';

// These are ceilings. The steps of quality leave a photo about 400 or 120 kB.
const USUAL: Budget = { side: 2048, bytes: 460_000 };
const SAVING: Budget = { side: 1280, bytes: 135_000 };
// Below these a picture is about as quick as its preview, and an animation keeps moving.
const OWN_PREVIEW_BYTES = { still: 30_000, animated: 60_000 };
// Decoding takes four bytes a pixel, and a file this large may have a great many.
const LARGEST_DECODED_BYTES = 40_000_000;

const UNREAD: Redrawn = { position: 'unknown', isAnimated: false, drawn: null, clean: null };

/** One way to send a photo. */
export interface Version {
  file: File;
  picture: Picture | null;
  /** Unset if there is neither a choice nor a warning. */
  note?: PhotoNote;
}

export interface Versions {
  original: Version;
  /** Null if it can only go as it is, or if that is the same thing. */
  shrunk: Version | null;
}

let last: Promise<unknown> = Promise.resolve();

/** One at a time across all composers, since a decoded photo takes much of a cheap phone's memory. */
async function redrawInWorker(file: File, budget: Budget | null): Promise<Redrawn> {
  if (file.size > LARGEST_DECODED_BYTES) return UNREAD;
  const redrawn = last.then(
    () =>
      new Promise<Redrawn>((resolve, reject) => {
        const { port, failed } = beginJob({ kind: 'photo', file, budget });
        port.onmessage = ({ data }: MessageEvent<Redrawn | null>): void => {
          port.close();
          resolve(data ?? UNREAD);
        };
        failed.catch(reject);
      }),
  );
  last = redrawn.catch(() => undefined);
  return redrawn;
}

function pictureOf({ drawn, isAnimated }: Redrawn, file: File, size: Partial<Size> = {}): Picture | null {
  if (!drawn) return null;
  const isOwnPreview =
    file.size <= OWN_PREVIEW_BYTES[isAnimated ? 'animated' : 'still'] && /^image\/(png|jpeg|gif|webp)$/.test(file.type);
  const { width = drawn.width, height = drawn.height } = size;
  return { width, height, placeholder: drawn.placeholder, thumbnail: isOwnPreview ? null : drawn.preview };
}

function nameFor({ name, type }: File, newType: string): string {
  if (newType === type) return name;
  return `${name.replace(/\.\w{1,5}$/, '')}.${newType.replace('image/', '').replace('jpeg', 'jpg')}`;
}

export async function versionsOf(file: File, savesData: boolean): Promise<Versions> {
  const redrawn = await redrawInWorker(file, savesData ? SAVING : USUAL);
  const { clean, position } = redrawn;
  const plain = { file, picture: pictureOf(redrawn, file) };
  if (clean?.blob.size === file.size && clean.width === undefined) return { original: plain, shrunk: null };
  const original = { ...plain, note: { isOriginal: true, position } };
  if (!clean) return { original, shrunk: null };
  const { type } = clean.blob;
  const shrunk = new File([clean.blob], nameFor(file, type), { type });
  return {
    original,
    shrunk: { file: shrunk, picture: pictureOf(redrawn, shrunk, clean), note: { isOriginal: false, position: 'none' } },
  };
}

/** The size, preview and placeholder of a file that goes as it is. Null if it is shown as a download. */
export async function describePicture(file: File): Promise<Picture | null> {
  return isPhoto(file) ? pictureOf(await redrawInWorker(file, null), file) : null;
}
