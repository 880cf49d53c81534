import type { LanguageSetting } from '@/domain/language/languages';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import type { RowOf } from '@/domain/rows/row';
import { byNameIn } from '@/domain/text/by-name';
import { joinNames } from '@/domain/text/direction';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { keepUnchanged } from '../base/same-items';
import { UNKNOWN_NAME, type Directory } from './directory';
import { distinctNamesOf } from './namesakes';
import type { Overlay } from './overlay';
import { keepingEqualValues, rememberEqual, rememberLast } from './remember';

type Description = Omit<RowOf<'channel'>, 'kind' | 'seq' | 'operationId'>;

/** A direct conversation is named after the other people in it. */
export interface NamedChannel extends Description {
  /** Its name without what `name` adds to tell it from a namesake. */
  ownName: string;
}

/** Channels and conversations that the server may have yet to hear of, by id. */
export function unconfirmedOf(accountId: string, overlay: Overlay, opened: string[][]): Map<string, Description> {
  const blank = {
    name: '',
    private: true,
    general: false,
    topic: '',
    archived: false,
    createdBy: null,
    participants: null,
  };
  const descriptions = new Map<string, Description>();
  for (const [id, created] of overlay.createdChannels) {
    descriptions.set(id, { ...blank, id, name: created.name, private: created.private, createdBy: accountId });
  }
  for (const participants of opened)
    descriptions.set(conversationIdOf(participants), { ...blank, id: conversationIdOf(participants), participants });
  for (const [id, sends] of overlay.sends) {
    const participants = sends.find(({ action }) => action.participants)?.action.participants;
    if (participants) descriptions.set(id, { ...blank, id, participants });
  }
  return descriptions;
}

function describedBy(rows: Directory['channel'], unconfirmed: ReadonlyMap<string, Description>): Description[] {
  return [...rows.values(), ...[...unconfirmed.values()].filter(({ id }) => !rows.has(id))];
}

/** The people after whom a channel may be named. */
function eponymsOf(descriptions: Description[]): Set<string> {
  return new Set(descriptions.flatMap((each) => each.participants ?? (each.private ? (each.createdBy ?? []) : [])));
}

function namesOf(userIds: Set<string>, people: Directory['person']): Map<string, string> {
  return new Map(Array.from(userIds, (id) => [id, people.get(id)?.name ?? UNKNOWN_NAME]));
}

function namedChannelsOf(
  accountId: string,
  descriptions: Description[],
  renames: Record<string, string | undefined>,
  names: ReadonlyMap<string, string>,
  language: LanguageSetting,
): NamedChannel[] {
  const byName = byNameIn(language === 'auto' ? undefined : language);
  const channels = descriptions.map((description) => {
    const { id, participants } = description;
    const others = participants
      ?.filter((userId) => userId !== accountId || participants.length === 1)
      .map((userId) => ({ name: names.get(userId) ?? UNKNOWN_NAME }))
      .sort(byName);
    const name = renames[id] ?? (others ? joinNames(others.map((other) => other.name)) : description.name);
    return { ...description, name, ownName: name };
  });
  const distinctNames = distinctNamesOf(channels, names);
  for (const channel of channels) channel.name = distinctNames.get(channel.id) ?? channel.name;
  return channels.sort(
    (first, second) =>
      Number(second.general) - Number(first.general) || byName(first, second) || (first.id < second.id ? -1 : 1),
  );
}

type ChannelList = (
  directory: Directory,
  unconfirmed: ReadonlyMap<string, Description>,
  overlay: Overlay,
  language: LanguageSetting,
) => NamedChannel[];

/** Names and sorts the channels, and does so again only when a description or a name has changed. */
export function createChannelList(accountId: string): ChannelList {
  const descriptionsFor = rememberLast(describedBy);
  const eponymsFor = rememberLast(eponymsOf);
  const namesFor = keepingEqualValues(namesOf);
  const renamesFor = rememberEqual((changes: Overlay['channelChanges']) =>
    Object.fromEntries(Array.from(changes, ([id, { name }]) => [id, name])),
  );
  let list: NamedChannel[] = [];
  const listFor = rememberLast(
    (...inputs: Parameters<typeof namedChannelsOf>) =>
      (list = keepUnchanged(list, namedChannelsOf(...inputs), isDeepEqual)),
  );
  return ({ channel, person }, unconfirmed, { channelChanges }, language) => {
    const descriptions = descriptionsFor(channel, unconfirmed);
    const names = namesFor(eponymsFor(descriptions), person);
    return listFor(accountId, descriptions, renamesFor(channelChanges), names, language);
  };
}
