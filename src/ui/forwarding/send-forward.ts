import { describePicture } from '@/browser/photos/versions';
import type { Engine } from '@/engine/engine';
import type { ComposerKey } from '@/engine/files/composer-key';
import type { ChannelView } from '@/engine/view/channel-view';
import type { MessageView } from '@/engine/view/message-view';
import { emptyComposer } from '../files/empty-composer';
import { forwardDraftsOf } from './forward-drafts';
import { filesToForward, type ForwardedFile } from './use-forwarded-files';

interface Forwarding {
  message: MessageView;
  destination: ChannelView;
  comment: string;
  files: ForwardedFile[];
  /** Called once the comment is in the outbox, so that trying again after a failure does not repeat it. */
  onCommented: () => void;
}

export function filesKeyOf(destination: ChannelView): ComposerKey {
  return `${destination.id}:forward:files`;
}

/** The comment goes first, as a message of its own, so that it can mention people and be edited like any other. */
export async function sendForward(engine: Engine, forwarding: Forwarding): Promise<void> {
  const { message, destination, comment, files, onCommented } = forwarding;
  // Composers of their own, which leave the destination's draft and its files alone.
  const [wordsKey, filesKey] = [`${destination.id}:forward:words`, filesKeyOf(destination)];
  const participants = destination.participants ?? undefined;
  const drafts = forwardDraftsOf(engine.view.get(), message, filesToForward(message).length - files.length);

  // A tab that closed halfway may have left files behind.
  await emptyComposer(engine, filesKey);
  try {
    // The bytes go as they are, since a photo would lose detail each time it was redrawn.
    for (const { bytes, ...extras } of files)
      await engine.files.attach(filesKey, bytes, await describePicture(bytes), extras);
    if (comment) await engine.commands.sendMessage(wordsKey, { text: comment, replyTo: null }, participants);
    onCommented();
    for (const draft of drafts) {
      const key = draft === drafts.at(-1) ? filesKey : wordsKey;
      await engine.commands.sendMessage(key, { ...draft, replyTo: null, mentions: [] }, participants);
    }
  } catch (error) {
    await emptyComposer(engine, filesKey);
    throw error;
  }
}
