import type { ReactNode } from 'react';
import { hasFixedMembers } from '@/domain/workspace/conversations';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel, useEngine, useView } from '../engine-context';
import { Button, onSingleClick } from '../kit/button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { openOverlay } from '../overlays/overlay-host';
import { useName } from '../people/names';
import { PersonPicker } from '../people/person-picker';
import { AvatarWithPresence, usePresenceLabel } from '../people/presence';
import { useMayManage } from '../people/roles';

function MemberRow({ channel, userId }: { channel: ChannelView; userId: string }): ReactNode {
  const { commands } = useEngine();
  const name = useName(userId);
  const isSelf = useView((view) => view.accountId === userId);
  const mayRemove = useMayManage(channel) && !channel.general && !isSelf;
  return (
    <li className="flex min-h-12 items-center gap-2.5">
      <AvatarWithPresence userId={userId} className="size-8" />
      <span className="grid min-w-0 flex-1 leading-tight">
        <bdi className="truncate text-page-start font-medium">{name}</bdi>
        <span className="text-xs text-ink-soft">{usePresenceLabel(userId)}</span>
      </span>
      {mayRemove && (
        <Button
          small
          aria-label={t('action.removeNamed', { name })}
          onClick={onSingleClick(() =>
            attempt(commands.perform({ kind: 'setMember', channelId: channel.id, userId, member: false })),
          )}
        >
          {t('action.remove')}
        </Button>
      )}
    </li>
  );
}

export function MembersDialog({ channelId }: { channelId: string }): ReactNode {
  const { commands } = useEngine();
  const channel = useChannel(channelId);
  const people = useView((view) => view.people);
  if (!channel) return null;
  const memberIds = channel.members.map(({ userId }) => userId).filter((id) => people.get(id)?.active);

  const add = (userIds: string[]): Promise<unknown> =>
    Promise.all(userIds.map((userId) => commands.perform({ kind: 'setMember', channelId, userId, member: true })));
  const footer = !hasFixedMembers(channel) && (
    <Button
      look="primary"
      onClick={() =>
        openOverlay(() => (
          <PersonPicker
            title={t('channel.addPeople')}
            except={memberIds}
            confirmLabel={t('action.add')}
            onConfirm={add}
          />
        ))
      }
    >
      {t('channel.addPeople')}
    </Button>
  );
  return (
    <Dialog title={t('channel.memberCount', { count: memberIds.length })} description={channel.topic} footer={footer}>
      <ul>
        {memberIds.map((userId) => (
          <MemberRow key={userId} channel={channel} userId={userId} />
        ))}
      </ul>
    </Dialog>
  );
}
