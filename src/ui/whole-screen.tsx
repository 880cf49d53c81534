import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { applyUpdate, reloadIntoNewest } from '@/browser/updates';
import { Button } from './kit/button';
import { EmptyState } from './kit/empty-state';
import { useObservable } from './kit/hooks';
import { useTitle } from './kit/use-title';

// What shows in place of the workspace.

export function Notice({ title = 'Waypost', children }: { title?: string; children: ReactNode }): ReactNode {
  useTitle(title);
  return <main className="visible-area flex">{children}</main>;
}

export function Splash(): ReactNode {
  return (
    <Notice>
      <div className="m-auto size-14 animate-splash motion-reduce:bg-[url(/icon.svg)]" />
    </Notice>
  );
}

export function ReloadButton(): ReactNode {
  return <Button onClick={reloadIntoNewest}>{useObservable(applyUpdate) ? 'Update' : 'Reload'}</Button>;
}

/** An installed app has no reload button of the browser's. Meanwhile the outbox is still sent. */
export class CrashGuard extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <Notice>
        <EmptyState icon={TriangleAlert} title="Waypost cannot show this screen" action={<ReloadButton />}>
          What you wrote is saved on this device.
        </EmptyState>
      </Notice>
    );
  }
}
