import { CircleCheck, Eye, Phone, Smartphone, WifiOff, type LucideIcon } from 'lucide-react';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { orderStates, type OrderState } from '@/domain/messages/orders';
import { MINUTE } from '@/domain/primitives/time';
import { limits } from '@/domain/validation/limits';
import { useEngine, useView } from '../engine-context';
import { formatNumber } from '../kit/format';
import { VirtualList } from '../kit/virtual-list';
import { t } from '../language/translate';
import { dialLinkOf } from '../people/dial-link';
import { findPeople } from '../people/find-people';
import { GroupChips } from '../people/group-chips';
import { PeopleSearch } from '../people/people-search';
import { PersonLabel } from '../people/person-label';
import { AvatarWithPresence, useLastSeen, usePresence } from '../people/presence';
import { stateLabels, type Line } from './roll-call-lines';
import { useMoment } from '../use-moment';

const MOST_WITHOUT_SEARCH = 8;

const looks: Record<OrderState, { icon: LucideIcon; color: string }> = {
  notReached: { icon: WifiOff, color: 'text-danger' },
  onDevice: { icon: Smartphone, color: 'text-warning' },
  seen: { icon: Eye, color: 'text-accent-ink' },
  acknowledged: { icon: CircleCheck, color: 'text-online' },
};

interface Group {
  state: OrderState;
  count: number;
}

function GroupHeading({ state, count }: Group): ReactNode {
  const { icon: Icon, color } = looks[state];
  return (
    <h3 className="flex items-center gap-2 border-b pt-3 pb-1.5 text-sm font-semibold">
      <Icon className={`size-4 shrink-0 ${color}`} />
      {t(stateLabels[state])} <span className="font-normal text-ink-soft">{formatNumber(count)}</span>
    </h3>
  );
}

/** Whether the tab is told of those whom it shows, as it is in a large workspace while it has a socket. */
function useHearsOfPeople(): boolean {
  const { reported } = useEngine().sync.activity;
  return useSyncExternalStore(reported.subscribe, () => reported.get() !== null);
}

function When({ userId, person, answer }: Line): ReactNode {
  const moment = useMoment();
  const isConnected = usePresence(userId) !== null;
  const { at, isCurrent } = useLastSeen(userId);
  const isOnItsWay = useHearsOfPeople() && person !== undefined && !isCurrent;
  if (answer) {
    const time = moment(answer.at);
    const isLate = answer.arrivedAt - answer.at >= MINUTE;
    return isLate ? t('rollCall.arrivedLate', { time, arrived: moment(answer.arrivedAt) }) : time;
  }
  if (person?.active === false) return t('people.deactivated');
  if (isConnected) return t('rollCall.connected');
  // The space keeps the line's height.
  if (isOnItsWay) return '\u00a0';
  if (!at) return t('rollCall.syncUnknown');
  return t('rollCall.lastSynced', { time: moment(at) });
}

function PersonLine({ line }: { line: Line }): ReactNode {
  const { userId, name, person, state } = line;
  const phone = state === 'acknowledged' ? undefined : person?.phone;
  const href = phone && dialLinkOf(phone);
  return (
    <div className="flex items-center gap-3 py-1.5">
      <AvatarWithPresence userId={userId} className="size-9" />
      <div className="min-w-0 flex-1">
        <PersonLabel userId={userId} />
        <p className="flex flex-wrap gap-x-3 text-[0.8125rem] text-ink-soft">
          <span>
            <When {...line} />
          </span>
          {phone && <bdi dir={href ? 'ltr' : undefined}>{phone}</bdi>}
        </p>
      </div>
      {href && (
        <a
          href={href}
          aria-label={t('rollCall.call', { name })}
          className="touch-target flex size-9 shrink-0 items-center justify-center rounded-lg text-accent-ink -outline-offset-2 hover:bg-ink/6"
        >
          <Phone className="size-4.5" />
        </a>
      )}
    </div>
  );
}

function findLines(lines: Line[], query: string): Line[] {
  if (!query) return lines;
  const byId = new Map(lines.map((line) => [line.userId, line]));
  const people = lines.flatMap(({ person }) => person ?? []);
  return findPeople(people, query).flatMap(({ id }) => byId.get(id) ?? []);
}

/** Everyone who was asked, by state. Only the lines in sight are drawn. */
export function RollCallList({ lines }: { lines: Line[] }): ReactNode {
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState<string>();
  const [isLarge, hearsOfPeople] = [useView((view) => view.workspace?.large), useHearsOfPeople()];
  // In a small team the times are as new as the rest of the roll call, whose age the dialog states.
  const mayBeOld = isLarge && !hearsOfPeople && lines.some(({ answer }) => !answer);
  const found = findLines(lines, query);
  const groups = orderStates
    .filter((state) => lines.some((line) => line.state === state))
    .map((state) => ({ state, members: found.filter((line) => line.state === state) }));
  const chosen = groups.find(({ state }) => state === picked)?.state;
  const items = groups
    .filter(({ state, members }) => members.length > 0 && state === (chosen ?? state))
    .flatMap(({ state, members }): (Group | Line)[] => [{ state, count: members.length }, ...members]);
  return (
    <div className="-mx-5 -mb-5 flex h-[60dvh] min-h-40 shrink! grow flex-col">
      {mayBeOld && <p className="px-5 pb-2 text-[0.8125rem] text-ink-soft">{t('rollCall.syncsAsKnown')}</p>}
      {lines.length > MOST_WITHOUT_SEARCH && (
        <div className="px-5">
          <PeopleSearch query={query} onQuery={setQuery} />
        </div>
      )}
      {lines.length > limits.crowd && (
        <GroupChips
          groups={groups.map(({ state, members }) => ({
            key: state,
            label: t(stateLabels[state]),
            count: members.length,
          }))}
          chosen={chosen}
          onChoose={setPicked}
        />
      )}
      <p role="status" className="px-5 text-sm text-ink-soft not-empty:pt-4">
        {items.length === 0 && query && t('people.noMatch')}
      </p>
      <div
        key={`${chosen} ${query}`}
        role="group"
        aria-label={t('rollCall.asked')}
        tabIndex={0}
        className="min-h-0 flex-1 overflow-y-auto px-5 pb-3 -outline-offset-2"
      >
        <VirtualList items={items} keyOf={(item) => ('userId' in item ? item.userId : item.state)} wholeUpTo={0}>
          {(item) => ('userId' in item ? <PersonLine line={item} /> : <GroupHeading {...item} />)}
        </VirtualList>
      </div>
    </div>
  );
}
