import { PAGE_SIZE } from '@/domain/pages';
import { MINUTE } from '@/domain/time';
import type { MessageView } from '@/engine/view/message-view';
import type { TimelineState } from '@/engine/view/timeline';
import { startOfDay } from '../kit/format';

const GROUP_GAP = 5 * MINUTE;
const NOTABLE_DELAY = 2 * MINUTE;

export type Item =
  | { kind: 'start'; key: string }
  | { kind: 'day'; key: string; time: number }
  | { kind: 'message'; key: string; message: MessageView; startsGroup: boolean };

export function arrivedLate({ arrivedAt, writtenAt }: MessageView): boolean {
  return arrivedAt !== null && arrivedAt - writtenAt > NOTABLE_DELAY;
}

function continuesGroup(previous: MessageView, message: MessageView): boolean {
  // A page's first message always starts a group, so that loading the page before it changes no row.
  if (message.position !== null && message.position % PAGE_SIZE === 1) return false;
  return (
    previous.authorId === message.authorId &&
    !previous.deleted &&
    !message.replyTo &&
    arrivedLate(previous) === arrivedLate(message) &&
    Math.abs(message.writtenAt - previous.writtenAt) < GROUP_GAP
  );
}

export function itemsOf({ messages, older }: TimelineState, today: number, firstNewPosition: number | null): Item[] {
  const items: Item[] = older === 'none' ? [{ kind: 'start', key: 'start' }] : [];
  let previous: MessageView | undefined;
  let day = 0;
  for (const message of messages) {
    // Days follow the server's order, so they never run backwards.
    const messageDay = Math.max(day, message.arrivedAt === null ? today : startOfDay(message.arrivedAt));
    const startsDay = messageDay !== day && (previous !== undefined || older === 'none');
    if (startsDay) items.push({ kind: 'day', key: `day:${messageDay}`, time: messageDay });

    const isFirstNew = message.position !== null && message.position === firstNewPosition;
    const startsGroup = startsDay || isFirstNew || !previous || !continuesGroup(previous, message);
    items.push({ kind: 'message', key: message.id, message, startsGroup });
    previous = message;
    day = messageDay;
  }
  return items;
}
