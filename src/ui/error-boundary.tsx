import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { applyUpdate, reloadIntoNewest } from '@/browser/pwa/updates';
import { Button } from './kit/button';
import { EmptyState } from './kit/empty-state';
import { useObservable } from './kit/hooks';

/** An installed app lacks the browser's own reload button. */
export function ReloadButton(): ReactNode {
  return <Button onClick={reloadIntoNewest}>{useObservable(applyUpdate) ? 'Update' : 'Reload'}</Button>;
}

export function CannotShow(): ReactNode {
  return (
    <div role="alert" className="flex flex-1">
      <EmptyState icon={TriangleAlert} title="Waypost cannot show this screen" action={<ReloadButton />}>
        What you wrote is saved on this device.
      </EmptyState>
    </div>
  );
}

/** Keeps a failure to render from taking down what is around it. Syncing goes on in any case. */
export class ErrorBoundary extends Component<{ children: ReactNode; fallback: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}
