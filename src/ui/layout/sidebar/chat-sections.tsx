import { ChevronsDown, ChevronsUp, Compass, Plus, UserPlus, UserSearch } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { byRecency, useListedChannels, type Listed } from '../../channels/use-listed-channels';
import { IconButton } from '../../kit/button';
import { t } from '../../language/translate';
import { navigate } from '../../navigation';
import { openOverlay } from '../../overlays/overlay-host';
import { useIsAdmin } from '../../people/roles';
import { CuedScroller } from './cued-scroller';
import { ActionRow } from './rows';
import { mustShow, Section } from './section';

const RECENT_CONVERSATIONS = 6;

function Channels({ rows }: { rows: Listed[] }): ReactNode {
  const actions = (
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

function Conversations({ rows }: { rows: Listed[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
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
          onClick={() => setShowsAll(!showsAll)}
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
  return (
    <nav
      aria-label={t('sidebar.conversations')}
      className="grid min-h-64 flex-1 basis-0 grid-cols-1 grid-rows-[minmax(0,auto)_minmax(0,auto)] content-start"
    >
      <CuedScroller>
        {favourites.length > 0 && <Section name="favourites" title={t('sidebar.favourites')} rows={favourites} />}
        <Channels rows={others.filter(({ channel }) => !channel.participants)} />
      </CuedScroller>
      <CuedScroller className="border-t pt-1">
        <Conversations rows={others.filter(({ channel }) => channel.participants).sort(byRecency)} />
      </CuedScroller>
    </nav>
  );
}
