import { isEveryone, type Mentioned } from '@/domain/messages/mentioned';
import { CodedError } from '@/domain/validation/errors';
import { hasRight, type ChannelRight } from '@/domain/workspace/channel-rules';
import type { ChannelRecord, MessageRecord, UserRecord } from '../db/tables';
import { rulesOf } from './queries';

export type RuledChannel = Pick<ChannelRecord, 'rules' | 'created_by'>;

const refusals = {
  posting: 'refusal.postingLimited',
  everyone: 'refusal.everyoneLimited',
  urgent: 'refusal.urgentLimited',
} as const;

function isInChannel({ thread_id, also_in_channel }: MessageRecord): boolean {
  return thread_id === null || also_in_channel === 1;
}

/** An order reaches the whole channel even from inside a thread, and does so again with each edit or reminder. */
export function rightsToAsk({ wording, urgent }: MessageRecord): ChannelRight[] {
  if (wording === null) return [];
  return urgent ? ['posting', 'urgent'] : ['posting'];
}

/** Inside a thread, `@everyone` calls nobody. */
export function callsEveryone(message: MessageRecord, mentions: Mentioned[] | undefined): boolean {
  return isInChannel(message) && mentions?.some(isEveryone) === true;
}

export function rightsToSend(message: MessageRecord, mentions: Mentioned[] | undefined): ChannelRight[] {
  const rights = rightsToAsk(message);
  if (isInChannel(message) || message.document_id !== null) rights.unshift('posting');
  return callsEveryone(message, mentions) ? [...rights, 'everyone'] : rights;
}

export function requireRights(person: UserRecord, channel: RuledChannel, rights: ChannelRight[]): void {
  const ruled = { rules: rulesOf(channel), createdBy: channel.created_by };
  const lacking = rights.find((right) => !hasRight(person, ruled, right));
  if (lacking) throw new CodedError('FORBIDDEN', refusals[lacking]);
}
