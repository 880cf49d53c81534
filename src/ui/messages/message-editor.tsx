import { useState, type ReactNode } from 'react';
import { keepUnfinishedEdit } from '@/browser/unfinished-edits';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { focusComposer } from '../kit/focus';
import { useTabMemory } from '../timeline/tab-memory';
import { TextEditor } from './text-editor';

export function MessageEditor({ message }: { message: MessageView }): ReactNode {
  const { commands, view } = useEngine();
  const { edits, editingIds } = useTabMemory();
  const [resumed] = useState(edits.get(message.id));
  // What the person began from. A change that arrives while they type is merged, not overwritten.
  const [base] = useState(resumed?.base ?? { value: message.text, version: message.version });

  const keep = (text: string): void => {
    const edit = { channelId: message.channelId, base, text };
    edits.set(message.id, edit);
    keepUnfinishedEdit(view.get().accountId, message.id, edit);
  };
  const close = (): void => {
    edits.delete(message.id);
    keepUnfinishedEdit(view.get().accountId, message.id, null);
    editingIds.set(new Set([...editingIds.get()].filter((id) => id !== message.id)));
    focusComposer();
  };
  return (
    <TextEditor
      original={base.value}
      resumedText={resumed?.text}
      onChange={keep}
      onSave={(text) => commands.editMessage(message, text, base)}
      onDone={close}
    />
  );
}
