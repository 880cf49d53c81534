import type { Picture } from '@/engine/files/intake';

const THUMBNAIL_SIDE = 720;
// Below this the original is as quick as a thumbnail, and a GIF keeps moving.
const SMALL_ENOUGH_BYTES = 60_000;
// Decoding takes four bytes a pixel, and a file this large may have a great many.
const LARGEST_DECODED_BYTES = 40_000_000;

/** Draws a thumbnail upright, whatever the EXIF orientation. Null if this browser cannot decode the file. */
async function shrinkPicture(file: Blob): Promise<(Picture & { thumbnail: Blob }) | null> {
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) return null;
  const { width, height } = bitmap;
  const scale = Math.min(1, THUMBNAIL_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();

  const webp = await canvas.convertToBlob({ type: 'image/webp', quality: 0.75 });
  // Safari writes PNG when asked for WebP, which for a photo is many times the size.
  const isAsAsked = webp.type === 'image/webp' || file.type === 'image/png';
  if (isAsAsked || !context) return { width, height, thumbnail: webp };
  // JPEG would turn whatever is transparent black.
  Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: '#ccc' });
  context.fillRect(0, 0, canvas.width, canvas.height);
  return { width, height, thumbnail: await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.75 }) };
}

/** Returns a picture's size and thumbnail, or null for a file that is shown as a download. */
export async function describePicture(file: File): Promise<Picture | null> {
  if (!/^image\/(?!svg)/.test(file.type) || file.size > LARGEST_DECODED_BYTES) return null;
  const picture = await shrinkPicture(file);
  const needsNone = file.size <= SMALL_ENOUGH_BYTES && /^image\/(png|jpeg|gif|webp)$/.test(file.type);
  return picture && needsNone ? { ...picture, thumbnail: null } : picture;
}
