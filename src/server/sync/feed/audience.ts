import type { KeyedKind, RowOf } from '@/domain/rows/row';
import { channelIdOf, scopeOf, type KindIn } from '@/domain/rows/scope';

/** Every change names who may read it, and a reader gets nothing else. */
export const audience = {
  workspace: 'workspace',
  /** What a guest hears in place of the workspace: copies of those of its rows that they may see. */
  guest: (userId: string): string => `guest:${userId}`,
  user: (userId: string): string => `user:${userId}`,
  channel: (channelId: string): string => `channel:${channelId}`,
};

type Unsequenced<Kind extends KeyedKind> = { [Each in Kind]: Omit<RowOf<Each>, 'seq'> }[Kind];

/** Any row but a message. One that belongs to a person does not say to whom, so its publisher has to. */
export type AddressedRow =
  | { row: Unsequenced<KindIn<'person'>>; ownerId: string }
  | { row: Unsequenced<Exclude<KeyedKind, KindIn<'person'>>>; ownerId?: never };

/** Follows from the table of row kinds. */
export function audienceOf({ row, ownerId }: AddressedRow): string {
  if (ownerId !== undefined) return audience.user(ownerId);
  return scopeOf(row) === 'workspace' ? audience.workspace : audience.channel(channelIdOf(row));
}

export interface Reader {
  userId: string;
  /** The audience in which they find the workspace's row, its people and its public channels. */
  directory: string;
  channelIds: string[];
}

export function audiencesOf({ userId, directory, channelIds }: Reader): string[] {
  return [directory, audience.user(userId), ...channelIds.map(audience.channel)];
}
