import { phrase } from '../language/phrase';
import type { Translator } from '../language/translator';
import { plainTextOf } from '../markup/words';
import type { MessageNotice } from '../protocol/row-sets';
import type { MessageRow } from '../rows/row';
import { cutText } from '../text/clean';
import { isolateFileName } from '../text/direction';
import type { Presence } from '../workspace/presence';
import type { Settings } from '../workspace/settings';

const BODY_CHARACTERS = 160;
// Far enough to find the end of most markup that begins in a body.
const SUMMARISED_CHARACTERS = 1_000;

export interface Occasion {
  settings: Settings;
  presence: Presence;
  isMuted: boolean;
  isDirect: boolean;
  isMention: boolean;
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

/** The one rule for a push from the server and for a sound or notification from an open tab. */
export function deservesAttention({
  settings,
  presence,
  isMuted,
  isDirect,
  isMention,
  now,
  timeZone,
}: Occasion): boolean {
  if (!settings['notifications.enabled'] || presence === 'dnd' || isQuietTime(settings, now, timeZone)) return false;
  if (isMention && settings['notifications.mentions']) return true;
  return !isMuted && settings[isDirect ? 'notifications.directMessages' : 'notifications.channelMessages'];
}

/** One line that stands for a message, in a quote, a list or a notification. */
export function summaryOf({ text, attachments }: Pick<MessageRow, 'text' | 'attachments'>): string {
  const words =
    plainTextOf(cutText(text, SUMMARISED_CHARACTERS)) ||
    attachments.map(({ name }) => isolateFileName(name)).join(', ');
  return cutText(words.replace(/\s+/g, ' ').trim(), BODY_CHARACTERS);
}

/** What `deservesAttention` says of an ordinary message and of a mention, for one person in one channel. */
export interface Interest {
  inAny: boolean;
  inMentions: boolean;
}

export function interestOf(occasion: Omit<Occasion, 'isMention'>): Interest {
  return {
    inAny: deservesAttention({ ...occasion, isMention: false }),
    inMentions: deservesAttention({ ...occasion, isMention: true }),
  };
}

/** A backlog alerts once: with its newest mention, or else with its newest message. */
export function pickFromBacklog<Message>(
  backlog: Message[],
  { inAny, inMentions }: Interest,
  isMention: (message: Message) => boolean,
): { message: Message; isMention: boolean } | undefined {
  const mention = inMentions ? backlog.findLast(isMention) : undefined;
  const message = mention ?? (inAny ? backlog.at(-1) : undefined);
  return message && { message, isMention: mention !== undefined };
}

/** A channel has two notifications at most, so that an ordinary message does not replace a mention. */
export function tagOf({ channelId, message }: { channelId: string; message?: { isMention: boolean } }): string {
  return message?.isMention ? `${channelId}:mention` : channelId;
}

type Body = Pick<MessageNotice, 'body' | 'bodyPhrase'>;

export const HIDDEN_BODY: Body = { body: '', bodyPhrase: phrase('notice.hidden') };

function bodyOf(message: MessageRow, settings: Settings): Body {
  if (message.deleted) return { body: '', bodyPhrase: phrase('notice.deleted') };
  return settings['chat.messagePreview'] ? { body: summaryOf(message) } : HIDDEN_BODY;
}

interface NoticeContext {
  accountId: string;
  settings: Settings;
  authorName: string;
  /** Null for a direct conversation. */
  channelName: string | null;
  isMention: boolean;
}

export function noticeOf(message: MessageRow, context: NoticeContext): MessageNotice {
  const { accountId, settings, authorName, channelName, isMention } = context;
  const { position, seq, arrivedAt } = message;
  return {
    accountId,
    channelId: message.channelId,
    messageId: message.id,
    title: authorName,
    ...(channelName && { titlePhrase: phrase('notice.title', { author: authorName, channel: channelName }) }),
    ...bodyOf(message, settings),
    silent: message.deleted || !settings['notifications.sound'],
    message: { position, seq, arrivedAt, isMention, isDirect: channelName === null },
    rows: [],
  };
}

/** Puts its phrases into a language. Those that the translator does not know keep the text that they came with. */
export function wordNotice(notice: MessageNotice, translator: Translator | undefined): MessageNotice {
  const title = translator?.tryText(notice.titlePhrase) ?? notice.title;
  return { ...notice, title, body: translator?.tryText(notice.bodyPhrase) ?? notice.body };
}
