import { createContext, use } from 'react';
import { useMediaQuery } from '../kit/hooks';

export const CoveredContext = createContext(false);

/** True in a channel that a side panel hides. It stays mounted, but nothing in it is seen (G12). */
export function useIsCovered(): boolean {
  return use(CoveredContext);
}

/** Whether the window is too narrow for a side panel beside the timeline. */
export function usePanelCovers(): boolean {
  return useMediaQuery('(width < 64rem)');
}
