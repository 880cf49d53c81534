import { useHasAttention } from '../kit/hooks';
import { useIsCovered } from '../layout/covered';
import { useIsOverlayOpen } from '../overlays/overlay-host';

/** Whether what the list shows can be taken to be before the person's eyes (G12). */
export function useIsWatched(): boolean {
  const [hasAttention, isCovered, hasOverlay] = [useHasAttention(), useIsCovered(), useIsOverlayOpen()];
  return hasAttention && !isCovered && !hasOverlay;
}
