import { UserPlus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PlainKey } from '@/domain/language/phrase';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { limits } from '@/domain/validation/limits';
import type { ChannelRight, ChannelRules } from '@/domain/workspace/channel-rules';
import { mayManageChannel } from '@/domain/workspace/roles';
import type { ChannelView } from '@/engine/view/channel-view';
import { useChannel, useEngine, useView } from '../engine-context';
import { Button, IconButton } from '../kit/button';
import { formatList } from '../kit/format';
import { Select } from '../kit/select';
import { attempt } from '../kit/toast';
import { sentences, t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';
import { Avatar } from '../people/avatar';
import { colleaguesAmong, findPeople } from '../people/find-people';
import { nameOf } from '../people/names';
import { PeoplePickList } from '../people/people-pick-list';
import { PersonLabel } from '../people/person-label';
import { useMayManage } from '../people/roles';

const NO_RULES: ChannelRules = { posting: false, everyone: false, urgent: false, trustedIds: [] };
const RIGHTS: [ChannelRight, PlainKey][] = [
  ['posting', 'rules.posting'],
  ['everyone', 'rules.everyone'],
  ['urgent', 'rules.urgent'],
];

interface PartProps {
  rules: ChannelRules;
  /** Left out for someone who may only read the rules. */
  onChange?: (changes: Partial<ChannelRules>) => void;
}

function Rights({ rules, onChange }: PartProps): ReactNode {
  const options = { all: t('rules.allMembers'), few: t('rules.few') };
  return RIGHTS.map(([right, label]) => (
    <div key={right} className="grid grid-cols-1 gap-1 text-sm">
      <span className="font-semibold">{t(label)}</span>
      {onChange ? (
        <Select
          aria-label={t(label)}
          options={options}
          value={rules[right] ? 'few' : 'all'}
          onChange={({ target }) => onChange({ [right]: target.value === 'few' })}
        />
      ) : (
        <span>{rules[right] ? options.few : options.all}</span>
      )}
      {right === 'posting' && rules.posting && (
        <span className="text-[0.8125rem] text-ink-soft">{t('rules.postingHint')}</span>
      )}
    </div>
  ));
}

function Trusted({ rules: { trustedIds }, onChange }: PartProps): ReactNode {
  const people = useView((view) => view.people);
  if (trustedIds.length === 0) return <p className="text-sm text-ink-soft">{t('rules.nobodyTrusted')}</p>;
  return (
    <ul aria-label={t('rules.trusted')}>
      {trustedIds.map((userId) => (
        <li key={userId} className="flex min-h-11 items-center gap-2.5">
          <Avatar userId={userId} className="size-8" />
          <PersonLabel userId={userId} />
          {onChange && (
            <IconButton
              icon={X}
              label={t('action.removeNamed', { name: nameOf({ people }, userId) })}
              onClick={() => onChange({ trustedIds: trustedIds.filter((id) => id !== userId) })}
            />
          )}
        </li>
      ))}
    </ul>
  );
}

function Rules({ channel }: { channel: ChannelView }): ReactNode {
  const { commands } = useEngine();
  const people = useView((view) => view.people);
  const mayChange = useMayManage(channel) && !channel.archived;
  // Only what the person has touched, so that another manager's change to the rest is kept.
  const [changes, setChanges] = useState<Partial<ChannelRules>>({});
  /** Null unless someone is being picked. */
  const [query, setQuery] = useState<string | null>(null);
  const stored = channel.rules ?? NO_RULES;
  const rules = { ...stored, ...changes };
  const change = (more: Partial<ChannelRules>): void => setChanges({ ...changes, ...more });
  const members = colleaguesAmong(people, channel.members);

  if (query !== null) {
    const others = members.filter(
      (person) => !rules.trustedIds.includes(person.id) && !mayManageChannel(person, channel.createdBy),
    );
    const back = <Button onClick={() => setQuery(null)}>{t('action.cancel')}</Button>;
    return (
      <Dialog key="picker" title={t('rules.trust')} footer={back}>
        <PeoplePickList
          query={query}
          onQuery={setQuery}
          found={findPeople(others, query)}
          onPick={({ id }) => {
            change({ trustedIds: [...rules.trustedIds, id] });
            setQuery(null);
          }}
          contentOf={({ id }) => (
            <>
              <Avatar userId={id} className="size-8" />
              <PersonLabel userId={id} />
            </>
          )}
        />
      </Dialog>
    );
  }

  const save = (): void =>
    attempt(commands.perform({ kind: 'setChannelRules', channelId: channel.id, rules }).then(closeOverlay));
  const footer = mayChange && (
    <>
      <Button onClick={closeOverlay}>{t('action.cancel')}</Button>
      <Button look="primary" disabled={isDeepEqual(rules, stored)} onClick={save}>
        {t('action.save')}
      </Button>
    </>
  );
  const managers = members.filter((person) => mayManageChannel(person, channel.createdBy)).map(({ name }) => name);
  const description = sentences(
    t('rules.managersAre'),
    managers.length > 0 && t('rules.managersHere', { names: formatList(managers) }),
  );
  const part = { rules, onChange: mayChange ? change : undefined };
  return (
    <Dialog title={t('rules.title', { channel: channel.name })} description={description} footer={footer}>
      <Rights {...part} />
      {RIGHTS.some(([right]) => rules[right]) && (
        <div className="grid grid-cols-1 justify-items-stretch gap-1.5 border-t pt-3">
          <h3 className="text-sm font-semibold">{t('rules.trusted')}</h3>
          <Trusted {...part} />
          {mayChange && rules.trustedIds.length < limits.trustedPerChannel && (
            <Button className="justify-self-start" onClick={() => setQuery('')}>
              <UserPlus className="size-4 shrink-0" />
              {t('rules.trust')}
            </Button>
          )}
        </div>
      )}
    </Dialog>
  );
}

/** Every member can read a channel's rules, and its managers can change them. */
export function RulesDialog({ channelId }: { channelId: string }): ReactNode {
  const channel = useChannel(channelId);
  return channel ? <Rules channel={channel} /> : <Dialog title={t('channel.unavailable')} />;
}
