import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { useCurrentChannelId } from './channels/current-channel';
import { Sidebar } from './channels/sidebar';
import { useSuffixNotice } from './channels/use-suffix-notice';
import { useInterruptedSends } from './composer/use-interrupted-sends';
import { useConflictPrompt } from './conflicts/use-conflict-prompt';
import { useEngine, useView } from './engine-context';
import { useShortcuts } from './keyboard/use-shortcuts';
import { useIsNarrow, useMediaQuery, useObservable } from './kit/hooks';
import { ChatScreen } from './layout/chat-screen';
import { Page } from './layout/page';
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

function DeferredNowPlaying(): ReactNode {
  const parts = useObservable(deferred);
  return parts && <parts.NowPlaying />;
}

function Panes({ route }: { route: Route }): ReactNode {
  const isNarrow = useIsNarrow();
  const channelId = useCurrentChannelId(route);
  useAppearance();
  useConflictPrompt();
  useSuffixNotice();
  useEditsOfOtherTabs();

  // While something shared waits for its channel, no composer is open to miss the new draft.
  const isSharing = route.screen === 'share';
  const showsListAlone = isSharing || (isNarrow && route.screen === 'channels');
  const showsChat = route.screen === 'chat' || (route.screen === 'channels' && !isNarrow);
  const openChannelId = showsChat ? channelId : undefined;
  useShortcuts(openChannelId);
  useSystemIntegration();
  useShareDialog(isSharing);

  return (
    <div className="visible-area safe-area flex flex-col">
      <Banners />
      <DeferredNowPlaying />
      <div className="flex min-h-0 flex-1">
        {(!isNarrow || showsListAlone) && <Sidebar currentChannelId={openChannelId} isAlone={showsListAlone} />}
        {!showsListAlone &&
          (!showsChat ? (
            <Page route={route} />
          ) : (
            <ChatScreen key={channelId} channelId={channelId} route={route.screen === 'chat' ? route : undefined} />
          ))}
      </div>
      <Arrivals currentChannelId={openChannelId} />
      <OverlayHost />
    </div>
  );
}

export function Workspace({ route }: { route: Route }): ReactNode {
  return useInterruptedSends(useEngine()) ? null : <Panes route={route} />;
}
