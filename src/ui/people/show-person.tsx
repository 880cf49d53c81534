import { openOverlay } from '../overlays/overlay-host';

/** Opens a person's card: beside `anchor` on a desktop, and as a sheet on a phone. */
export function showPerson(userId: string, anchor?: DOMRect): void {
  openOverlay(({ PersonCard }) => <PersonCard userId={userId} anchor={anchor} />);
}
