import { useEffect, useEffectEvent, useState } from 'react';
import type { Engine } from '@/engine/engine';
import { useEngine, useLink } from '../engine-context';
import { explain } from '../kit/explain';

const MOST_KEPT = 10;

interface Answer<Value> {
  value: Value;
  at: number;
}

/** The last few answers by key, oldest first. They go with the tab's engine, and so with its account. */
export type KeptAnswers<Value> = WeakMap<Engine, Map<string, Answer<Value>>>;

export interface Fetched<Value> {
  answer: Answer<Value> | undefined;
  error: string | undefined;
  isFetching: boolean;
  reload: () => void;
}

/** Asks the server whenever there is a link, unless `key` is null. An answer outlasts a failure to update it. */
export function useFetched<Value>(
  kept: KeptAnswers<Value>,
  key: string | null,
  ask: () => Promise<Value>,
): Fetched<Value> {
  const engine = useEngine();
  const isOnline = useLink(({ status }) => status === 'online');
  const [round, setRound] = useState(0);
  const [settled, setSettled] = useState<{ request: string; error?: string }>();
  const request = isOnline && key !== null ? `${round} ${key}` : undefined;
  if (settled && settled.request !== request) setSettled(undefined);
  const askNow = useEffectEvent(ask);
  useEffect(() => {
    if (request === undefined || key === null) return;
    let isCurrent = true;
    askNow().then(
      (value) => {
        if (!isCurrent) return;
        const others = [...(kept.get(engine) ?? [])].filter(([other]) => other !== key).slice(1 - MOST_KEPT);
        kept.set(engine, new Map(others).set(key, { value, at: Date.now() }));
        setSettled({ request });
      },
      (failure: unknown) => isCurrent && setSettled({ request, error: explain(failure) }),
    );
    return () => void (isCurrent = false);
  }, [kept, engine, key, request]);

  return {
    answer: key === null ? undefined : kept.get(engine)?.get(key),
    error: settled?.error,
    isFetching: request !== undefined && !settled,
    reload: () => setRound(round + 1),
  };
}
