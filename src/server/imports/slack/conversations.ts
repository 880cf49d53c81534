import { normalize } from '@/domain/text/normalize';
import { fieldsOf, listOf, textOf, type Fields } from '../../slack-format/json';
import type { SourceChannel } from '../source';
import { Days } from './days';
import { itemsOf } from './json-list';
import type { Layout, ListName, Part } from './layout';
import { idsOf, type People } from './people';
import { timeOf } from './times';
import { textWithoutTokens } from './tokens';

// The more private come first, and win a folder or an id that is listed twice.
const KINDS = [
  ['dms', 'direct'],
  ['mpims', 'direct'],
  ['groups', 'private'],
  ['channels', 'public'],
] as const satisfies [ListName, SourceChannel['kind']][];
const DIRECT_FOLDER = /^(?:mpdm-|[DG][A-Z\d]{2,}$)/;
const LEAVING = new Set<unknown>(['channel_leave', 'group_leave']);

export interface Conversation extends Omit<SourceChannel, 'read'> {
  days: Days;
  /** The times of pinned messages, and in old exports the ids of pinned files. */
  pins: Set<number | string>;
}

/** slackdump has listed private conversations among the channels, marked by these flags. */
function kindOf(fields: Fields, listed: SourceChannel['kind']): SourceChannel['kind'] {
  if (fields.is_im || fields.is_mpim) return 'direct';
  return listed === 'public' && (fields.is_private || fields.is_group) ? 'private' : listed;
}

function listedConversation(fields: Fields, kind: SourceChannel['kind'], people: People): Conversation {
  const name = normalize(textOf(fields.name), 'NFC');
  const members = idsOf(fields.members);
  const creator = textOf(fields.creator);
  const topic = textWithoutTokens(fieldsOf(fields.topic).value) || textWithoutTokens(fieldsOf(fields.purpose).value);
  const known = kind === 'direct' ? members.map((id) => people.meet(id)) : members.filter((id) => people.byKey.has(id));
  return {
    key: textOf(fields.id) || `folder:${name}`,
    name: name || textOf(fields.id),
    kind,
    isGeneral: kind === 'public' && Boolean(fields.is_general),
    isArchived: Boolean(fields.is_archived),
    topic: kind === 'direct' ? '' : topic,
    creatorKey: people.byKey.has(creator) ? creator : undefined,
    memberKeys: Array.isArray(fields.members) ? known : null,
    days: new Days([]),
    pins: new Set(listOf(fields.pins).map(({ id }) => timeOf(id) ?? textOf(id))),
  };
}

/** Those who wrote or joined, less those who then left: they could not see what came after. */
async function lastMembersOf(days: Days, people: People): Promise<string[]> {
  const members = new Set<string>();
  for await (const run of days.inOrder()) {
    for (const { fields } of run) {
      if (LEAVING.has(fields.subtype)) members.delete(textOf(fields.user));
      else if (people.byKey.has(textOf(fields.user))) members.add(textOf(fields.user));
    }
  }
  return [...members];
}

/** Every listed conversation with its folder, and an archived channel for each folder that no list has. */
export async function readConversations(
  { root, teams }: Layout,
  people: People,
  closedParts: Set<Part>,
): Promise<{ conversations: Conversation[]; madePrivate: number }> {
  const parts = [root, ...teams];
  const byKey = new Map<string, Conversation>();
  let madePrivate = 0;
  for (const [list, listedKind] of KINDS) {
    for (const part of parts) {
      for await (const fields of itemsOf(part.lists[list])) {
        if (!textOf(fields.id) && !textOf(fields.name)) continue;
        const kind = kindOf(fields, listedKind);
        const isMadePrivate = kind === 'public' && closedParts.has(part);
        const listed = listedConversation(fields, isMadePrivate ? 'private' : kind, people);
        const conversation = byKey.get(listed.key) ?? listed;
        if (isMadePrivate && conversation === listed) madePrivate++;
        byKey.set(listed.key, conversation);
        for (const folder of [listed.key, listed.name]) {
          for (const day of part.daysByFolder.get(folder) ?? []) conversation.days.entries.push(day);
          part.daysByFolder.delete(folder);
        }
      }
    }
  }

  const hasOnlyPublic =
    parts.every(({ lists }) => !lists.groups && !lists.dms && !lists.mpims) &&
    [...byKey.values()].every(({ kind }) => kind === 'public');
  for (const part of parts) {
    for (const [name, entries] of [...part.daysByFolder].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const key = `folder:${part.path}${name}`;
      const kind = hasOnlyPublic && !closedParts.has(part) && !DIRECT_FOLDER.test(name) ? 'public' : 'private';
      byKey.set(key, { key, name, kind, isArchived: true, memberKeys: null, days: new Days(entries), pins: new Set() });
    }
  }

  for (const conversation of byKey.values()) {
    if (conversation.kind !== 'public') conversation.memberKeys ??= await lastMembersOf(conversation.days, people);
  }
  return { conversations: [...byKey.values()], madePrivate };
}
