import type { CSSProperties } from 'react';

/** Shows through a transparent picture. It is the same in both themes, and black and white lines both stand out on it. */
export const PICTURE_BACKDROP: CSSProperties = {
  background: 'repeating-conic-gradient(#bdbdbd 0 25%, #b3b3b3 0 50%) 0 0 / 16px 16px',
};
