import { AtSign, Bell, BellOff, Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { notificationLevelSchema, type NotificationLevel } from '@/domain/workspace/notification-level';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine } from '../engine-context';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

export const levelLooks: Record<NotificationLevel, { icon: LucideIcon; label: PlainKey; hint: PlainKey }> = {
  everything: { icon: Bell, label: 'level.everything', hint: 'level.everythingHint' },
  mentions: { icon: AtSign, label: 'level.mentions', hint: 'level.mentionsHint' },
  nothing: { icon: BellOff, label: 'level.nothing', hint: 'level.nothingHint' },
};

export function LevelDialog({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  const choose = (level: NotificationLevel): void => {
    closeOverlay();
    if (level !== channel.level)
      attempt(commands.perform({ kind: 'setNotificationLevel', channelId: channel.id, level }));
  };
  return (
    <Dialog title={t('level.title', { channel: channel.name })}>
      <div className="-mx-2 grid gap-1">
        {notificationLevelSchema.options.map((level) => {
          const { icon: Icon, label, hint } = levelLooks[level];
          const isChosen = level === channel.level;
          return (
            <button
              key={level}
              type="button"
              aria-pressed={isChosen}
              data-autofocus={isChosen || undefined}
              onClick={() => choose(level)}
              className="flex items-center gap-3 rounded-lg px-3 py-2 text-start -outline-offset-2 hover:bg-ink/5 aria-pressed:bg-accent/10"
            >
              <Icon className="size-4.5 shrink-0 text-ink-soft" />
              <span className="grid flex-1">
                <span className="font-medium">{t(label)}</span>
                <span className="text-[0.8125rem] text-ink-soft">{t(hint)}</span>
              </span>
              <Check className={`size-4.5 shrink-0 text-accent-ink ${isChosen ? '' : 'invisible'}`} />
            </button>
          );
        })}
      </div>
    </Dialog>
  );
}
