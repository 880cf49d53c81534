import { useEffect } from 'react';
import { navigate } from '../navigation';
import { closeOverlay } from '../overlays/overlay-host';

export function SearchDialog({ channelId }: { channelId?: string }): null {
  useEffect(() => {
    closeOverlay();
    navigate(channelId ? `/search?in=${channelId}` : '/search');
  }, [channelId]);
  return null;
}
