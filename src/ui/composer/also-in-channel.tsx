import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { t } from '../language/translate';

interface AlsoInChannelProps {
  channel: ChannelView;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

export function AlsoInChannel({ channel, isOn, onChange }: AlsoInChannelProps): ReactNode {
  return (
    <label
      // Keeps the focus in the text, and a phone's keyboard up.
      onPointerDown={(event) => event.preventDefault()}
      onClick={(event) => {
        if (event.target instanceof HTMLInputElement) return;
        // A click on a label would focus its box.
        event.preventDefault();
        onChange(!isOn);
      }}
      className="touch-target flex cursor-pointer items-center gap-2.5 border-t px-3.5 py-1.5 text-[0.8125rem] text-ink-soft select-none has-checked:text-ink"
    >
      <input
        type="checkbox"
        checked={isOn}
        onChange={({ target }) => onChange(target.checked)}
        className="size-4 shrink-0 accent-accent"
      />
      {t(channel.participants ? 'composer.alsoInConversation' : 'composer.alsoInChannel')}
    </label>
  );
}
