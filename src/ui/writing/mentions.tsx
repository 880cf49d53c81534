import { Fragment, useMemo, type ReactNode } from 'react';
import { isEveryone, type Mentioned } from '@/domain/messages/mentioned';
import { findMentions, hasSigil, NameIndex, type Mention } from '@/domain/messages/mentions';
import { showsInChannel } from '@/domain/messages/threads';
import type { MessageRow } from '@/domain/rows/row';
import { useEngine, useView } from '../engine-context';
import { chatPath, Link } from '../navigation';
import { showPerson } from '../people/show-person';
import { mentionablesOf, renamedMention, type Mentionables } from './mentionables';
import { renderWithPhoneNumbers } from './phone-numbers';

const CHIP = 'rounded px-0.5 font-medium text-accent-ink';

type Written = Pick<MessageRow, 'text' | 'mentions' | 'threadId' | 'alsoInChannel'>;

/** What the names in one message mean. */
interface MessageNames extends Mentionables {
  reachesChannel: boolean;
}

/** Null for a text that can hold no mention, which then follows no names. Without `mentions`, today's names count. */
export function useMentionables(message: Written): MessageNames | null {
  const { text, mentions } = message;
  const engine = useEngine();
  const mayMention = hasSigil(text, '@') || hasSigil(text, '#');
  const today = useView(() => (mayMention ? mentionablesOf(engine) : null));
  const reachesChannel = showsInChannel(message);
  return useMemo(() => {
    if (!today) return null;
    const { accountId, channels, peopleById } = today;
    const people = mentions || !hasSigil(text, '@') ? NameIndex.of(mentions ?? []) : today.people;
    return { accountId, channels, peopleById, people, reachesChannel };
  }, [today, text, mentions, reachesChannel]);
}

function renderAround<Target>(
  prose: string,
  mentions: Mention<Target>[],
  renderMention: (typed: string, target: Target) => ReactNode,
  renderRest: (text: string) => ReactNode = renderWithPhoneNumbers,
): ReactNode {
  if (mentions.length === 0) return renderRest(prose);
  return mentions.map(({ start, end, target }, index) => (
    <Fragment key={start}>
      {index === 0 && renderRest(prose.slice(0, start))}
      {renderMention(prose.slice(start, end), target)}
      {renderRest(prose.slice(end, mentions[index + 1]?.start))}
    </Fragment>
  ));
}

function renderPerson(typed: string, mentioned: Mentioned, names: MessageNames): ReactNode {
  const [userId, namesake] = mentioned.userIds;
  const callsReader = isEveryone(mentioned) ? names.reachesChannel : mentioned.userIds.includes(names.accountId);
  const className = `${CHIP} ${callsReader ? 'bg-away/25 text-ink!' : 'bg-accent/10'}`;
  if (!userId || namesake) return <bdi className={className}>{typed}</bdi>;
  return (
    <button
      type="button"
      className={`${className} text-start leading-tight select-text hover:underline`}
      onClick={({ currentTarget }) => showPerson(userId, currentTarget.getBoundingClientRect())}
    >
      <bdi>{renamedMention(mentioned, names) ?? typed}</bdi>
    </button>
  );
}

/** People are found first, as on the server, and channels in what is left. */
export function renderWithMentions(prose: string, names: MessageNames): ReactNode {
  const renderChannels = (text: string): ReactNode =>
    renderAround(text, findMentions(text, '#', names.channels), (typed, { id }) => (
      <Link href={chatPath(id)} className={`${CHIP} bg-accent/10 no-underline!`}>
        {typed}
      </Link>
    ));
  return renderAround(
    prose,
    findMentions(prose, '@', names.people),
    (typed, mentioned) => renderPerson(typed, mentioned, names),
    renderChannels,
  );
}
