import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { ChannelFiles } from '../channel-files/channel-files';
import { useChannel } from '../engine-context';
import { formatNumber } from '../kit/format';
import { t, translator } from '../language/translate';
import { SidePanel } from '../layout/side-panel';
import { channelPanels, chatPath, navigate, panelPath, type ChannelPanelName } from '../navigation';
import { PinList } from '../pins/pin-list';
import { ChannelMembers } from './channel-members';
import { ChannelName } from './channel-name';
import { RetentionNote } from './retention-note';

const labels: Record<ChannelPanelName, PlainKey> = {
  pins: 'channel.pins',
  files: 'channel.files',
  members: 'channel.members',
};

export function ChannelPanel({ channelId, panel }: { channelId: string; panel: ChannelPanelName }): ReactNode {
  const channel = useChannel(channelId);
  const id = useId();
  if (!channel) return null;

  // Back should leave the panel, and not walk through its tabs.
  const show = (name: ChannelPanelName): void => navigate(panelPath(channelId, name), { replace: true });
  const moveByArrow = ({ key }: KeyboardEvent): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const step = (key === 'ArrowRight') === (translator().direction === 'ltr') ? 1 : -1;
    const next = channelPanels.at((channelPanels.indexOf(panel) + step) % channelPanels.length) ?? panel;
    show(next);
    document.getElementById(`${id}-${next}`)?.focus();
  };

  return (
    <SidePanel
      title={<ChannelName channel={channel} />}
      testId="channel-panel"
      onClose={() => navigate(chatPath(channelId))}
    >
      {channel.topic && (
        <p className="shrink-0 px-4 pt-3 text-page-start text-sm prose-text text-ink-soft">{channel.topic}</p>
      )}
      <RetentionNote channel={channel} />
      <div role="tablist" aria-label={t('channel.details')} className="flex shrink-0 border-b px-2">
        {channelPanels.map((name) => (
          <button
            key={name}
            id={`${id}-${name}`}
            type="button"
            role="tab"
            aria-selected={name === panel}
            tabIndex={name === panel ? 0 : -1}
            onClick={() => show(name)}
            onKeyDown={moveByArrow}
            className="touch-target -mb-px flex h-10 flex-1 items-center justify-center gap-1.5 border-b-2 border-transparent px-2 text-sm font-medium text-ink-soft -outline-offset-2 hover:text-ink aria-selected:border-accent-ink aria-selected:text-ink"
          >
            {t(labels[name])}
            {name === 'pins' && channel.pins.length > 0 && (
              <span className="text-xs text-ink-soft">{formatNumber(channel.pins.length)}</span>
            )}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`${id}-${panel}`} className="flex min-h-0 flex-1 flex-col">
        {panel === 'pins' && <PinList channelId={channelId} />}
        {panel === 'files' && <ChannelFiles channelId={channelId} />}
        {panel === 'members' && <ChannelMembers channel={channel} />}
      </div>
    </SidePanel>
  );
}
