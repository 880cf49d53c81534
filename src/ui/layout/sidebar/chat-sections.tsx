import { ChevronsDown, ChevronsUp, Compass, Plus, UserPlus, UserSearch } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { byRecency, useListedChannels, type Listed } from '../../channels/use-listed-channels';
import { IconButton } from '../../kit/button';
import { t } from '../../language/translate';
import { navigate } from '../../navigation';
import { openOverlay } from '../../overlays/overlay-host';
import { useIsAdmin, useIsGuest } from '../../people/roles';
import { CuedScroller } from './cued-scroller';
import { ActionRow } from './rows';
import { mustShow, Section } from './section';

const RECENT_CONVERSATIONS = 5;
/** More than these need the larger share of a low window. */
const FEW_CHANNELS = 8;

function Channels({ rows }: { rows: Listed[] }): ReactNode {
  const isGuest = useIsGuest();
  const actions = !isGuest && (
    <>
      <IconButton
        icon={Compass}
        label={t('channel.browse')}
        onClick={() => openOverlay(({ BrowseChannelsDialog }) => <BrowseChannelsDialog />)}
      />
      <IconButton
        icon={Plus}
        label={t('channel.create')}
        onClick={() => openOverlay(({ CreateChannelDialog }) => <CreateChannelDialog />)}
      />
    </>
  );
  return <Section name="channels" title={t('sidebar.channels')} rows={rows} actions={actions} />;
}

interface ConversationsProps {
  rows: Listed[];
  showsAll: boolean;
  onToggle: () => void;
}

function Conversations({ rows, showsAll, onToggle }: ConversationsProps): ReactNode {
  const isAdmin = useIsAdmin();
  const recent = rows.filter((row, index) => index < RECENT_CONVERSATIONS || row.hasDraft || mustShow(row));
  const write = (
    <IconButton
      icon={Plus}
      label={t('sidebar.newMessage')}
      onClick={() => openOverlay(({ NewMessageDialog }) => <NewMessageDialog />)}
    />
  );
  return (
    <Section name="direct" title={t('sidebar.directMessages')} rows={showsAll ? rows : recent} actions={write}>
      {recent.length < rows.length && (
        <ActionRow
          icon={showsAll ? ChevronsUp : ChevronsDown}
          label={showsAll ? t('sidebar.showFewer') : t('sidebar.showOlder')}
          onClick={onToggle}
        />
      )}
      {rows.length === 0 && (
        <ActionRow icon={UserSearch} label={t('sidebar.findSomeone')} onClick={() => navigate('/people')} />
      )}
      {isAdmin && rows.length < RECENT_CONVERSATIONS && (
        <ActionRow
          icon={UserPlus}
          label={t('invite.title')}
          onClick={() => openOverlay(({ InviteDialog }) => <InviteDialog />)}
        />
      )}
    </Section>
  );
}

/** Channels and conversations scroll apart, so that no number of channels pushes a direct message out of sight. */
export function ChatSections({ currentChannelId }: { currentChannelId: string | undefined }): ReactNode {
  const listed = useListedChannels(currentChannelId);
  const favourites = listed.filter(({ channel }) => channel.favourite);
  const others = listed.filter(({ channel }) => !channel.favourite);
  const channels = others.filter(({ channel }) => !channel.participants);
  const conversations = others.filter(({ channel }) => channel.participants).sort(byRecency);
  const [showsAll, setShowsAll] = useState(false);
  const isCrowded = favourites.length + channels.length > FEW_CHANNELS && !showsAll;
  return (
    <nav
      aria-label={t('sidebar.conversations')}
      className={`grid min-h-64 flex-1 basis-0 grid-cols-1 content-start ${isCrowded ? 'grid-rows-[minmax(0,auto)_fit-content(36%)]' : 'grid-rows-[minmax(0,auto)_minmax(0,auto)]'}`}
    >
      <CuedScroller rows={[...favourites, ...channels]}>
        {favourites.length > 0 && <Section name="favourites" title={t('sidebar.favourites')} rows={favourites} />}
        <Channels rows={channels} />
      </CuedScroller>
      <CuedScroller rows={conversations} className="border-t pt-1">
        <Conversations rows={conversations} showsAll={showsAll} onToggle={() => setShowsAll(!showsAll)} />
      </CuedScroller>
    </nav>
  );
}
