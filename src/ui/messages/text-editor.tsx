import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useSetting } from '../engine-context';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { GrowingTextarea } from '../kit/growing-textarea';
import { isComposing, isSubmitKey } from '../kit/keyboard';

interface TextEditorProps {
  initialText: string;
  onSave: (text: string) => Promise<void>;
  onDone: () => void;
}

/** Stays open with its text and the reason if saving fails. */
export function TextEditor({ initialText, onSave, onDone }: TextEditorProps): ReactNode {
  const [text, setText] = useState(initialText);
  const [error, setError] = useState<string>();
  const enterToSend = useSetting('chat.enterToSend');
  const textarea = useRef<HTMLTextAreaElement>(null);
  const isSaving = useRef(false);

  useLayoutEffect(() => {
    textarea.current?.focus();
    textarea.current?.setSelectionRange(textarea.current.value.length, textarea.current.value.length);
  }, []);

  const save = (): void => {
    if (isSaving.current) return;
    if (text.trim() === initialText.trim()) return onDone();
    isSaving.current = true;
    onSave(text.trim()).then(onDone, (failure: unknown) => {
      isSaving.current = false;
      setError(explain(failure));
    });
  };

  return (
    <div className="my-1 grid grid-cols-1 gap-2">
      <GrowingTextarea
        ref={textarea}
        data-testid="edit-input"
        aria-label="Edit message"
        spellCheck={useSetting('chat.spellCheck')}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={(event) => {
          if (event.key === 'Escape' && !isComposing(event)) onDone();
          if (!isSubmitKey(event, enterToSend)) return;
          event.preventDefault();
          save();
        }}
        className="rounded-lg border border-line-strong bg-ground px-3 py-2 focus-visible:-outline-offset-1"
      />
      <div className="flex items-center justify-end gap-2">
        <p role="alert" className="flex-1 text-[0.8125rem] text-danger">
          {error}
        </p>
        <Button small onClick={onDone}>
          Cancel
        </Button>
        <Button small look="primary" data-testid="save-edit" onClick={save}>
          Save
        </Button>
      </div>
    </div>
  );
}
