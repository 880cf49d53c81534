import { useState, type ReactNode } from 'react';
import type { AccountsApi } from '@/browser/api/accounts';
import { useIsMetered } from '../engine-context';
import { Button } from '../kit/button';
import { useRemote, type Remote } from '../kit/use-remote';
import { t } from '../language/translate';

/** Like `useRemote`, but a metered device waits until the person presses `askButton`, which is there while needed. */
export function useRemoteOnRequest<Value>(
  load: (accounts: AccountsApi) => Promise<Value>,
  trigger: unknown,
): Remote<Value | undefined> & { askButton: ReactNode } {
  const isMetered = useIsMetered();
  const [requests, setRequests] = useState(0);
  const waits = isMetered && requests === 0;
  const remote = useRemote(async (accounts) => (waits ? undefined : load(accounts)), isMetered ? requests : trigger);
  const reload = (): void => (isMetered ? setRequests((count) => count + 1) : remote.reload());
  const askButton = (waits || (isMetered && remote.error !== undefined)) && (
    <Button small onClick={reload}>
      {t('action.show')}
    </Button>
  );
  return { ...remote, reload, askButton };
}
