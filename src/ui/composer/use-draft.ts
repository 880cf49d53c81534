import { useEffect, useRef, useState } from 'react';
import { sendDespiteUnload } from '@/browser/storage/interrupted-sends';
import { joinWritten, readRescuedDraft, rescueDraft } from '@/browser/storage/rescued-drafts';
import { trimMessage } from '@/domain/text/clean';
import { channelOfComposer, type ComposerKey } from '@/engine/files/composer-key';
import type { Draft } from '@/engine/store/schema';
import { useSignedIn } from '../engine-context';
import { loadDeferred } from '../overlays/load-deferred';
import { picksIn } from './picks';
import { withNextChange } from './with-next-change';

const EMPTY: Draft = { text: '', replyTo: null };

/** A draft may ask for what the channel's rules have taken away since. */
interface Rights {
  mayPost: boolean;
  mayBeUrgent: boolean;
}

interface DraftControl {
  draft: Draft;
  change: (changes: Partial<Draft>) => void;
  /** If the message cannot be saved, its text returns and this rejects (G1). */
  send: (filesSettled: Promise<unknown>, onEmptied: () => void, rights: Rights) => Promise<void>;
}

/** Without the quoted message's position, which changes when that message is sent. */
function contentOf({ replyTo, ...rest }: Draft): string {
  return JSON.stringify([replyTo?.id, rest]);
}

/** A composer's draft, saved with every keystroke. */
export function useDraft(composerKey: ComposerKey, participants: string[] | null): DraftControl {
  const { engine, session } = useSignedIn();
  const { commands, view } = engine;
  const { accountId, newId } = engine.store.environment;
  const [draft, setDraft] = useState(() => {
    const stored = view.get().drafts.get(composerKey) ?? EMPTY;
    return { ...stored, ...readRescuedDraft(accountId, composerKey) };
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
      const hasChanged = stored !== before && contentOf(stored) !== contentOf(before);
      // Without focus, any change is another tab's.
      if (hasChanged && !document.hasFocus()) show(stored);
    });
  }, [view, composerKey]);

  useEffect(() => {
    if (readRescuedDraft(accountId, composerKey))
      commands.saveDraft(composerKey, latest.current).then(
        () => rescueDraft(accountId, composerKey, null),
        () => undefined,
      );
    // Leaving the page aborts a save that is under way, and only localStorage is quick enough then.
    const rescue = (): void => {
      if (!unsaved.current && awaitingFiles.current.size + beingSaved.current.size === 0) return;
      const drafts = [...new Set(awaitingFiles.current).add(latest.current)];
      rescueDraft(accountId, composerKey, joinWritten(drafts.filter((kept) => !beingSaved.current.has(kept))));
    };
    addEventListener('pagehide', rescue);
    return () => removeEventListener('pagehide', rescue);
  }, [commands, accountId, composerKey]);

  const change = (changes: Partial<Draft>): void => {
    show({ ...latest.current, ...changes });
    const saving = (unsaved.current = latest.current);
    commands.saveDraft(composerKey, saving).then(
      () => {
        if (unsaved.current === saving) unsaved.current = null;
        rescueDraft(accountId, composerKey, null);
      },
      () => {
        // A storage problem has its own notice. The text must outlive a change of channel, but not a sign-out.
        if (unsaved.current === saving && session.state.get().kind === 'ready')
          rescueDraft(accountId, composerKey, saving);
      },
    );
  };

  const send: DraftControl['send'] = async (filesSettled, onEmptied, { mayPost, mayBeUrgent }) => {
    const written = latest.current;
    awaitingFiles.current.add(written);
    // A frame drawn only to empty the composer would hold up the write, and the bubble with it.
    const emptyNow = withNextChange(view, () => {
      show(EMPTY);
      onEmptied();
    });
    try {
      await filesSettled;
      const { content } = written;
      const words = trimMessage(written.text);
      const text = content ? (await loadDeferred()).withPositionLine(words, content) : words;
      awaitingFiles.current.delete(written);
      beingSaved.current.add(written);
      await sendDespiteUnload(engine, {
        messageId: newId(),
        channelId: channelOfComposer(composerKey),
        composerKey,
        text,
        content,
        needsAcknowledgement: mayPost && written.needsAcknowledgement,
        urgent: mayBeUrgent && written.urgent,
        replyTo: written.replyTo,
        mentions: picksIn(written.text, written.mentions),
        alsoInChannel: mayPost && written.alsoInChannel,
        participants: participants ?? undefined,
      });
      emptyNow();
      rescueDraft(accountId, composerKey, null);
      // What was typed while the files settled has just been deleted with the draft.
      if (latest.current !== EMPTY) change({});
    } catch (error) {
      emptyNow();
      change({ ...written, ...joinWritten([written, latest.current]) });
      throw error;
    } finally {
      beingSaved.current.delete(written);
    }
  };

  return { draft, change, send };
}
