import { rgbaToThumbHash } from 'thumbhash';
import { toBase64 } from '@/domain/primitives/base64';
import { splitPicture, type Contents } from './containers';
import { fitBudget, scaled, sizeWithin, type Budget, type Encoded, type Size } from './fitting';
import { readMetadata, type Metadata } from './metadata';
import { PREVIEW_BYTES } from './preview-budget';

// This runs in the web worker.

const PREVIEW: Budget = { side: 640, bytes: PREVIEW_BYTES };
const PLACEHOLDER_SIDE = 64;

export interface Redrawn {
  position: Metadata['position'];
  isAnimated: boolean;
  /** Null if this browser cannot draw it. The size is that of the upright original. */
  drawn: (Size & { preview: Blob; placeholder: string }) | null;
  /** Without metadata, and within the budget unless it is animated or cannot be drawn. */
  clean: (Partial<Size> & { blob: Blob }) | null;
}

type Source = ImageBitmap | OffscreenCanvas;

function paint(source: Source, { width, height }: Size, background?: string): OffscreenCanvasRenderingContext2D {
  // Every canvas here is read back, which from the graphics card is slower than drawing without it.
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('There is no memory for a canvas.');
  if (background) Object.assign(context, { fillStyle: background }).fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, width, height);
  return context;
}

function encodeWithin(source: OffscreenCanvas, budget: Budget, type: string): Promise<Encoded> {
  return fitBudget(source, budget, async (size, quality) => {
    // JPEG would turn whatever is transparent black.
    const { canvas } = paint(source, size, type === 'image/jpeg' ? 'white' : undefined);
    // Safari frees a canvas late unless it is emptied.
    return canvas.convertToBlob({ type, quality }).finally(() => (canvas.width = 0));
  });
}

/** Safari writes PNG when asked for WebP, which for a photo is many times the size. */
async function writesWebp(source: Source): Promise<boolean> {
  const blob = await paint(source, { width: 1, height: 1 }).canvas.convertToBlob({ type: 'image/webp' });
  return blob.type === 'image/webp';
}

function sample(source: Source): { placeholder: string; isTransparent: boolean } {
  const { width, height } = scaled(source, PLACEHOLDER_SIDE / Math.max(source.width, source.height));
  const { data } = paint(source, { width, height }).getImageData(0, 0, width, height);
  return {
    placeholder: toBase64(rgbaToThumbHash(width, height, data)),
    isTransparent: data.some((value, index) => index % 4 === 3 && value < 250),
  };
}

/** Whether dropping its metadata is enough. A screenshot that is light enough keeps every pixel. */
function needsNoRedrawing(contents: Contents, stripped: Encoded, budget: Budget): boolean {
  const hasFewPixels = sizeWithin(stripped, budget.side).width === stripped.width;
  return stripped.blob.size <= budget.bytes && (hasFewPixels || contents.type === 'image/png');
}

/** Without a budget it makes only the preview and the placeholder. */
export async function redraw(file: Blob, budget: Budget | null): Promise<Redrawn> {
  const contents = splitPicture(new Uint8Array(await file.arrayBuffer()));
  const { position, isTurned } = readMetadata(contents);
  const facts = { position, isAnimated: contents?.isAnimated ?? false };
  const stripped = budget && contents && new Blob(contents.picture, { type: contents.type });
  const undrawn: Redrawn = { ...facts, drawn: null, clean: stripped && { blob: stripped } };

  let canvas: OffscreenCanvas | undefined;
  try {
    // The browser turns it upright. Its 48 MB are let go as soon as there is a smaller copy.
    const bitmap = await createImageBitmap(file);
    const size = { width: bitmap.width, height: bitmap.height };
    try {
      canvas = paint(bitmap, sizeWithin(size, (budget ?? PREVIEW).side)).canvas;
    } finally {
      bitmap.close();
    }

    const { placeholder, isTransparent } = sample(canvas);
    const previewType = isTransparent || (await writesWebp(canvas)) ? 'image/webp' : 'image/jpeg';
    const drawn = { ...size, placeholder, preview: (await encodeWithin(canvas, PREVIEW, previewType)).blob };
    if (!budget) return { ...undrawn, drawn };

    const isKept =
      stripped &&
      (contents.isAnimated || (!isTurned && needsNoRedrawing(contents, { ...size, blob: stripped }, budget)));
    if (isKept) return { ...undrawn, drawn };
    // JPEG opens in every program, and a phone writes it several times faster than WebP.
    const type = isTransparent ? 'image/webp' : 'image/jpeg';
    const { blob, ...shrunk } = await encodeWithin(
      canvas,
      { ...budget, bytes: Math.min(budget.bytes, file.size) },
      type,
    );
    return { ...facts, drawn, clean: { ...shrunk, blob } };
  } catch {
    // A format that this browser lacks, a damaged file, or too little memory.
    return undrawn;
  } finally {
    if (canvas) canvas.width = 0;
  }
}
