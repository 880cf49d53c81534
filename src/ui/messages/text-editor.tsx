import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Mentioned } from '@/domain/messages/mentioned';
import { trimMessage } from '@/domain/text/clean';
import { picksIn } from '../composer/picks';
import { useCompletion } from '../composer/use-completion';
import { useFormatKeys } from '../composer/use-format-keys';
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
  /** Whom the names in the text mean to begin with. */
  mentions?: Mentioned[];
  /** The message is a reply that the channel does not show. */
  staysInThread?: boolean;
  /** What saving will bring about. */
  note?: string;
  onChange: (text: string, picks: Mentioned[]) => void;
  onSave: (text: string, picks: Mentioned[] | undefined) => Promise<void>;
  onDone: () => void;
}

/** Stays open with its text and the reason if saving fails. */
export function TextEditor(props: TextEditorProps): ReactNode {
  const { channelId, original, resumedText, mentions = [], staysInThread = false, onChange, onSave, onDone } = props;
  const [text, setText] = useState(resumedText ?? original);
  const [picks, setPicks] = useState(mentions);
  const [error, setError] = useState<string>();
  const engine = useEngine();
  const enterToSend = useSetting('chat.enterToSend');
  const textarea = useRef<HTMLTextAreaElement>(null);
  const isSaving = useRef(false);
  const completion = useCompletion(channelId, textarea, {
    picks,
    onPicks: (next) => {
      setPicks(next);
      onChange(textarea.current?.value ?? text, next);
    },
    staysInThread,
  });
  const formatByKey = useFormatKeys();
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
    // Picking the other of two namesakes changes no letter.
    const hasOtherPicks = JSON.stringify(picksIn(text, picks)) !== JSON.stringify(picksIn(text, mentions));
    if (trimMessage(text) === trimMessage(original) && !hasOtherPicks) return onDone();
    isSaving.current = true;
    onSave(trimMessage(text), picksIn(text, picks)).then(onDone, (failure: unknown) => {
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
          onChange(target.value, picks);
          completion.update(target);
        }}
        onKeyDown={(event) => {
          if (isComposing(event)) return;
          if (completion.handleKey(event) || formatByKey(event)) return event.preventDefault();
          if (event.key === 'Escape') onDone();
          else if (isSubmitKey(event, enterToSend)) save();
          else return;
          event.preventDefault();
        }}
        // Closing the suggestions on blur would move a button from under the press that took the focus.
        onClick={completion.close}
        {...completion.ariaProps}
        className="rounded-lg border border-line-strong bg-ground px-3 py-2 focus-visible:-outline-offset-1"
      />
      {completion.list}
      {props.note && (
        <p role="note" className="text-[0.8125rem] font-medium">
          {props.note}
        </p>
      )}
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
