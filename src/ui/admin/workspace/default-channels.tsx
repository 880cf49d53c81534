import { X } from 'lucide-react';
import { type ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import type { ChannelView } from '@/engine/view/channel-view';
import { ChannelIcon } from '../../channels/channel-icon';
import { useView } from '../../engine-context';
import { Button, IconButton, onSingleClick } from '../../kit/button';
import { attempt } from '../../kit/toast';
import { t } from '../../language/translate';
import { closeOverlay, openOverlay } from '../../overlays/overlay-host';
import { Item, Section } from '../../settings/layout';
import { PickChannelDialog } from '../pick-channel-dialog';
import { TryAgain } from '../unanswered';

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
  const add = ({ id }: ChannelView): void => {
    closeOverlay();
    choose(id, true);
  };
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
          <TryAgain reload={reload} />
        ) : (
          <Button
            small
            disabled={!saved}
            onClick={() =>
              openOverlay(() => <PickChannelDialog title={t('workspace.addDefault')} channels={others} onPick={add} />)
            }
          >
            {t('workspace.addDefault')}
          </Button>
        )}
      </Item>
    </Section>
  );
}
