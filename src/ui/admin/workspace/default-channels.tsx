import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../../channels/channel-icon';
import { useView } from '../../engine-context';
import { Button, IconButton, onSingleClick } from '../../kit/button';
import { findNamed } from '../../kit/name-search';
import { PickList } from '../../kit/pick-list';
import { attempt } from '../../kit/toast';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay, openOverlay } from '../../overlays/overlay-host';
import { Item, Section } from '../../settings/layout';

function AddDialog({ channels, add }: { channels: ChannelView[]; add: (id: string) => void }): ReactNode {
  const [query, setQuery] = useState('');
  const choices = findNamed(channels, query).map((channel) => ({
    key: channel.id,
    content: () => (
      <>
        <ChannelIcon channel={channel} />
        <bdi className="truncate">{channel.name}</bdi>
      </>
    ),
    pick: () => {
      closeOverlay();
      add(channel.id);
    },
  }));
  return (
    <Dialog title={t('workspace.addDefault')}>
      <PickList
        label={t('account.name')}
        query={query}
        onQuery={setQuery}
        choices={choices}
        whenEmpty={t('workspace.noOtherChannel')}
      />
    </Dialog>
  );
}

interface DefaultChannelsProps {
  /** Undefined until the server has answered. */
  saved: string[] | undefined;
  error: string | undefined;
  reload: () => void;
}

export function DefaultChannelsSection({ saved, error, reload }: DefaultChannelsProps): ReactNode {
  const open = useView((view) => view.channels).filter((channel) => !channel.private && !channel.archived);
  const isChosen = ({ id, general }: ChannelView): boolean => general || Boolean(saved?.includes(id));
  const choose = (id: string, isDefault: boolean): void =>
    attempt(setUp.setDefaultChannel(id, isDefault).finally(reload));
  const others = open.filter((channel) => !isChosen(channel));
  return (
    <Section title={t('workspace.defaults')} hint={t('workspace.defaultsHint')}>
      {open.filter(isChosen).map((channel) => (
        <Item key={channel.id} title={channel.name} before={<ChannelIcon channel={channel} />}>
          {channel.general ? (
            <span className="text-[0.8125rem] text-ink-soft">{t('workspace.always')}</span>
          ) : (
            <IconButton
              icon={X}
              label={t('action.removeNamed', { name: channel.name })}
              onClick={onSingleClick(() => choose(channel.id, false))}
            />
          )}
        </Item>
      ))}
      <Item note={error ?? (saved ? undefined : t('app.oneMoment'))}>
        {error ? (
          <Button small onClick={reload}>
            {t('action.tryAgain')}
          </Button>
        ) : (
          <Button
            small
            disabled={!saved}
            onClick={() => openOverlay(() => <AddDialog channels={others} add={(id) => choose(id, true)} />)}
          >
            {t('workspace.addDefault')}
          </Button>
        )}
      </Item>
    </Section>
  );
}
