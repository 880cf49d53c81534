import { SendHorizontal, Smile, X } from 'lucide-react';
import { useEffect, useImperativeHandle, useRef, useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { limits } from '@/domain/limits';
import { countCharacters } from '@/domain/text';
import type { ChannelView } from '@/engine/view/channel-view';
import type { MessageView } from '@/engine/view/message-view';
import { useEngine, useSetting } from '../engine-context';
import { IconButton } from '../kit/button';
import { explain } from '../kit/explain';
import { GrowingTextarea } from '../kit/growing-textarea';
import { isComposing, isSubmitKey } from '../kit/keyboard';
import { Quote } from '../messages/quote';
import { openOverlay } from '../overlays/overlay-host';
import { useConversation } from '../timeline/conversation-context';
import { useDraft } from './use-draft';

const COUNT_SHOWN_WITHIN = 500;

export interface ComposerHandle {
  focus: () => void;
  replyTo: (message: MessageView) => void;
}

interface ComposerProps {
  ref: Ref<ComposerHandle>;
  channel: ChannelView;
  onSend: () => void;
  onEditLast: () => void;
}

export function Composer({ ref, channel, onSend, onEditLast }: ComposerProps): ReactNode {
  const { live } = useEngine().sync;
  const { reveal } = useConversation();
  const { draft, change, send } = useDraft(channel.id);
  const [error, setError] = useState<string>();
  const textarea = useRef<HTMLTextAreaElement>(null);
  const enterToSend = useSetting('chat.enterToSend');
  const hasShortcuts = useSetting('accessibility.keyboardShortcuts');

  // After the menu that asked for it has closed, which would take the focus along.
  const focus = (): void => void setTimeout(() => textarea.current?.focus());
  useImperativeHandle(ref, () => ({
    focus,
    replyTo: ({ id, position }) => {
      change({ replyTo: { id, position } });
      focus();
    },
  }));

  useEffect(() => {
    const element = textarea.current;
    element?.setSelectionRange(element.value.length, element.value.length);
    // On a phone this would raise the keyboard over what the person came to read.
    if (matchMedia('(pointer: fine)').matches) element?.focus();
  }, []);

  const submit = (): void => {
    if (draft.text.trim() === '') return;
    setError(undefined);
    onSend();
    send().catch((failure: unknown) => setError(`Not sent. ${explain(failure)}`));
  };

  const insertEmoji = (emoji: string): void => {
    const element = textarea.current;
    element?.setRangeText(emoji, element.selectionStart, element.selectionEnd, 'end');
    change({ text: element?.value ?? emoji });
    focus();
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    if (event.key === 'Escape' && draft.replyTo) change({ replyTo: null });
    else if (event.key === 'ArrowUp' && draft.text === '' && hasShortcuts) onEditLast();
    else if (isSubmitKey(event, enterToSend)) submit();
    else return;
    event.preventDefault();
  };

  const charactersLeft = limits.messageCharacters - countCharacters(draft.text);
  return (
    <div className="rounded-xl border border-line-strong bg-raised shadow-xs transition-colors has-[textarea:focus]:border-accent-ink">
      {error && (
        <p role="alert" className="border-b px-3 py-2 text-[0.8125rem] text-danger">
          {error}
        </p>
      )}
      {draft.replyTo && (
        <div className="flex items-center justify-between gap-2 border-b py-0.5 ps-3 pe-1.5">
          <Quote channelId={channel.id} replyTo={draft.replyTo} onClick={reveal} />
          <IconButton icon={X} label="Cancel reply" onClick={() => change({ replyTo: null })} />
        </div>
      )}
      <div className="flex items-end gap-0.5 p-1.5 pointer-coarse:p-0.5">
        <GrowingTextarea
          ref={textarea}
          data-testid="message-input"
          aria-label={`Message ${channel.name}`}
          placeholder={`Message ${channel.name}`}
          enterKeyHint={enterToSend ? 'send' : 'enter'}
          spellCheck={useSetting('chat.spellCheck')}
          value={draft.text}
          onChange={({ target }) => {
            change({ text: target.value });
            setError(undefined);
            if (target.value) live.signalTyping(channel.id);
          }}
          onKeyDown={onKeyDown}
          className="self-center px-2 py-1 outline-none placeholder:truncate"
        />
        {charactersLeft < COUNT_SHOWN_WITHIN && (
          <span
            title="Characters left"
            className={`px-1 py-2 text-xs tabular-nums ${charactersLeft < 0 ? 'text-danger' : 'text-ink-soft'}`}
          >
            {charactersLeft.toLocaleString()}
          </span>
        )}
        <IconButton
          icon={Smile}
          label="Insert emoji"
          className="pointer-coarse:hidden"
          onClick={({ currentTarget }) => {
            const anchor = currentTarget.getBoundingClientRect();
            openOverlay(({ EmojiPicker }) => <EmojiPicker anchor={anchor} onPick={insertEmoji} />);
          }}
        />
        <IconButton
          icon={SendHorizontal}
          label="Send"
          data-testid="send-button"
          look={draft.text.trim() ? 'primary' : 'quiet'}
          disabled={draft.text.trim() === ''}
          // Keeps the focus in the text, and a phone's keyboard up.
          onPointerDown={(event) => event.preventDefault()}
          onClick={submit}
        />
      </div>
    </div>
  );
}
