import { createCollector } from '@/domain/parcels/frames';
import { createDecoder } from './decoding';

/** Some cameras give far more than was asked for, which would only slow the reading. */
const MAX_SIDE = 1_080;

/** The square in the middle, which is what the viewfinder shows. */
function pixelsOf(picture: ImageBitmap, context: OffscreenCanvasRenderingContext2D): ImageData {
  const { width, height } = picture;
  const crop = Math.min(width, height);
  const side = Math.min(crop, MAX_SIDE);
  if (context.canvas.width !== side) Object.assign(context.canvas, { width: side, height: side });
  context.drawImage(picture, (width - crop) / 2, (height - crop) / 2, crop, crop, 0, 0, side, side);
  return context.getImageData(0, 0, side, side);
}

/** In the web worker: answers each of a camera's pictures with a sighting, or null if it shows no readable code. */
export function readCodes(port: MessagePort): void {
  let context: OffscreenCanvasRenderingContext2D | null = null;
  const decode = createDecoder();
  const collect = createCollector();
  const textIn = (picture: ImageBitmap): string | null => {
    try {
      context ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
      return context && decode(pixelsOf(picture, context));
    } catch {
      return null;
    } finally {
      picture.close();
    }
  };
  port.onmessage = ({ data: picture }: MessageEvent<ImageBitmap>): void => {
    const text = textIn(picture);
    port.postMessage(text === null ? null : collect(text));
  };
}
