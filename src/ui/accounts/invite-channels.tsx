import type { ReactNode } from 'react';
import { ChannelChoices } from '../admin/channel-choices';
import { useView } from '../engine-context';
import { byName } from '../kit/format';
import { t } from '../language/translate';

interface InviteChannelsProps {
  /** A guest is in no channel but those chosen, not even `general`. */
  isForGuest: boolean;
  /** Whether the channels are offered by a link, which can be passed on. */
  isByLink?: boolean;
  chosen: string[];
  onChange: (channelIds: string[]) => void;
}

/** The channels that an invitation can add to those that everyone joins. */
export function InviteChannels({ isForGuest, isByLink, chosen, onChange }: InviteChannelsProps): ReactNode {
  const channels = useView((view) => view.channels)
    .filter(({ id, general, archived, participants, private: isPrivate, joined }) => {
      // One that is ticked stays listed whatever becomes of it, so that it can be unticked.
      return chosen.includes(id) || ((isForGuest || !general) && !archived && !participants && (joined || !isPrivate));
    })
    .sort(byName);
  if (channels.length === 0) return null;
  return (
    <div>
      <ChannelChoices
        label={t(isForGuest ? 'guest.channels' : 'invite.channels')}
        channels={channels}
        chosen={chosen}
        onChange={onChange}
      />
      {isForGuest && chosen.length === 0 && (
        <p role="status" className="mt-1.5 text-[0.8125rem] text-warning">
          {t('guest.noneChosen')}
        </p>
      )}
      {isByLink && channels.some((channel) => channel.private && chosen.includes(channel.id)) && (
        <p role="status" className="mt-1.5 text-[0.8125rem] text-warning">
          {t('invite.privateWarning')}
        </p>
      )}
    </div>
  );
}
