import { createElement, Fragment, type ReactNode } from 'react';
import { EVERYONE, findMentions } from '@/domain/mentions';
import { useView } from '../engine-context';
import { chatPath, Link } from '../navigation';

const CHIP = 'rounded px-0.5 font-medium text-accent-ink';

function Mentions({ text }: { text: string }): ReactNode {
  const accountId = useView((view) => view.accountId);
  const people = useView((view) => view.people);
  const channels = useView((view) => view.channels).filter(({ participants }) => !participants);

  const ofPeople = findMentions(text, '@', [...people.values(), { id: accountId, name: EVERYONE }]).map(
    ({ start, end, target }) => ({
      start,
      end,
      node: (
        <bdi className={`${CHIP} ${target.id === accountId ? 'bg-away/25 text-ink!' : 'bg-accent/10'}`}>
          {text.slice(start, end)}
        </bdi>
      ),
    }),
  );
  const ofChannels = findMentions(text, '#', channels).map(({ start, end, target }) => ({
    start,
    end,
    node: (
      <Link href={chatPath(target.id)} className={`${CHIP} bg-accent/10 no-underline!`}>
        {text.slice(start, end)}
      </Link>
    ),
  }));

  const parts: ReactNode[] = [];
  let index = 0;
  for (const { start, end, node } of [...ofPeople, ...ofChannels].sort((first, second) => first.start - second.start)) {
    if (start < index) continue;
    parts.push(text.slice(index, start), node);
    index = end;
  }
  return createElement(Fragment, null, ...parts, text.slice(index));
}

export function renderWithMentions(text: string): ReactNode {
  return /[@#]/.test(text) ? <Mentions text={text} /> : text;
}
