import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../kit/button';
import { t } from '../../language/translate';
import { Menu } from '../../overlays/menu';
import { openOverlay } from '../../overlays/overlay-host';

/** Opens a menu whose items are its children. */
export function ManageButton({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const label = t('admin.manage', { name });
  const open = (anchor: DOMRect): void =>
    openOverlay(() => (
      <Menu anchor={anchor} label={label} subject={<bdi className="truncate">{name}</bdi>}>
        {children}
      </Menu>
    ));
  return (
    <IconButton
      icon={Ellipsis}
      label={label}
      aria-haspopup="menu"
      onClick={({ currentTarget }) => open(currentTarget.getBoundingClientRect())}
    />
  );
}
