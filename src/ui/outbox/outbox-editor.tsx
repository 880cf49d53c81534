import { useEffect, type ReactNode } from 'react';
import type { EntryOf } from '@/engine/outbox/entry';
import { MessageEditor } from '../messages/message-editor';
import { useTabMemory } from '../tab-memory';

interface OutboxEditorProps {
  entry: EntryOf<'sendMessage' | 'editMessage'>;
  onDone: () => void;
}

/** Takes a message's edit over from the timeline, and hands it back if the outbox closes before it is finished. */
export function OutboxEditor({ entry: { action }, onDone }: OutboxEditorProps): ReactNode {
  const { edits } = useTabMemory();
  const { messageId: id, channelId, text, mentions } = action;
  useEffect(() => {
    edits.hide(id);
    return () => edits.get(id) && edits.show(id);
  }, [edits, id]);

  const version = action.kind === 'editMessage' ? action.base.version : {};
  const thread = action.kind === 'sendMessage' && { threadId: action.threadId, alsoInChannel: action.alsoInChannel };
  return <MessageEditor message={{ id, channelId, text, version, mentions, ...thread }} onDone={onDone} />;
}
