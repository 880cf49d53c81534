import type { CSSProperties } from 'react';
import { thumbHashToDataURL } from 'thumbhash';
import { fromBase64 } from '@/domain/primitives/base64';

/** A background that is the picture, blurred. Any bytes decode to some picture or throw, so a bad hash does no harm. */
export function placeholderStyle(placeholder: string | undefined): CSSProperties | undefined {
  if (!placeholder) return undefined;
  try {
    const address = thumbHashToDataURL(fromBase64(placeholder));
    return { backgroundImage: `url(${address})`, backgroundSize: '100% 100%' };
  } catch {
    return undefined;
  }
}
