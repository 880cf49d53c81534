import { useEffect, useRef, useState } from 'react';
import type { Draft } from '@/engine/store/schema';
import { useEngine } from '../engine-context';

const EMPTY: Draft = { text: '', replyTo: null };

interface DraftControl {
  draft: Draft;
  change: (changes: Partial<Draft>) => void;
  /** Empties the composer at once. If the message cannot be saved, its text returns and this rejects (G1). */
  send: (filesSettled: Promise<unknown>) => Promise<void>;
}

/** A channel's draft, saved with every keystroke. */
export function useDraft(channelId: string): DraftControl {
  const { commands, view } = useEngine();
  const [draft, setDraft] = useState(() => view.get().drafts.get(channelId) ?? EMPTY);
  // Two events can come before one render, as when Enter is pressed twice.
  const latest = useRef(draft);
  const show = (next: Draft): void => setDraft((latest.current = next));

  useEffect(() => {
    let stored = view.get().drafts;
    return view.subscribe(() => {
      const { drafts } = view.get();
      // Without focus, any change is another tab's.
      if (drafts.get(channelId)?.text !== stored.get(channelId)?.text && !document.hasFocus())
        show(drafts.get(channelId) ?? EMPTY);
      stored = drafts;
    });
  }, [view, channelId]);

  const change = (changes: Partial<Draft>): void => {
    show({ ...latest.current, ...changes });
    // The text is still on screen, and a storage problem has its own notice.
    commands.saveDraft(channelId, latest.current).catch(() => undefined);
  };

  const send = async (filesSettled: Promise<unknown>): Promise<void> => {
    const written = latest.current;
    show(EMPTY);
    try {
      await filesSettled;
      await commands.sendMessage(channelId, { ...written, text: written.text.trim() });
    } catch (error) {
      change({ ...written, text: [written.text, latest.current.text].filter(Boolean).join('\n') });
      throw error;
    }
  };

  return { draft, change, send };
}
