import { v7 as uuidv7 } from 'uuid';
import type { Action } from '@/domain/actions/action';
import { tasksOf } from '@/domain/markup/tasks';
import type { Mentioned } from '@/domain/messages/mentioned';
import { EVERYONE } from '@/domain/messages/mentions';
import { showsInChannel } from '@/domain/messages/threads';
import { MINUTE } from '@/domain/primitives/time';
import { SCRIPT_DEVICE_ID } from '../../operations/run-action';
import type { Deed, Past } from './past';
import { everybody, people, type Who } from './people';
import type { Line, Place, When } from './script';

const TIME_TO_REACT = 4 * MINUTE;

export interface Step {
  time: number;
  deeds: Deed[];
}

export interface Stage {
  past: Past;
  ids: Record<Who, string>;
  now: number;
}

interface Message {
  line: Line;
  messageId: string;
  time: number;
  threadId?: string;
  alsoInChannel?: boolean;
  /** Its number in its thread. */
  number: number;
  previousId: string | null;
  revisionOf?: string;
}

function timeOf(when: When, now: number): number {
  const [count = 0, hours, minutes = 0] = (when.match(/\d+/g) ?? []).map(Number);
  if (hours === undefined) return now - count * MINUTE;
  const date = new Date(now);
  date.setDate(date.getDate() - count);
  return date.setHours(hours, minutes, 0, 0);
}

function messagesOf(lines: Line[], now: number, threadId?: string): Message[] {
  let previousId: string | null = null;
  let documentId: string | undefined;
  return lines.flatMap((line, index) => {
    const [when, , , { replies = [], alsoInChannel, pinned, file, revises } = {}] = line;
    const [messageId, time] = [uuidv7(), timeOf(when, now)];
    const revisionOf = revises && documentId;
    const message = { line, messageId, time, threadId, alsoInChannel, number: index + 1, previousId, revisionOf };
    if (pinned && file) documentId = messageId;
    previousId = messageId;
    return [message, ...messagesOf(replies, now, messageId)];
  });
}

function withMentions(written: string, ids: Stage['ids']): { text: string; mentions: Mentioned[] } {
  const named = everybody.filter((who) => written.includes(`{${who}}`));
  const text = named.reduce((whole, who) => whole.replaceAll(`{${who}}`, `@${people[who].name}`), written);
  return {
    text: text.replaceAll(`{${EVERYONE}}`, `@${EVERYONE}`),
    mentions: named.map((who) => ({ name: people[who].name, userIds: [ids[who]] })),
  };
}

async function sending({ past, ids }: Stage, place: Place, channelId: string, message: Message): Promise<Step> {
  const { line, messageId, time, threadId, alsoInChannel, previousId, revisionOf } = message;
  const [, by, written, { file, quotesPrevious, pinned, resolves, order, position } = {}] = line;
  const attachments = [];
  if (file) {
    const { name, type } = file;
    const bytes = Buffer.from(file.text);
    attachments.push({
      id: await past.upload(ids[by], name, type, bytes),
      name,
      type,
      size: bytes.length,
      image: null,
    });
  }
  const actions: Action[] = [
    {
      kind: 'sendMessage',
      channelId,
      messageId,
      ...withMentions(written, ids),
      replyToId: quotesPrevious ? previousId : null,
      threadId,
      alsoInChannel,
      attachments,
      revisionOf,
      needsAcknowledgement: order && true,
      content: position && { type: 'position', version: 1, ...position, takenAt: time },
      participants: place.name ? undefined : place.members.map((who) => ids[who]),
    },
  ];
  if (pinned) actions.push({ kind: 'pinMessage', channelId, messageId, position: null, pinned });
  if (resolves && threadId) actions.push({ kind: 'resolveThread', channelId, messageId: threadId, resolved: true });
  return { time, deeds: actions.map((action) => [ids[by], action]) };
}

function responding({ ids }: Stage, channelId: string, { line, messageId, time }: Message): Step {
  const [, , text, { reactions = {}, savedBy = [], tickedBy = [] } = {}] = line;
  const reaction = { kind: 'react', channelId, messageId, on: true, deviceId: SCRIPT_DEVICE_ID, seenSeq: 0 } as const;
  return {
    time: time + TIME_TO_REACT,
    deeds: [
      ...Object.entries(reactions).flatMap(([emoji, group]) =>
        group.map((who): Deed => [ids[who], { ...reaction, emoji }]),
      ),
      ...tasksOf(text).flatMap(({ key: item }, index): Deed[] => {
        const who = tickedBy[index];
        return who ? [[ids[who], { kind: 'tick', channelId, messageId, item, done: true, seenSeq: 0 }]] : [];
      }),
      ...savedBy.map((who): Deed => [
        ids[who],
        { kind: 'saveMessage', channelId, messageId, position: null, saved: true },
      ]),
    ],
  };
}

/** One person after another, a minute apart. */
function answering({ ids }: Stage, channelId: string, { line, messageId, time }: Message): Step[] {
  const { acknowledged = [], seen = [], onDevice = [] } = line[3]?.order ?? {};
  const order = { channelId, messageId, wording: 1 };
  const deeds = [
    ...acknowledged.map((who): Deed => [ids[who], { kind: 'acknowledge', ...order }]),
    ...seen.map((who): Deed => [ids[who], { kind: 'markOrder', ...order, state: 'seen' }]),
    ...onDevice.map((who): Deed => [ids[who], { kind: 'markOrder', ...order, state: 'onDevice' }]),
  ];
  return deeds.map((deed, index) => ({ time: time + (index + 1) * MINUTE, deeds: [deed] }));
}

/** A person has seen all that was there when they last looked. The server goes by ids, and not by these positions. */
function reading({ ids, now }: Stage, channelId: string, messages: Message[], who: Who): Step {
  const time = now - people[who].away * MINUTE;
  const seen = messages.filter((message) => message.time <= time).sort((first, second) => first.time - second.time);
  const actions: Action[] = [];
  const [newest, last] = [seen.at(-1), seen.findLast(showsInChannel)];
  if (newest) actions.push({ kind: 'markDelivered', channelId, messageId: newest.messageId, position: 0 });
  if (last) actions.push({ kind: 'markRead', channelId, messageId: last.messageId, position: 0 });
  for (const { messageId, line } of seen) {
    const replies = seen.filter(({ threadId }) => threadId === messageId);
    const lines = [line, ...replies.map((reply) => reply.line)];
    const reply = replies.at(-1);
    if (reply && lines.some(([, by, text]) => by === who || text.includes(`{${who}}`)))
      actions.push({
        kind: 'markThreadRead',
        channelId,
        threadId: messageId,
        messageId: reply.messageId,
        position: reply.number,
      });
    if (line[1] === who && line[3]?.reactions)
      actions.push({ kind: 'markReactionsSeen', channelId, messageId, upTo: time });
  }
  return { time, deeds: actions.map((action) => [ids[who], action]) };
}

/** All that happens in one channel or conversation, in no order. */
export async function stepsOf(stage: Stage, place: Place, channelId: string): Promise<Step[]> {
  const messages = messagesOf(place.lines, stage.now);
  const steps: Step[] = [];
  for (const message of messages)
    steps.push(
      await sending(stage, place, channelId, message),
      responding(stage, channelId, message),
      ...answering(stage, channelId, message),
    );
  return [...steps, ...place.members.map((who) => reading(stage, channelId, messages, who))];
}
