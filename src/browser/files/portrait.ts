const PORTRAIT_SIDE = 128;

/** The middle of a picture, small, as a data address. Null if this browser cannot draw it. */
export async function squarePicture(file: Blob): Promise<string | null> {
  const bitmap = await createImageBitmap(file).catch(() => null);
  const canvas = Object.assign(document.createElement('canvas'), { width: PORTRAIT_SIDE, height: PORTRAIT_SIDE });
  const context = canvas.getContext('2d');
  if (!bitmap || !context) return null;
  const side = Math.min(bitmap.width, bitmap.height);
  Object.assign(context, { fillStyle: 'white', imageSmoothingQuality: 'high' }).fillRect(
    0,
    0,
    PORTRAIT_SIDE,
    PORTRAIT_SIDE,
  );
  context.drawImage(
    bitmap,
    (bitmap.width - side) / 2,
    (bitmap.height - side) / 2,
    side,
    side,
    0,
    0,
    PORTRAIT_SIDE,
    PORTRAIT_SIDE,
  );
  bitmap.close();
  return canvas.toDataURL('image/jpeg', 0.85);
}
