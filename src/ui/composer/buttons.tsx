import { Plus, SendHorizontal, Smile } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { replaceText } from '../kit/replace-text';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import type { Tools } from './tools';

export function AddButton(tools: Tools): ReactNode {
  return (
    <IconButton
      icon={Plus}
      label={t('composer.add')}
      aria-haspopup="menu"
      onClick={({ currentTarget }) => {
        const anchor = currentTarget.getBoundingClientRect();
        openOverlay(({ AddMenu }) => <AddMenu anchor={anchor} {...tools} />);
      }}
    />
  );
}

export function EmojiButton({ textarea }: Pick<Tools, 'textarea'>): ReactNode {
  // Deferred, because the picker keeps the focus until it has closed.
  const insert = (emoji: string): void =>
    void setTimeout(() => textarea.current && replaceText(textarea.current, textarea.current.selectionStart, emoji));
  return (
    <IconButton
      icon={Smile}
      label={t('composer.emoji')}
      className="pointer-coarse:hidden"
      onClick={({ currentTarget }) => {
        const anchor = currentTarget.getBoundingClientRect();
        openOverlay(({ EmojiPicker }) => <EmojiPicker anchor={anchor} onPick={insert} />);
      }}
    />
  );
}

export function SendButton({ canSend, onClick }: { canSend: boolean; onClick: () => void }): ReactNode {
  return (
    <IconButton
      icon={SendHorizontal}
      label={t('action.send')}
      data-testid="send-button"
      look={canSend ? 'primary' : 'quiet'}
      // Fading would draw ten frames around each message.
      className="transition-none"
      disabled={!canSend}
      // Keeps the focus in the text, and a phone's keyboard up.
      onPointerDown={(event) => event.preventDefault()}
      onClick={onClick}
    />
  );
}
