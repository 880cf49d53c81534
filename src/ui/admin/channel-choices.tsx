import { useState, type ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../channels/channel-icon';
import { Input } from '../kit/input';
import { findNamed } from '../kit/name-search';
import { VirtualList } from '../kit/virtual-list';
import { t } from '../language/translate';

interface ChannelChoicesProps {
  label: string;
  channels: ChannelView[];
  chosen: string[];
  onChange: (channelIds: string[]) => void;
}

export function ChannelChoices({ label, channels, chosen, onChange }: ChannelChoicesProps): ReactNode {
  const [query, setQuery] = useState('');
  const isLong = query !== '' || channels.length > limits.crowd;
  const found = findNamed(channels, query);
  const toggle = (id: string): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      {isLong && (
        <Input
          type="search"
          autoComplete="off"
          aria-label={t('channel.find')}
          placeholder={t('channel.find')}
          className="mb-1.5"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          // Enter would submit the form around it.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}
      <div
        key={query}
        className={`relative overflow-y-auto rounded-lg border border-line-strong ${isLong ? 'h-50' : 'max-h-50'}`}
      >
        <VirtualList items={found} keyOf={({ id }) => id} wholeUpTo={isLong ? 0 : undefined}>
          {(channel) => (
            <label className="touch-target flex min-h-9 cursor-pointer items-center gap-2 px-3 text-sm hover:bg-ink/5">
              <input
                type="checkbox"
                checked={chosen.includes(channel.id)}
                onChange={() => toggle(channel.id)}
                className="me-1 size-4.5 shrink-0 accent-accent"
              />
              <ChannelIcon channel={channel} />
              <bdi className="truncate">{channel.name}</bdi>
            </label>
          )}
        </VirtualList>
        {query && found.length === 0 && (
          <p role="status" className="p-3 text-sm text-ink-soft">
            {t('channel.noMatch')}
          </p>
        )}
      </div>
    </fieldset>
  );
}
