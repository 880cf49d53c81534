import { expect, test } from 'vitest';
import { openingOf } from './destination';

const channel = (readPosition, ...unread) => ({ readPosition, unread, lastPlace: 200 });
const marked = { ...channel(200, [40, 40]), markedPlace: 40 };
const readingOn = { top: 85, readUpTo: 100, hadUnread: true };
const inHistory = { top: 20, readUpTo: 150, hadUnread: false };

test.each([
  ['nothing is unread', channel(200), undefined, { focus: 'end' }],
  ['a backlog waits', channel(80, [81, 200]), undefined, { focus: 81, unreadFrom: 81 }],
  ['a few are unread', channel(197, [198, 200]), undefined, { focus: 'end', unreadFrom: 198 }],
  ['it was left in a backlog', channel(100, [101, 200]), readingOn, { focus: 85 }],
  ['another device has read on', channel(140, [141, 200]), readingOn, { focus: 141 }],
  ['it was left in history', channel(150), inHistory, { focus: 20 }],
  ['a backlog has begun since', channel(150, [151, 200]), inHistory, { focus: 151 }],
  ['a backlog was skipped', channel(10, [11, 180]), { skippedUpTo: 200 }, { focus: 'end' }],
  ['another has begun since', channel(10, [11, 130], [151, 200]), { skippedUpTo: 150 }, { focus: 151 }],
  ['a message was marked unread', marked, { skippedUpTo: 200 }, { focus: 40 }],
  ['it was marked on the way through history', marked, { ...readingOn, readUpTo: 200 }, { focus: 40 }],
  ['a restore has removed the bookmarked message', channel(0), { ...inHistory, top: 900 }, { focus: 'end' }],
])('G12: where a conversation opens when %s', (_, reading, bookmark, opening) => {
  expect(openingOf(reading, bookmark)).toMatchObject(opening);
});
