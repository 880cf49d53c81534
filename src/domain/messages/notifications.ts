import { phrase, type Phrase } from '../language/phrase';
import type { Translator } from '../language/translator';
import { plainTextOf } from '../markup/words';
import type { MessageNotice } from '../protocol/row-sets';
import type { MessageRow } from '../rows/row';
import { cutText } from '../text/clean';
import { isolateFileName } from '../text/direction';
import type { NotificationLevel } from '../workspace/notification-level';
import type { Presence } from '../workspace/presence';
import type { Settings } from '../workspace/settings';
import type { Attachment } from './files';
import { showsInChannel } from './threads';

const BODY_CHARACTERS = 160;
// Far enough to find the end of most markup that begins in a body.
const SUMMARISED_CHARACTERS = 1_000;

export interface Occasion {
  settings: Settings;
  presence: Presence;
  level: NotificationLevel;
  isDirect: boolean;
  now: number;
  /** Defaults to this device's zone. */
  timeZone?: string;
}

/** Compares the wall clock of that zone, so daylight saving needs no arithmetic. */
function isQuietTime(settings: Settings, now: number, timeZone: string | undefined): boolean {
  if (!settings['notifications.quietHoursEnabled']) return false;
  const time = new Intl.DateTimeFormat('en-GB', {
    timeZone,
    hour: '2-digit',
    minute: '2-digit',
    hourCycle: 'h23',
  }).format(now);
  const { 'notifications.quietHoursStart': start, 'notifications.quietHoursEnd': end } = settings;
  return start <= end ? time >= start && time < end : time >= start || time < end;
}

/** A voice note's name says nothing, and its length needs no language. */
function labelOf({ name, voice }: Attachment): string {
  if (!voice) return isolateFileName(name);
  const seconds = Math.max(1, Math.round(voice.seconds));
  return `🎤 ${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** One line that stands for a message, in a quote, a list or a notification. */
export function summaryOf({
  text,
  attachments,
  announced = [],
}: Pick<MessageRow, 'text' | 'attachments' | 'announced'>): string {
  const words =
    plainTextOf(cutText(text, SUMMARISED_CHARACTERS)) || [...attachments, ...announced].map(labelOf).join(', ');
  return cutText(words.replace(/\s+/g, ' ').trim(), BODY_CHARACTERS);
}

/** Which sorts of message one person wants to be alerted to in one channel. */
export interface Interest {
  inAny: boolean;
  inMentions: boolean;
  /** Replies in the threads that they follow. */
  inFollowed: boolean;
  /** Other orders count as mentions. */
  inUrgent: boolean;
}

/** The one rule for a push from the server and for a sound or notification from an open tab. */
export function interestOf({ settings, presence, level, isDirect, now, timeZone }: Occasion): Interest {
  const listens =
    settings['notifications.enabled'] &&
    level !== 'nothing' &&
    presence !== 'dnd' &&
    !isQuietTime(settings, now, timeZone);
  const wantsAll = settings[isDirect ? 'notifications.directMessages' : 'notifications.channelMessages'];
  const inAny = listens && level === 'everything' && wantsAll;
  const inMentions = inAny || (listens && settings['notifications.mentions']);
  return {
    inAny,
    inMentions,
    inUrgent: inMentions || (settings['notifications.enabled'] && settings['notifications.urgent']),
    inFollowed: listens && settings['notifications.threads'],
  };
}

export function wantsOrder({ inUrgent, inMentions }: Interest, { urgent }: { urgent: boolean }): boolean {
  return urgent ? inUrgent : inMentions;
}

/** How a message concerns one person. */
export interface Concern<Message> {
  isMention: (message: Message) => boolean;
  follows: (threadId: string) => boolean;
}

/** A backlog alerts once: with its newest mention, or else with its newest message that the person wants to hear of. */
export function pickFromBacklog<Message extends Pick<MessageRow, 'threadId' | 'alsoInChannel'>>(
  backlog: Message[],
  { inAny, inMentions, inFollowed }: Interest,
  { isMention, follows }: Concern<Message>,
): { message: Message; isMention: boolean } | undefined {
  const isWanted = (message: Message): boolean =>
    (inAny && showsInChannel(message)) || (inFollowed && message.threadId !== undefined && follows(message.threadId));
  const mention = inMentions ? backlog.findLast(isMention) : undefined;
  const message = mention ?? backlog.findLast(isWanted);
  return message && { message, isMention: mention !== undefined };
}

interface Tagged {
  channelId: string;
  threadId?: string;
  messageId?: string;
  message?: { isMention: boolean };
  order?: object;
}

/**
 * A channel or a thread has two notifications at most, so that an ordinary message does not replace a mention.
 * Each order has one of its own.
 */
export function tagOf({ channelId, threadId, messageId, message, order }: Tagged): string {
  if (order) return `order:${messageId}`;
  return [channelId, threadId, message?.isMention && 'mention'].filter(Boolean).join(':');
}

type Body = Pick<MessageNotice, 'body' | 'bodyPhrase'>;

export const HIDDEN_BODY: Body = { body: '', bodyPhrase: phrase('notice.hidden') };

function bodyOf(message: MessageRow, settings: Settings): Body {
  if (message.deleted) return { body: '', bodyPhrase: phrase('notice.deleted') };
  return settings['chat.messagePreview'] ? { body: summaryOf(message) } : HIDDEN_BODY;
}

function fitsBody({ text, attachments, announced = [] }: MessageRow): boolean {
  return attachments.length + announced.length === 0 && text.length <= BODY_CHARACTERS && !text.includes('\n');
}

function orderTitle({ urgent }: { urgent: boolean }, author: string, channel: string | null): Phrase {
  if (channel === null) return phrase(urgent ? 'notice.urgentDirect' : 'notice.orderDirect', { author });
  return phrase(urgent ? 'notice.urgent' : 'notice.order', { author, channel });
}

interface NoticeContext {
  accountId: string;
  settings: Settings;
  authorName: string;
  /** Null for a direct conversation. */
  channelName: string | null;
  isMention: boolean;
  order?: MessageNotice['order'];
}

export function noticeOf(message: MessageRow, context: NoticeContext): MessageNotice {
  const { accountId, settings, authorName, channelName, isMention, order } = context;
  const { position, seq, arrivedAt } = message;
  const { threadId, replyNumber }: Partial<MessageRow> = showsInChannel(message) ? {} : message;
  return {
    accountId,
    channelId: message.channelId,
    messageId: message.id,
    threadId,
    order,
    title: authorName,
    ...(channelName && { titlePhrase: phrase('notice.title', { author: authorName, channel: channelName }) }),
    ...(order && { titlePhrase: orderTitle(order, authorName, channelName), isWhole: fitsBody(message) }),
    ...bodyOf(message, settings),
    silent: message.deleted || !settings['notifications.sound'],
    message: { position, seq, arrivedAt, isMention, isDirect: channelName === null, replyNumber },
    rows: [],
  };
}

/** Puts its phrases into a language. Those that the translator does not know keep the text that they came with. */
export function wordNotice(notice: MessageNotice, translator: Translator | undefined): MessageNotice {
  const title = translator?.tryText(notice.titlePhrase) ?? notice.title;
  return { ...notice, title, body: translator?.tryText(notice.bodyPhrase) ?? notice.body };
}
