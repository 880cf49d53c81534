import { useEffect, type ReactNode } from 'react';
import { Observable } from '@/engine/base/observable';
import { explain } from './explain';
import { useObservable } from './hooks';

const current = new Observable<{ text: string } | null>(null);

export function toast(text: string): void {
  current.set({ text });
}

export function clearToast(): void {
  current.set(null);
}

/** Shows a toast if the action fails. */
export function attempt(action: Promise<unknown>): void {
  action.catch((error: unknown) => toast(explain(error)));
}

/** A toast moves to the top while a dialog or a menu is open, since those rise from the bottom on a phone. */
export function ToastHost(): ReactNode {
  const shown = useObservable(current);
  useEffect(() => {
    if (!shown) return;
    const timer = setTimeout(clearToast, 2_000 + 50 * shown.text.length);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div
      role="status"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-24 z-60 flex justify-center [body:has([role=dialog],[role=menu])_&]:top-[max(2px,env(safe-area-inset-top))] [body:has([role=dialog],[role=menu])_&]:bottom-auto"
    >
      {shown && (
        <p className="max-w-md animate-appear rounded-lg bg-ink px-3.5 py-2 text-sm text-ground shadow-float">
          {shown.text}
        </p>
      )}
    </div>
  );
}
