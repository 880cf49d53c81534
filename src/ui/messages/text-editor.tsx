import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { trimMessage } from '@/domain/text/clean';
import { useCompletion } from '../composer/use-completion';
import { useEngine, useSetting } from '../engine-context';
import { Button } from '../kit/button';
import { explain } from '../kit/explain';
import { GrowingTextarea } from '../kit/growing-textarea';
import { isComposing, isSubmitKey } from '../kit/keyboard';
import { useRegisteredField } from '../kit/text-fields';
import { t } from '../language/translate';
import { directionOfDraft } from '../writing/mention-direction';

interface TextEditorProps {
  channelId: string;
  original: string;
  /** Typed before the editor last went out of view. It then does not take the focus again. */
  resumedText?: string;
  onChange: (text: string) => void;
  onSave: (text: string) => Promise<void>;
  onDone: () => void;
}

/** Stays open with its text and the reason if saving fails. */
export function TextEditor({ channelId, original, resumedText, onChange, onSave, onDone }: TextEditorProps): ReactNode {
  const [text, setText] = useState(resumedText ?? original);
  const [error, setError] = useState<string>();
  const engine = useEngine();
  const enterToSend = useSetting('chat.enterToSend');
  const textarea = useRef<HTMLTextAreaElement>(null);
  const isSaving = useRef(false);
  const completion = useCompletion(channelId, textarea);
  useRegisteredField('editor', textarea);

  useLayoutEffect(() => {
    const field = textarea.current;
    if (!field || resumedText !== undefined) return;
    field.focus({ preventScroll: true });
    field.scrollIntoView({ block: 'nearest' });
    field.setSelectionRange(field.value.length, field.value.length);
    field.scrollTop = field.scrollHeight;
  }, [resumedText]);

  const save = (): void => {
    if (isSaving.current) return;
    if (trimMessage(text) === trimMessage(original)) return onDone();
    isSaving.current = true;
    onSave(trimMessage(text)).then(onDone, (failure: unknown) => {
      isSaving.current = false;
      setError(explain(failure));
      textarea.current?.focus();
    });
  };

  return (
    <div className="my-1 grid grid-cols-1 gap-2">
      <GrowingTextarea
        ref={textarea}
        data-testid="edit-input"
        aria-label={t('message.editor')}
        spellCheck={useSetting('chat.spellCheck')}
        value={text}
        dir={directionOfDraft(text, engine)}
        onChange={({ target }) => {
          setText(target.value);
          onChange(target.value);
          completion.update(target);
        }}
        onKeyDown={(event) => {
          if (isComposing(event)) return;
          if (completion.handleKey(event)) return event.preventDefault();
          if (event.key === 'Escape') onDone();
          if (!isSubmitKey(event, enterToSend)) return;
          event.preventDefault();
          save();
        }}
        // Closing the suggestions on blur would move a button from under the press that took the focus.
        onClick={completion.close}
        {...completion.ariaProps}
        className="rounded-lg border border-line-strong bg-ground px-3 py-2 focus-visible:-outline-offset-1"
      />
      {completion.list}
      <div className="flex items-center justify-end gap-2">
        <p role="alert" className="flex-1 text-[0.8125rem] text-danger">
          {error}
        </p>
        <Button small onClick={onDone}>
          {t('action.cancel')}
        </Button>
        <Button small look="primary" data-testid="save-edit" onClick={save}>
          {t('action.save')}
        </Button>
      </div>
    </div>
  );
}
