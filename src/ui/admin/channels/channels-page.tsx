import { Archive, Hash, Lock } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { usage, type ChannelSize } from '@/browser/admin/usage';
import type { PlainKey } from '@/domain/language/phrase';
import { MINUTE } from '@/domain/primitives/time';
import { Details } from '../../accounts/background';
import { useMayBeOnline, useSetting } from '../../engine-context';
import { byName, formatBytes, formatRecency } from '../../kit/format';
import { useNow } from '../../kit/hooks';
import { findNamed } from '../../kit/name-search';
import { Select } from '../../kit/select';
import { useRemote } from '../../kit/use-remote';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { Section } from '../../settings/layout';
import { ListTools } from '../list-tools';
import { Unanswered } from '../unanswered';

/** The largest comes first, and equals go by name. */
const orders: { label: PlainKey; sizeOf: (channel: ChannelSize) => number }[] = [
  { label: 'figures.byActivity', sizeOf: ({ lastMessageAt }) => lastMessageAt ?? 0 },
  { label: 'figures.byName', sizeOf: () => 0 },
  { label: 'figures.byMembers', sizeOf: ({ members }) => members },
  { label: 'figures.byMessages', sizeOf: ({ messages }) => messages },
  { label: 'figures.byFiles', sizeOf: ({ fileBytes }) => fileBytes },
];

function wordSize({ messages, fileBytes }: Pick<ChannelSize, 'messages' | 'fileBytes'>): string[] {
  return [t('figures.messages', { count: messages }), t('figures.files', { size: formatBytes(fileBytes) })];
}

function ChannelLine({ channel, now }: { channel: ChannelSize; now: number }): ReactNode {
  const clock = useSetting('chat.timestampFormat');
  const Icon = channel.archived ? Archive : channel.private ? Lock : Hash;
  return (
    <div className="flex min-h-13 gap-3 border-t px-4 py-2">
      <Icon className="mt-0.5 size-4 shrink-0 text-ink-soft" />
      <div className="min-w-0 flex-1">
        <div className="flex items-baseline justify-between gap-3">
          <bdi className="truncate text-sm font-medium">{channel.name}</bdi>
          <span className="shrink-0 text-[0.8125rem] text-ink-soft">
            {channel.lastMessageAt !== null && formatRecency(channel.lastMessageAt, now, clock)}
          </span>
        </div>
        <Details>
          {[
            channel.private && t('channel.private'),
            channel.archived && t('channel.archived'),
            t('people.count', { count: channel.members }),
            ...wordSize(channel),
          ]}
        </Details>
      </div>
    </div>
  );
}

function ChannelList({ channels }: { channels: ChannelSize[] }): ReactNode {
  const [typed, setTyped] = useState('');
  const [order, setOrder] = useState('0');
  const now = useNow(MINUTE);
  const sorted = useMemo(() => {
    const sizeOf = orders[Number(order)]?.sizeOf ?? (() => 0);
    return channels.toSorted((first, second) => sizeOf(second) - sizeOf(first) || byName(first, second));
  }, [channels, order]);
  const found = findNamed(sorted, useDeferredValue(typed));
  const status = found.length === 0 ? t('channel.noMatch') : t('figures.channels', { count: found.length });
  return (
    <div>
      <ListTools label={t('channel.find')} query={typed} onQuery={setTyped} status={status}>
        <Select
          aria-label={t('figures.order')}
          options={Object.fromEntries(orders.map(({ label }, index) => [index, t(label)]))}
          value={order}
          onChange={({ target }) => setOrder(target.value)}
        />
      </ListTools>
      <VirtualList items={found} keyOf={({ id }) => id}>
        {(channel) => <ChannelLine channel={channel} now={now} />}
      </VirtualList>
    </div>
  );
}

export function AdminChannelsPage(): ReactNode {
  const remote = useRemote(usage.ofChannels, useMayBeOnline());
  const { channels, conversations } = remote.value ?? {};
  return (
    <>
      {conversations && (
        <Section title={t('figures.direct')} hint={t('figures.directHint')}>
          <div className="px-4 py-3">
            <Details>
              {[t('figures.conversations', { count: conversations.count }), ...wordSize(conversations)]}
            </Details>
          </div>
        </Section>
      )}
      <Section title={t('admin.channels')} hint={t('figures.hint')}>
        {channels ? <ChannelList channels={channels} /> : <Unanswered {...remote} />}
      </Section>
    </>
  );
}
