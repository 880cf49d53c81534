import { useEffect } from 'react';
import { listen } from './events';

/** On iOS a keyboard shrinks only the visual viewport, which CSS cannot see by itself. */
export function useVisualViewport(): void {
  useEffect(() => {
    const viewport = window.visualViewport;
    if (!viewport) return;
    const { style } = document.body;
    const update = (): void => {
      // Pinch zoom shrinks it too, and then the layout should stay as it is.
      const isCovered = viewport.scale === 1 && viewport.height < innerHeight - 1;
      style.setProperty('--viewport-height', isCovered ? `${viewport.height}px` : null);
      style.setProperty('--viewport-top', isCovered ? `${viewport.offsetTop}px` : null);
    };
    return listen(viewport, ['resize', 'scroll'], update);
  }, []);
}
