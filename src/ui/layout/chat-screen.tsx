import type { ReactNode } from 'react';
import { ChannelPane } from '../channels/channel-pane';
import { useView } from '../engine-context';
import type { ChatRoute } from '../navigation';
import { CoveredContext, usePanelCovers } from './covered';
import { DeferredPart } from './deferred-part';

interface ChatScreenProps {
  channelId: string | undefined;
  route: ChatRoute | undefined;
}

/** A channel and its side panel. Under a panel the channel keeps its size, and so its place and its draft. */
export function ChatScreen({ channelId, route }: ChatScreenProps): ReactNode {
  const { messageId, threadId, panel } = route ?? {};
  const isJoined = useView((view) => view.channelsById.get(channelId ?? '')?.joined ?? false);
  const hasPanel = channelId !== undefined && isJoined && (threadId ?? panel) !== undefined;
  const isCovered = usePanelCovers() && hasPanel;
  return (
    <main className="relative flex min-w-0 flex-1">
      <div inert={isCovered} className={`isolate flex min-w-0 flex-1 flex-col ${isCovered ? 'invisible' : ''}`}>
        <CoveredContext value={isCovered}>
          <ChannelPane channelId={channelId} messageId={threadId ? undefined : messageId} />
        </CoveredContext>
      </div>
      {hasPanel && (
        <div
          className={`flex flex-col bg-ground ${isCovered ? 'absolute inset-0' : 'w-[clamp(22rem,30vw,34rem)] shrink-0 border-s'}`}
        >
          <DeferredPart key={threadId}>
            {({ ThreadPanel, ChannelPanel }) =>
              threadId ? (
                <ThreadPanel channelId={channelId} threadId={threadId} messageId={messageId} />
              ) : (
                panel && <ChannelPanel channelId={channelId} panel={panel} />
              )
            }
          </DeferredPart>
        </div>
      )}
    </main>
  );
}
