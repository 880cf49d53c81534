import { useState, type ReactNode } from 'react';
import { showsInChannel } from '@/domain/messages/threads';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useView } from '../engine-context';
import { sentences, t } from '../language/translate';
import { useTabMemory } from '../tab-memory';
import { TextEditor } from './text-editor';

interface MessageEditorProps {
  message: Pick<MessageView, 'id' | 'channelId' | 'text' | 'version'> &
    Partial<Pick<MessageView, 'mentions' | 'threadId' | 'alsoInChannel' | 'needsAcknowledgement' | 'wording'>>;
  /** Called before the write, so that the focus can move on without waiting for the disk. */
  onSaving?: () => void;
  onDone: () => void;
}

export function MessageEditor({ message, onSaving, onDone }: MessageEditorProps): ReactNode {
  const { commands } = useEngine();
  const { edits } = useTabMemory();
  const { id, channelId } = message;
  const [resumed] = useState(edits.get(id));
  // The version that the person began from. A change that arrives while they type is merged, not overwritten.
  const [base] = useState(resumed?.base ?? { value: message.text, version: message.version });
  const isKept = useView((view) => view.workspace?.keepsRecord);
  const asksAgain = Boolean(message.wording && message.needsAcknowledgement);

  return (
    <TextEditor
      channelId={channelId}
      original={base.value}
      resumedText={resumed?.text}
      mentions={resumed?.mentions ?? message.mentions}
      staysInThread={!showsInChannel(message)}
      note={sentences(asksAgain && t('order.editWarning'), isKept && t('record.editHint'))}
      onChange={(text, mentions) => edits.keep(id, { channelId, base, text, mentions })}
      onSave={(text, picks) => {
        onSaving?.();
        return commands.editMessage(message, text, base, picks);
      }}
      onDone={() => {
        edits.close(id);
        onDone();
      }}
    />
  );
}
