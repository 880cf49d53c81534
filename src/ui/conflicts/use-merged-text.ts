import { useState } from 'react';
import * as z from 'zod/mini';
import { localKeys, readLocalJson, writeLocal } from '@/browser/local-storage';
import { useEngine } from '../engine-context';

function readTexts(key: string): Record<string, string> {
  return readLocalJson(key, z.record(z.string(), z.string())) ?? {};
}

/** The version that is being written for a conflict. It outlives “Decide later” and a reload, until it is set to null. */
export function useMergedText(entryId: string, initial: string): [string, (text: string | null) => void] {
  const { view } = useEngine();
  const key = localKeys.mergedTexts(view.get().accountId);
  const [text, setText] = useState(() => readTexts(key)[entryId] ?? initial);

  const change = (changed: string | null): void => {
    const texts = { ...readTexts(key), [entryId]: changed };
    const kept = view.get().outbox.conflicts.flatMap(({ id }) => (texts[id] ? [[id, texts[id]]] : []));
    writeLocal(key, kept.length > 0 ? JSON.stringify(Object.fromEntries(kept)) : '');
    if (changed !== null) setText(changed);
  };
  return [text, change];
}
