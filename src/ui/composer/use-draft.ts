import { useEffect, useRef, useState } from 'react';
import { sendDespiteUnload } from '@/browser/storage/interrupted-sends';
import { localKeys, readLocal, writeLocal } from '@/browser/storage/local-storage';
import { trimMessage } from '@/domain/text/clean';
import { channelOfComposer, type ComposerKey } from '@/engine/files/composer-key';
import type { Draft } from '@/engine/store/schema';
import { useSignedIn } from '../engine-context';
import { withNextChange } from './with-next-change';

const EMPTY: Draft = { text: '', replyTo: null };

interface DraftControl {
  draft: Draft;
  change: (changes: Partial<Draft>) => void;
  /** If the message cannot be saved, its text returns and this rejects (G1). */
  send: (filesSettled: Promise<unknown>, onEmptied: () => void) => Promise<void>;
}

function joinTexts(drafts: Iterable<Draft>): string {
  return Array.from(drafts, ({ text }) => text)
    .filter(Boolean)
    .join('\n');
}

/** A composer's draft, saved with every keystroke. */
export function useDraft(composerKey: ComposerKey, participants: string[] | null): DraftControl {
  const { engine, session } = useSignedIn();
  const { commands, view } = engine;
  const { accountId, newId } = engine.store.environment;
  const rescueKey = localKeys.unsavedDraft(accountId, composerKey);
  const [draft, setDraft] = useState(() => {
    const stored = view.get().drafts.get(composerKey) ?? EMPTY;
    return { ...stored, text: readLocal(rescueKey) ?? stored.text };
  });
  // Two events can come before one render, as when Enter is pressed twice.
  const latest = useRef(draft);
  const unsaved = useRef<Draft>(null);
  // Sent, but not yet in the outbox. After a reload the first come back to the composer, and the second are sent.
  const awaitingFiles = useRef(new Set<Draft>());
  const beingSaved = useRef(new Set<Draft>());
  const show = (next: Draft): void => setDraft((latest.current = next));

  useEffect(() => {
    const readStored = (): Draft => view.get().drafts.get(composerKey) ?? EMPTY;
    let stored = readStored();
    return view.subscribe(() => {
      const before = stored;
      stored = readStored();
      const hasChanged = stored.text !== before.text || stored.replyTo?.id !== before.replyTo?.id;
      // Without focus, any change is another tab's.
      if (hasChanged && !document.hasFocus()) show(stored);
    });
  }, [view, composerKey]);

  useEffect(() => {
    if (readLocal(rescueKey) !== null)
      commands.saveDraft(composerKey, latest.current).then(
        () => writeLocal(rescueKey, ''),
        () => undefined,
      );
    // Leaving the page aborts a save that is under way, and only localStorage is quick enough then.
    const rescue = (): void => {
      if (!unsaved.current && awaitingFiles.current.size + beingSaved.current.size === 0) return;
      const drafts = [...new Set(awaitingFiles.current).add(latest.current)];
      writeLocal(rescueKey, joinTexts(drafts.filter((kept) => !beingSaved.current.has(kept))));
    };
    addEventListener('pagehide', rescue);
    return () => removeEventListener('pagehide', rescue);
  }, [commands, composerKey, rescueKey]);

  const change = (changes: Partial<Draft>): void => {
    show({ ...latest.current, ...changes });
    const saving = (unsaved.current = latest.current);
    commands.saveDraft(composerKey, saving).then(
      () => {
        if (unsaved.current === saving) unsaved.current = null;
        writeLocal(rescueKey, '');
      },
      () => {
        // A storage problem has its own notice. The text must outlive a change of channel, but not a sign-out.
        if (unsaved.current === saving && session.state.get().kind === 'ready') writeLocal(rescueKey, saving.text);
      },
    );
  };

  const send: DraftControl['send'] = async (filesSettled, onEmptied) => {
    const written = latest.current;
    awaitingFiles.current.add(written);
    // A frame drawn only to empty the composer would hold up the write, and the bubble with it.
    const emptyNow = withNextChange(view, () => {
      show(EMPTY);
      onEmptied();
    });
    try {
      await filesSettled;
      awaitingFiles.current.delete(written);
      beingSaved.current.add(written);
      await sendDespiteUnload(engine, {
        messageId: newId(),
        channelId: channelOfComposer(composerKey),
        composerKey,
        text: trimMessage(written.text),
        replyTo: written.replyTo,
        participants: participants ?? undefined,
      });
      emptyNow();
      writeLocal(rescueKey, '');
      // What was typed while the files settled has just been deleted with the draft.
      if (latest.current !== EMPTY) change({});
    } catch (error) {
      emptyNow();
      change({ ...written, text: joinTexts([written, latest.current]) });
      throw error;
    } finally {
      beingSaved.current.delete(written);
    }
  };

  return { draft, change, send };
}
