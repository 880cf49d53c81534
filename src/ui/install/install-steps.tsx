import { Share, SquarePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog } from '../overlays/dialog';

export function InstallSteps(): ReactNode {
  return (
    <Dialog
      title="Install Waypost"
      description="On an iPhone or iPad, only the installed app can notify you, and Safari does not clear its data."
    >
      <ol className="grid list-decimal gap-3 ps-5 [&_svg]:mx-1 [&_svg]:inline [&_svg]:size-4.5 [&_svg]:align-text-bottom">
        <li>Send anything that is waiting. The installed app starts with its own, empty storage.</li>
        <li>
          Tap <Share /> <strong>Share</strong> in the browser’s toolbar or menu.
        </li>
        <li>
          Choose <SquarePlus /> <strong>Add to Home Screen</strong>, then open Waypost from there.
        </li>
      </ol>
    </Dialog>
  );
}
