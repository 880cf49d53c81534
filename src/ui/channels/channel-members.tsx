import { UserMinus, UserPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasFixedMembers } from '@/domain/workspace/conversations';
import { isGuest } from '@/domain/workspace/roles';
import type { ChannelView } from '@/engine/view/channel-view';
import { useEngine, useView } from '../engine-context';
import { Button, IconButton, onSingleClick } from '../kit/button';
import { formatList } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { openOverlay } from '../overlays/overlay-host';
import { colleaguesAmong } from '../people/find-people';
import { PeopleList } from '../people/people-list';
import { PersonPicker } from '../people/person-picker';
import { useIsGuest, useMayManage } from '../people/roles';
import { areMembersKnown } from './conversations';

export function ChannelMembers({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  const people = useView((view) => view.people);
  const accountId = useView((view) => view.accountId);
  const mayManage = useMayManage(channel);
  const mayAdd = !useIsGuest() && !hasFixedMembers(channel);
  if (!areMembersKnown(channel))
    return (
      <p role="status" className="px-4 py-8 text-center text-sm text-ink-soft">
        {t('channel.membersNotDownloaded')}
      </p>
    );

  const colleagues = colleaguesAmong(people, channel.members);

  // Bots are no colleagues, but members should know which programs are in the room.
  const bots = channel.members.flatMap(({ userId }) => {
    const member = people.get(userId);
    return member?.bot && member.active ? member.name : [];
  });

  const setMember = (userId: string, member: boolean): Promise<unknown> =>
    commands.perform({ kind: 'setMember', channelId: channel.id, userId, member });
  const picker = (
    <PersonPicker
      title={t('channel.addPeople')}
      except={colleagues.map(({ id }) => id)}
      confirmLabel={t('action.add')}
      onConfirm={(userIds) => Promise.all(userIds.map((userId) => setMember(userId, true)))}
    />
  );
  return (
    <PeopleList
      label={t('channel.members')}
      people={colleagues}
      note={bots.length > 0 && t('channel.bots', { names: formatList(bots) })}
      action={
        mayAdd && (
          <Button aria-label={t('channel.addPeople')} onClick={() => openOverlay(() => picker)}>
            <UserPlus className="size-4" />
            {t('action.add')}
          </Button>
        )
      }
      actionFor={({ id, name }) =>
        mayManage &&
        (!channel.general || isGuest(people.get(id)?.role)) &&
        id !== accountId && (
          <IconButton
            icon={UserMinus}
            label={t('action.removeNamed', { name })}
            onClick={onSingleClick(() => attempt(setMember(id, false)))}
          />
        )
      }
    />
  );
}
