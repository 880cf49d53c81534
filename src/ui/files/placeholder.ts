import type { CSSProperties } from 'react';
import { thumbHashToDataURL } from 'thumbhash';

/** A background that is the picture, blurred. Any bytes decode to some picture or throw, so a bad hash does no harm. */
export function placeholderStyle(placeholder: string | undefined): CSSProperties | undefined {
  if (!placeholder) return undefined;
  try {
    const address = thumbHashToDataURL(Uint8Array.from(atob(placeholder), (character) => character.charCodeAt(0)));
    return { backgroundImage: `url(${address})`, backgroundSize: '100% 100%' };
  } catch {
    return undefined;
  }
}
