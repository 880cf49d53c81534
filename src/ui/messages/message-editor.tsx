import { useState, type ReactNode } from 'react';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine } from '../engine-context';
import { TextEditor } from './text-editor';

export function MessageEditor({ message, onDone }: { message: MessageView; onDone: () => void }): ReactNode {
  const { commands } = useEngine();
  // What the person began from. A change that arrives while they type is merged, not overwritten.
  const [base] = useState({ value: message.text, version: message.version });
  return (
    <TextEditor initialText={base.value} onSave={(text) => commands.editMessage(message, text, base)} onDone={onDone} />
  );
}
