import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { useCurrentChannelId } from './channels/current-channel';
import { useSuffixNotice } from './channels/use-suffix-notice';
import { useInterruptedSends } from './composer/use-interrupted-sends';
import { useEngine, useView } from './engine-context';
import { useNotingAbsence } from './inbox/absence';
import { useShortcuts } from './keyboard/use-shortcuts';
import { useIsNarrow, useMediaQuery, useObservable } from './kit/hooks';
import { ChatScreen } from './layout/chat-screen';
import { ChatsPage } from './layout/chats/chats-page';
import { usePanelCovers } from './layout/covered';
import { Page } from './layout/page';
import { Sidebar } from './layout/sidebar/sidebar';
import { TabBar } from './layout/tab-bar';
import { parentOf } from './layout/tabs';
import { OpenAccountBar } from './locks/lock-button';
import { navigate, type Route } from './navigation';
import { Arrivals } from './notifications/arrivals';
import { useSystemIntegration } from './notifications/use-system-integration';
import { deferred } from './overlays/load-deferred';
import { isOverlayOpen, openOverlay, OverlayHost, useIsOverlayOpen } from './overlays/overlay-host';
import { Banners } from './sync/banners';
import { useEditsOfOtherTabs } from './tab-memory';
import { applyAppearance } from './theme/appearance';

function useAppearance(): void {
  const settings = useView((view) => view.settings);
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  useLayoutEffect(() => applyAppearance(settings, systemIsDark), [settings, systemIsDark]);
}

/** Opens the dialog for `/share`, and leaves that address once no dialog is open any more. */
function useShareDialog(isSharing: boolean): void {
  const hasOverlay = useIsOverlayOpen();
  useEffect(() => void (isSharing && openOverlay(({ ShareDialog }) => <ShareDialog />)), [isSharing]);
  useEffect(() => {
    if (isSharing && !isOverlayOpen()) navigate('/channels', { replace: true });
  }, [isSharing, hasOverlay]);
}

function AfterFirstScreen(): ReactNode {
  const parts = useObservable(deferred);
  return (
    parts && (
      <>
        <parts.MeteredNotices />
        <parts.NowPlaying />
        <parts.Upkeep />
      </>
    )
  );
}

function Panes({ route }: { route: Route }): ReactNode {
  const isNarrow = useIsNarrow();
  const channelId = useCurrentChannelId(route);
  useAppearance();
  useSuffixNotice();
  useEditsOfOtherTabs();
  useNotingAbsence();

  // While something shared waits for its channel, no composer is open to miss the new draft.
  const isSharing = route.screen === 'share';
  const showsList = isSharing || (isNarrow && route.screen === 'channels');
  const showsChat = !showsList && (route.screen === 'chat' || route.screen === 'channels');
  const isCovered = usePanelCovers() && route.screen === 'chat' && (route.threadId ?? route.panel) !== undefined;
  const openChannelId = showsChat ? channelId : undefined;
  useShortcuts(openChannelId);
  useSystemIntegration();
  useShareDialog(isSharing);

  return (
    <div className="visible-area safe-area flex flex-col">
      <OpenAccountBar />
      <Banners />
      <AfterFirstScreen />
      <div className="flex min-h-0 flex-1">
        {!isNarrow && <Sidebar screen={route.screen} currentChannelId={openChannelId} />}
        {showsChat ? (
          <ChatScreen key={channelId} channelId={channelId} route={route.screen === 'chat' ? route : undefined} />
        ) : showsList ? (
          <ChatsPage />
        ) : (
          <Page route={route} />
        )}
      </div>
      {isNarrow && !parentOf(route) && <TabBar screen={route.screen} />}
      <Arrivals currentChannelId={isCovered ? undefined : openChannelId} />
      <OverlayHost />
    </div>
  );
}

export function Workspace({ route }: { route: Route }): ReactNode {
  return useInterruptedSends(useEngine()) ? null : <Panes route={route} />;
}
