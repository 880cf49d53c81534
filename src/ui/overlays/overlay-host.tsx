import { Fragment, useEffect, type ReactNode } from 'react';
import { Observable } from '@/engine/base/observable';
import { useObservable } from '../kit/hooks';
import { focusActiveComposer } from '../kit/text-fields';
import { toast } from '../kit/toast';
import { t } from '../language/translate';
import { deferred, loadDeferred, type Deferred } from './load-deferred';
import { keepTypingForDialog } from './typing-ahead';
import { useClosingOnBack } from './use-closing-on-back';

const current = new Observable<{ key: number; node: ReactNode; opener: Element | null } | null>(null);
let opened = 0;
let loading = 0;

/** Shows one dialog, menu or picker in place of any other. */
export function openOverlay(render: (parts: Deferred) => ReactNode): void {
  // A dialog opened from a menu gives focus back to whatever opened the menu.
  // Only keyboard focus is restored. After a click, people expect to go on typing.
  const opener = current.get() ? (current.get()?.opener ?? null) : document.querySelector(':focus-visible');
  if (!deferred.get() && loading === 0) keepTypingForDialog();
  loading++;
  loadDeferred()
    .finally(() => loading--)
    .then(
      (parts) => current.set({ key: ++opened, node: render(parts), opener }),
      () => {
        toast(t('app.notDownloaded'));
        focusActiveComposer();
      },
    );
}

/** For when an overlay or a panel has gone, unless its action has moved the focus on purpose. */
export function restoreFocus(opener: Element | null | undefined): void {
  if (document.activeElement !== document.body || isOverlayOpen()) return;
  if (opener instanceof HTMLElement && opener.isConnected) opener.focus({ preventScroll: true });
  else focusActiveComposer();
}

export function closeOverlay(): void {
  const opener = current.get()?.opener;
  current.set(null);
  setTimeout(() => restoreFocus(opener));
}

export function isOverlayLoading(): boolean {
  return loading > 0;
}

export function isOverlayOpen(): boolean {
  return current.get() !== null || isOverlayLoading();
}

export function useIsOverlayOpen(): boolean {
  return useObservable(current) !== null;
}

export function OverlayHost(): ReactNode {
  const overlay = useObservable(current);
  useEffect(() => () => current.set(null), []);
  useClosingOnBack(overlay !== null, closeOverlay);
  return overlay && <Fragment key={overlay.key}>{overlay.node}</Fragment>;
}
