import { useEffect, type ReactNode } from 'react';
import { stopWaitingForFirstScreen } from '@/browser/startup/first-screen';
import { useTitle } from '../kit/use-title';
import { t } from '../language/translate';
import { useHasPainted } from '../kit/frames';

interface LockFrameProps {
  picture: ReactNode;
  title: ReactNode;
  details?: ReactNode;
  /** Buttons for the other ways on. */
  footer: ReactNode;
  /** Above all else, about the device and not a person. */
  notice?: ReactNode;
  children: ReactNode;
}

export function LockFrame({ picture, title, details, footer, notice, children }: LockFrameProps): ReactNode {
  useTitle(t('lock.pageTitle'));
  const hasPainted = useHasPainted();
  useEffect(() => void (hasPainted && stopWaitingForFirstScreen()), [hasPainted]);
  return (
    <main data-testid="lock-screen" className="visible-area safe-area flex overflow-y-auto md:bg-sunken">
      <div className="m-auto w-full max-w-md p-5">
        {notice}
        <div className="grid grid-cols-1 gap-4 md:rounded-2xl md:border md:bg-raised md:p-8">
          <div className="grid grid-cols-1 justify-items-center gap-1 text-center">
            {picture}
            <h1 className="mt-2 text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
            {details}
          </div>
          {children}
        </div>
        <div className="mt-3 flex flex-wrap justify-center gap-x-2">{footer}</div>
      </div>
    </main>
  );
}
