import { useState, type ReactNode } from 'react';
import { destinationsFor } from '../channels/destinations';
import { useEngine } from '../engine-context';
import { PickList } from '../kit/pick-list';
import { chatPath, navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

export function Switcher(): ReactNode {
  const [query, setQuery] = useState('');
  const go = (channelId: string): void => {
    closeOverlay();
    navigate(chatPath(channelId));
  };
  return (
    <Dialog title="Go to">
      <PickList
        label="Channel or person"
        query={query}
        onQuery={setQuery}
        choices={destinationsFor(useEngine(), query, { go })}
        whenEmpty="Nothing has that in its name."
      />
    </Dialog>
  );
}
