import { useEffect, useEffectEvent, useState } from 'react';
import type { AccountsApi } from '@/browser/api/accounts';
import { loadApi } from '@/browser/api/lazy-client';
import { explain } from './explain';

export async function callServer<Result>(call: (accounts: AccountsApi) => Promise<Result>): Promise<Result> {
  return call((await loadApi()).accounts);
}

export interface Remote<Value> {
  value?: Value;
  error?: string;
  reload: () => void;
}

/** Loads what only the server knows, and again when `trigger` changes. */
export function useRemote<Value>(load: (accounts: AccountsApi) => Promise<Value>, trigger?: unknown): Remote<Value> {
  const [round, setRound] = useState(0);
  const [outcome, setOutcome] = useState<Omit<Remote<Value>, 'reload'>>({});
  const ask = useEffectEvent(() => callServer(load));
  useEffect(() => {
    let isCurrent = true;
    ask().then(
      (value) => isCurrent && setOutcome({ value }),
      (error: unknown) => isCurrent && setOutcome({ error: explain(error) }),
    );
    return () => void (isCurrent = false);
  }, [trigger, round]);
  return { ...outcome, reload: () => setRound((count) => count + 1) };
}
