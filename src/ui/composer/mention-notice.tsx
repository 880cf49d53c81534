import type { ReactNode } from 'react';
import { isEveryone, resolveMentions, type Mentioned } from '@/domain/messages/mentioned';
import { hasFixedMembers } from '@/domain/workspace/conversations';
import type { ChannelView } from '@/engine/view/channel-view';
import { areMembersKnown } from '../channels/conversations';
import { useHasRight } from '../channels/rights';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { formatList } from '../kit/format';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { useIsGuest } from '../people/roles';
import { mentionablesOf } from '../writing/mentionables';

interface MentionNoticeProps {
  channel: ChannelView;
  text: string;
  picks: Mentioned[] | undefined;
  staysInThread: boolean;
}

/** Says so before a draft is sent, if a name in it would reach nobody or several namesakes, or is against the rules. */
export function MentionNotice({ channel, text, picks = [], staysInThread }: MentionNoticeProps): ReactNode {
  const engine = useEngine();
  const { people } = useView(() => mentionablesOf(engine));
  const named = resolveMentions(text, picks, people) ?? [];
  const isEveryoneDenied = !useHasRight(channel.id, 'everyone') && !staysInThread && named.some(isEveryone);
  const mentions = named.filter(({ userIds }) => userIds.length > 0);
  const reachOf = ({ userIds }: Mentioned): number =>
    channel.members.filter(({ userId }) => userIds.includes(userId)).length;
  const absent = areMembersKnown(channel) ? mentions.filter((mention) => reachOf(mention) === 0) : [];
  const shared = mentions.filter((mention) => reachOf(mention) > 1);
  // A name that several bear does not say whom to add.
  const addable =
    useIsGuest() || hasFixedMembers(channel)
      ? []
      : absent.flatMap(({ userIds }) => (userIds.length > 1 ? [] : userIds));

  const namesOf = (some: Mentioned[]): string => formatList(some.map(({ name }) => name));
  const add = (userId: string): Promise<unknown> =>
    engine.commands.perform({ kind: 'setMember', channelId: channel.id, userId, member: true });
  return (
    <div aria-live="polite" data-testid="mention-notice" className="text-[0.8125rem] wrap-anywhere text-ink-soft">
      {isEveryoneDenied && <p className="border-b px-3 py-1.5 text-warning">{t('composer.everyoneDenied')}</p>}
      {absent.length > 0 && (
        <div className="flex items-center gap-2 border-b py-1.5 ps-3 pe-1.5">
          <p className="line-clamp-3 flex-1">
            {t(channel.participants ? 'composer.absentFromConversation' : 'composer.absentFromChannel', {
              names: namesOf(absent),
            })}
          </p>
          {addable.length > 0 && (
            <Button
              small
              // Keeps the focus in the text, and a phone's keyboard up.
              onPointerDown={(event) => event.preventDefault()}
              onClick={() => attempt(Promise.all(addable.map(add)))}
            >
              {t('action.add')}
            </Button>
          )}
        </div>
      )}
      {shared.length > 0 && (
        <p className="border-b px-3 py-1.5">{t('composer.sharedName', { names: namesOf(shared) })}</p>
      )}
    </div>
  );
}
