import { useState, type ReactNode } from 'react';
import type { Session } from '@/browser/account/session';
import { RequestError } from '@/engine/base/failures';
import { navigate } from '../navigation';
import { SecondStep } from './second-step';

interface Entry {
  /** Takes the first step, and leads on to `next` unless a second is due. */
  enter: Session['enter'];
  /** The screen to show instead, while a second step is due. */
  secondStep: ReactNode;
}

export function useEntry(session: Session, next: string): Entry {
  const [due, setDue] = useState<{ email: string | undefined }>();
  const leave = (): void => navigate(next, { replace: true });
  const enter: Session['enter'] = (email, call) =>
    session.enter(email, call).then(leave, (error: unknown) => {
      if (!(error instanceof RequestError && error.observation.code === 'SECOND_FACTOR_REQUIRED')) throw error;
      setDue({ email });
    });
  // A link has been used up by now, so starting again means signing in.
  const startAgain = (): void => {
    setDue(undefined);
    if (location.pathname !== '/sign-in') navigate('/sign-in', { replace: true });
  };
  return {
    enter,
    secondStep: due && <SecondStep session={session} email={due.email} onDone={leave} onBack={startAgain} />,
  };
}
