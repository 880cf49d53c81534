import { useEffect, useRef, useState } from 'react';
import { localKeys, readLocal, writeLocal } from '@/browser/local-storage';
import type { Draft } from '@/engine/store/schema';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine } from '../engine-context';
import { withNextChange } from './with-next-change';

const EMPTY: Draft = { text: '', replyTo: null };

interface DraftControl {
  draft: Draft;
  change: (changes: Partial<Draft>) => void;
  /** If the message cannot be saved, its text returns and this rejects (G1). */
  send: (filesSettled: Promise<unknown>, onEmptied: () => void) => Promise<void>;
}

/** A channel's draft, saved with every keystroke. */
export function useDraft({ id: channelId, participants }: ChannelView): DraftControl {
  const { commands, view } = useEngine();
  const rescueKey = localKeys.unsavedDraft(view.get().accountId, channelId);
  const [draft, setDraft] = useState(() => {
    const stored = view.get().drafts.get(channelId) ?? EMPTY;
    return { ...stored, text: readLocal(rescueKey) ?? stored.text };
  });
  // Two events can come before one render, as when Enter is pressed twice.
  const latest = useRef(draft);
  const isUnsaved = useRef(false);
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

  useEffect(() => {
    if (readLocal(rescueKey) !== null)
      commands.saveDraft(channelId, latest.current).then(
        () => writeLocal(rescueKey, ''),
        () => undefined,
      );
    // Leaving the page aborts a save that is under way, and only localStorage is quick enough then.
    const rescue = (): void => {
      if (isUnsaved.current) writeLocal(rescueKey, latest.current.text);
    };
    addEventListener('pagehide', rescue);
    return () => removeEventListener('pagehide', rescue);
  }, [commands, channelId, rescueKey]);

  const change = (changes: Partial<Draft>): void => {
    show({ ...latest.current, ...changes });
    // The text is still on screen, and a storage problem has its own notice.
    const saving = latest.current;
    isUnsaved.current = true;
    commands.saveDraft(channelId, saving).then(
      () => {
        if (latest.current === saving) isUnsaved.current = false;
        writeLocal(rescueKey, '');
      },
      () => undefined,
    );
  };

  const send: DraftControl['send'] = async (filesSettled, onEmptied) => {
    const written = latest.current;
    // A frame drawn only to empty the composer would hold up the write, and the bubble with it.
    const emptyNow = withNextChange(view, () => {
      show(EMPTY);
      onEmptied();
    });
    try {
      await filesSettled;
      await commands.sendMessage(channelId, { ...written, text: written.text.trim() }, participants ?? undefined);
      emptyNow();
      // What was typed while the files settled has just been deleted with the draft.
      if (latest.current !== EMPTY) change({});
    } catch (error) {
      emptyNow();
      change({ ...written, text: [written.text, latest.current.text].filter(Boolean).join('\n') });
      throw error;
    }
  };

  return { draft, change, send };
}
