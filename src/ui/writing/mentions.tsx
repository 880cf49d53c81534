import { Fragment, type ReactNode } from 'react';
import { findMentions, hasSigil, mentionKey, type Mention } from '@/domain/messages/mentions';
import { useEngine, useView } from '../engine-context';
import { chatPath, Link } from '../navigation';
import { mentionablesOf, type Mentionables } from './mentionables';
import { renderWithPhoneNumbers } from './phone-numbers';

const CHIP = 'rounded px-0.5 font-medium text-accent-ink';

/** Null for a text that can hold no mention, which then follows no names. */
export function useMentionables(text: string): Mentionables | null {
  const engine = useEngine();
  const mayMention = hasSigil(text, '@') || hasSigil(text, '#');
  return useView(() => (mayMention ? mentionablesOf(engine) : null));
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

/** People are found first, as on the server, and channels in what is left. */
export function renderWithMentions(prose: string, { people, channels, ownKeys }: Mentionables): ReactNode {
  const renderChannels = (text: string): ReactNode =>
    renderAround(text, findMentions(text, '#', channels), (typed, { id }) => (
      <Link href={chatPath(id)} className={`${CHIP} bg-accent/10 no-underline!`}>
        {typed}
      </Link>
    ));
  return renderAround(
    prose,
    findMentions(prose, '@', people),
    (typed, { name }) => (
      <bdi className={`${CHIP} ${ownKeys.includes(mentionKey(name)) ? 'bg-away/25 text-ink!' : 'bg-accent/10'}`}>
        {typed}
      </bdi>
    ),
    renderChannels,
  );
}
