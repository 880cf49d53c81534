import { useRef, useState, type ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { Input } from '../kit/input';
import { findNamed } from '../kit/name-search';
import { attempt } from '../kit/toast';
import { VirtualList } from '../kit/virtual-list';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { keepTypingWhile } from '../overlays/typing-while-saving';
import { ChannelIcon } from './channel-icon';
import { ChannelName } from './channel-name';
import { leaveDialogFor } from './conversations';

export function BrowseChannelsDialog(): ReactNode {
  const { commands } = useEngine();
  const [query, setQuery] = useState('');
  const scroller = useRef<HTMLDivElement>(null);
  const named = useView((view) => view.channels).filter(({ participants }) => !participants);
  const channels = findNamed(named, query);

  async function open({ id, joined }: ChannelView): Promise<void> {
    if (joined) leaveDialogFor(id);
    else await keepTypingWhile(commands.perform({ kind: 'joinChannel', channelId: id }), () => leaveDialogFor(id));
  }

  return (
    <Dialog title={t('channel.browse')}>
      <Input
        type="search"
        data-autofocus
        aria-label={t('channel.find')}
        placeholder={t('channel.find')}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          scroller.current?.scrollTo({ top: 0 });
        }}
      />
      <div ref={scroller} className="-mx-5 -mb-5 min-h-53 shrink! overflow-y-auto px-5 pb-5">
        <VirtualList className="divide-y" items={channels} keyOf={({ id }) => id}>
          {(channel) => (
            <div className="flex items-center gap-2 py-2">
              <ChannelIcon channel={channel} />
              <ChannelName channel={channel} className="flex-1 font-medium" />
              {channel.archived && <span className="text-xs text-ink-soft">{t('channel.archived')}</span>}
              <Button
                small
                look={channel.joined ? 'plain' : 'primary'}
                className="min-w-16"
                aria-label={t(channel.joined ? 'channel.openNamed' : 'channel.joinNamed', { channel: channel.name })}
                onClick={() => attempt(open(channel))}
              >
                {channel.joined ? t('action.open') : t('channel.join')}
              </Button>
            </div>
          )}
        </VirtualList>
        {channels.length === 0 && <p className="py-8 text-center text-sm text-ink-soft">{t('channel.noMatch')}</p>}
      </div>
    </Dialog>
  );
}
