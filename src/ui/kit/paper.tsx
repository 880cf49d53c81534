import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

// The app is fixed to the window and may be dark, and an open dialog keeps the body from scrolling.
const ONLY_THE_PAPER = `
@media screen { #paper { display: none } }
@media print {
  @page { margin: 10mm }
  :root, :root body, :root body[data-scroll-locked] {
    background: #fff !important; color: #000 !important; color-scheme: only light !important;
    overflow: visible !important; margin: 0 !important
  }
  body > :not(#paper) { display: none !important }
}`;

/** While it is mounted, its children are all that the page prints. A frame would not do, since phones print none by itself. */
export function Paper({ children }: { children: ReactNode }): ReactNode {
  return createPortal(
    <div id="paper">
      <style>{ONLY_THE_PAPER}</style>
      {children}
    </div>,
    document.body,
  );
}
