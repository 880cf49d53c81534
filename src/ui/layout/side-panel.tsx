import { ChevronLeft, X } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useRef, useState, type ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { PaneHeader } from '../kit/pane-header';
import { isMessageEditor } from '../kit/text-fields';
import { t } from '../language/translate';
import { previousPath } from '../navigation';
import { isOverlayOpen, restoreFocus } from '../overlays/overlay-host';
import { SyncIndicator } from '../sync/sync-indicator';
import { usePanelCovers } from './covered';

interface SidePanelProps {
  title: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  onClose: () => void;
  testId?: string;
  children: ReactNode;
}

/** Whatever else has a use for Escape, such as a list of suggestions, keeps it by preventing the default. */
function useClosingOnEscape(onClose: () => void): void {
  const onKeyDown = useEffectEvent(({ key, defaultPrevented, isComposing, target }: KeyboardEvent) => {
    if (key === 'Escape' && !defaultPrevented && !isComposing && !isMessageEditor(target) && !isOverlayOpen())
      onClose();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

/** Beside the timeline where there is room, and otherwise over it, as a page of its own. */
export function SidePanel({ title, subtitle, actions, onClose, testId, children }: SidePanelProps): ReactNode {
  const covers = usePanelCovers();
  const titleId = useId();
  const panel = useRef<HTMLElement>(null);
  // Only keyboard focus is given back. After a click, people expect to go on typing.
  const [opener] = useState(() => document.querySelector(':focus-visible'));
  useClosingOnEscape(onClose);
  useEffect(() => {
    if (!panel.current?.contains(document.activeElement) && !isOverlayOpen())
      panel.current?.focus({ preventScroll: true });
    // Deferred until the channel can take the focus again.
    return () => void setTimeout(() => restoreFocus(opener));
  }, [opener]);

  const Heading = covers ? 'h1' : 'h2';
  return (
    <section
      ref={panel}
      tabIndex={-1}
      aria-labelledby={titleId}
      data-testid={testId}
      className="relative flex min-h-0 min-w-0 flex-1 flex-col bg-ground outline-none"
    >
      <PaneHeader>
        {covers && (
          <IconButton
            icon={ChevronLeft}
            label={t('sidebar.back')}
            onClick={() => (previousPath() ? history.back() : onClose())}
          />
        )}
        <div className="grid min-w-0 flex-1 grid-cols-1 leading-tight">
          <Heading id={titleId} className="truncate text-base leading-tight font-semibold">
            {title}
          </Heading>
          {subtitle && <div className="truncate text-xs text-ink-soft">{subtitle}</div>}
        </div>
        {covers && <SyncIndicator />}
        {actions}
        {!covers && <IconButton icon={X} label={t('action.close')} className="-me-2" onClick={onClose} />}
      </PaneHeader>
      {children}
    </section>
  );
}
