import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';

interface ChannelChoicesProps {
  label: string;
  channels: ChannelView[];
  chosen: string[];
  onChange: (channelIds: string[]) => void;
}

export function ChannelChoices({ label, channels, chosen, onChange }: ChannelChoicesProps): ReactNode {
  const toggle = (id: string): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <div className="relative max-h-50 overflow-y-auto rounded-lg border border-line-strong">
        {channels.map((channel) => (
          <label
            key={channel.id}
            className="touch-target flex min-h-9 cursor-pointer items-center gap-2 px-3 text-sm hover:bg-ink/5"
          >
            <input
              type="checkbox"
              checked={chosen.includes(channel.id)}
              onChange={() => toggle(channel.id)}
              className="me-1 size-4.5 shrink-0 accent-accent"
            />
            <ChannelIcon channel={channel} />
            <bdi className="truncate">{channel.name}</bdi>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
