import { useState } from 'react';
import * as z from 'zod/mini';
import { localKeys, readLocalJson, writeLocal } from '@/browser/storage/local-storage';
import { localValueOf, type ConflictEntry } from '@/engine/outbox/revisions';
import { useEngine } from '../engine-context';

const choiceSchema = z.object({
  /** Null stands for the other device's side, whatever that says by now. */
  text: z.nullable(z.string()),
  /** This device's side when the choice was made. A later edit of the message replaces the choice. */
  local: z.string(),
});
type Choice = z.infer<typeof choiceSchema>;

/** Returns the stored choices by entry id. An earlier release stored the text alone. */
function readChoices(key: string): Record<string, Choice | string> {
  return readLocalJson(key, z.record(z.string(), z.union([choiceSchema, z.string()]))) ?? {};
}

/** The version that is being written for a conflict. It outlives “Decide later” and a reload, until it is set to null. */
export function useMergedText(entry: ConflictEntry): [string, (text: string | null) => void] {
  const { view } = useEngine();
  const key = localKeys.mergedTexts(view.get().accountId);
  const local = localValueOf(entry) as string;
  const remote = entry.conflict.value as string;
  const choiceOf = (text: string): Choice => ({ text: text === remote ? null : text, local });
  const [choice, setChoice] = useState(() => {
    const stored = readChoices(key)[entry.id];
    return typeof stored === 'string' ? choiceOf(stored) : stored;
  });

  const change = (text: string | null): void => {
    const choices = { ...readChoices(key), [entry.id]: text ? choiceOf(text) : undefined };
    const kept = view.get().outbox.conflicts.flatMap(({ id }) => (choices[id] ? [[id, choices[id]]] : []));
    writeLocal(key, kept.length > 0 ? JSON.stringify(Object.fromEntries(kept)) : '');
    if (text !== null) setChoice(choiceOf(text));
  };
  return [choice?.local === local ? (choice.text ?? remote) : local, change];
}
