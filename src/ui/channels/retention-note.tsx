import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { daysInForce } from '@/domain/workspace/retention';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import { t } from '../language/translate';

/** Tells a channel's members how long its messages are kept, if there is a rule. */
export function RetentionNote({ channel }: { channel: ChannelView }): ReactNode {
  const workspaceRule = useView((view) => view.workspace?.retention);
  const days = channel.retention?.days ?? workspaceRule?.days;
  if (!days) return null;
  return (
    <p className="flex shrink-0 gap-2 px-4 pt-3 text-[0.8125rem] text-ink-soft">
      <Hourglass className="mt-0.5 size-4 shrink-0" />
      {t(daysInForce(workspaceRule, channel.retention) ? 'retention.after' : 'retention.heldWithDays', { days })}
    </p>
  );
}
