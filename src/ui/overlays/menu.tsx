import * as Radix from '@radix-ui/react-dropdown-menu';
import { Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMediaQuery } from '../kit/hooks';
import { t, translator } from '../language/translate';
import { closeOverlay } from './overlay-host';

const ITEM =
  'touch-target flex min-h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 text-sm outline-none select-none data-highlighted:bg-ink/8';

// Radix places its wrapper, the section's only child, by inline styles.
const sheet = {
  section: 'visible-area z-40 flex items-end bg-black/45 *:static! *:w-full *:min-w-0! *:transform-none!',
  content:
    'max-h-[calc(var(--viewport-height,100dvh)*0.92)] rounded-t-2xl p-1.5 pb-[max(0.375rem,env(safe-area-inset-bottom))]',
};
const popup = {
  section: undefined,
  content: 'max-h-(--radix-popper-available-height) max-w-[calc(100vw-1rem)] min-w-56 rounded-xl p-1.5',
};

interface MenuProps {
  anchor: DOMRect;
  label: string;
  align?: 'start' | 'end';
  /** What the menu is about. Only a sheet shows it, since it may cover that. */
  subject?: ReactNode;
  children: ReactNode;
}

/** Beside its anchor, or on a phone a sheet from the bottom. */
export function Menu({ anchor, label, align = 'end', subject, children }: MenuProps): ReactNode {
  const { top, left, width, height } = anchor;
  const isSheet = useMediaQuery('(pointer: coarse) and (width < 48rem)');
  const look = isSheet ? sheet : popup;
  return (
    <Radix.Root open onOpenChange={closeOverlay} modal={false} dir={translator().direction}>
      {/* An invisible anchor. The real button is on the first screen, which does not load Radix. */}
      <Radix.Trigger aria-hidden tabIndex={-1} className="invisible fixed" style={{ top, left, width, height }} />
      <section aria-label={t('app.menu', { name: label })} className={look.section}>
        <Radix.Content
          tabIndex={0}
          aria-label={label}
          aria-labelledby={undefined}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className={`z-50 animate-appear overflow-y-auto border bg-raised shadow-float outline-none ${look.content}`}
        >
          {isSheet && subject && (
            <Radix.Label className="flex px-2.5 py-2 text-[0.8125rem] text-ink-soft">{subject}</Radix.Label>
          )}
          {children}
        </Radix.Content>
      </section>
    </Radix.Root>
  );
}

interface ItemProps {
  onSelect: () => void;
  children: ReactNode;
}

interface MenuItemProps extends ItemProps {
  icon: LucideIcon;
  danger?: boolean;
  /** Its present value or count, at the far end. */
  note?: string;
}

export function MenuItem({ icon: Icon, onSelect, danger, note, children }: MenuItemProps): ReactNode {
  return (
    <Radix.Item onSelect={onSelect} className={`${ITEM} ${danger ? 'text-danger' : ''}`}>
      <Icon className={`size-4 shrink-0 ${danger ? '' : 'text-ink-soft'}`} />
      <span className="flex-1">{children}</span>
      {note && <span className="ps-3 text-[0.8125rem] text-ink-soft">{note}</span>}
    </Radix.Item>
  );
}

export function MenuChoice({ checked, onSelect, children }: ItemProps & { checked: boolean }): ReactNode {
  return (
    <Radix.Item role="menuitemradio" aria-checked={checked} onSelect={onSelect} className={ITEM}>
      {children}
      {checked && <Check className="ms-auto size-4" />}
    </Radix.Item>
  );
}

export function MenuTile({ label, onSelect, children }: ItemProps & { label: string }): ReactNode {
  return (
    <Radix.Item aria-label={label} onSelect={onSelect} className={`${ITEM} flex-1 justify-center text-xl!`}>
      {children}
    </Radix.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="-mx-1.5 my-1.5 border-t" />;
}
