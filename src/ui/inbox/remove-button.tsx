import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, onSingleClick } from '../kit/button';
import { attempt } from '../kit/toast';

interface RemoveButtonProps {
  icon: LucideIcon;
  label: string;
  remove: () => Promise<void>;
}

/** Takes its card out of the list. The keyboard's focus moves on to the same button of a neighbour. */
export function RemoveButton({ icon, label, remove }: RemoveButtonProps): ReactNode {
  return (
    <IconButton
      data-removes
      icon={icon}
      label={label}
      onClick={(event) => {
        const card = event.currentTarget.matches(':focus-visible') ? event.currentTarget.closest('li') : null;
        const neighbour = card?.nextElementSibling ?? card?.previousElementSibling;
        neighbour?.querySelector<HTMLElement>('[data-removes]')?.focus();
        onSingleClick(() => attempt(remove()))(event);
      }}
    />
  );
}
