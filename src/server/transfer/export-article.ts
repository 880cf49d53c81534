import { phrase } from '@/domain/language/phrase';
import { withoutGuards } from '@/domain/markup/guards';
import { tasksOf } from '@/domain/markup/tasks';
import { isExpired } from '@/domain/messages/expiry';
import { filesOf } from '@/domain/messages/files';
import { orderStates } from '@/domain/messages/orders';
import { MINUTE } from '@/domain/primitives/time';
import type { MessageRow } from '@/domain/rows/row';
import { isolateFileName } from '@/domain/text/direction';
import type { KeptWordingRecord } from '../db/record-tables';
import { followsGap } from '../record/wordings';
import { toMessageRow, type RowColumns } from '../sync/feed/message-row';
import { markup, type Html, type Wording } from './export-html';
import type { Pictures } from './export-pictures';
import { findDeletion, rollCallsOnRecord, wordingsOf, type Deletion } from './export-record';
import type { RollCall } from './export-roll-calls';
import type { Selection } from './export-selection';

export interface Transcript {
  selection: Selection;
  words: Wording;
  nameOf: (userId: string) => string;
  byName: (first: { name: string }, second: { name: string }) => number;
  pictures: Pictures;
  pinnedIds: Set<string>;
}

function note(content: Html | string): Html {
  return markup`<p class="note">${content}</p>`;
}

/** As it was typed, markup included, so that nothing in it can pass for a part of the transcript or hide an address. */
function typed(text: string): Html {
  return markup`<p class="text" dir="auto">${withoutGuards(text)}</p>`;
}

function header({ words, nameOf, pinnedIds }: Transcript, row: MessageRow, message: RowColumns): Html {
  const { changed_at: changedAt, wording } = message;
  const written = words.moment(row.writtenAt);
  const time =
    Math.abs(row.arrivedAt - row.writtenAt) < MINUTE
      ? written
      : words.say(phrase('rollCall.arrivedLate', { time: written, arrived: words.moment(row.arrivedAt) }));
  const facts = [
    time,
    row.edited && changedAt !== null && words.say(phrase('transcript.edited', { time: words.moment(changedAt) })),
    row.edited && row.needsAcknowledgement && wording && words.say(phrase('transcript.wording', { number: wording })),
    row.imported && words.say(phrase('transcript.imported')),
    row.alsoInChannel && words.say(phrase('transcript.alsoInChannel')),
  ];
  const marks = [
    row.urgent && ('transcript.urgent' as const),
    row.needsAcknowledgement && ('transcript.order' as const),
    pinnedIds.has(row.id) && ('transcript.pinned' as const),
  ];
  const labels = marks.map((key) => key && markup` <strong>${words.say({ key })}</strong>`);
  const small = markup`<small>${facts.filter(Boolean).join(' · ')} · <bdi>#${row.position}</bdi></small>`;
  return markup`<header><b><bdi>${nameOf(row.authorId)}</bdi></b> ${small}${labels}</header>`;
}

function deletionNote({ words, nameOf }: Transcript, { deletedBy, deletedAt }: Deletion): Html {
  const values = { name: nameOf(deletedBy), time: words.moment(deletedAt) };
  return markup`<p><strong>${words.say(phrase('transcript.deletedBy', values))}</strong></p>`;
}

async function* files({ words, pictures }: Transcript, row: MessageRow): AsyncIterable<Html> {
  for (const file of filesOf(row)) {
    const name = isolateFileName(file.name);
    if (file.state !== 'ready' || file.missing) {
      yield note(words.say(phrase('transcript.absentFile', { name })));
      continue;
    }
    yield note(words.say(phrase('transcript.file', { name, size: words.size(file.size) })));
    const address = await pictures.dataUrlOf(file);
    if (address) yield markup`<img src="${address}" alt="${file.name}">`;
  }
}

function ticks({ words, nameOf }: Transcript, row: MessageRow): Html[] {
  return tasksOf(row.text).flatMap(({ key, text: item }) => {
    const tick = row.ticks?.[key];
    if (!tick) return [];
    const values = { item, name: nameOf(tick.userId), time: words.moment(tick.at) };
    return note(words.say(phrase(tick.done ? 'transcript.ticked' : 'transcript.unticked', values)));
  });
}

function reactions({ nameOf }: Transcript, row: MessageRow): Html[] {
  return row.reactions.map(({ emoji, userIds }) => {
    const names = [...new Set(userIds)].map((id, index) => markup`${index > 0 && ', '}<bdi>${nameOf(id)}</bdi>`);
    return note(markup`${emoji} ${names}`);
  });
}

async function* earlierWordings({ selection, words }: Transcript, message: RowColumns): AsyncIterable<Html> {
  const gap = note(words.say(phrase('transcript.gap')));
  let last: KeptWordingRecord | undefined;
  // As an order's roll calls count: by changes of its text. After a gap the number is not known.
  let number = message.needs_acknowledgement ? 0 : undefined;
  for await (const kept of wordingsOf(selection, message.id)) {
    if (kept.follows_gap) number = undefined;
    if (number !== undefined && kept.text !== last?.text) number++;
    last = kept;
    const times = { from: words.moment(last.written_at), to: words.moment(last.replaced_at) };
    const facts = [number && phrase('transcript.wording', { number }), phrase('transcript.earlier', times)];
    const caption = note(facts.flatMap((fact) => (fact ? words.say(fact) : [])).join(' · '));
    yield markup`<div class="earlier">${last.follows_gap === 1 && gap}${caption}${typed(last.text)}</div>`;
  }
  if (last && followsGap(message, last)) yield markup`<div class="earlier">${gap}</div>`;
}

async function* rollCall(transcript: Transcript, { wording, arrivedAt, ...asked }: RollCall): AsyncIterable<Html> {
  const { selection, words, nameOf } = transcript;
  const title = words.say(phrase('transcript.rollCall', { number: wording, time: words.moment(arrivedAt) }));
  const count = asked.answers.filter(({ state }) => state === 'acknowledged').length;
  const tally = words.say(phrase('rollCall.tally', { count, total: asked.answers.length }));
  const others = orderStates
    .slice(0, -1)
    .toReversed()
    .map((state) => {
      const count = asked.answers.filter((answer) => answer.state === state).length;
      return words.say(phrase('transcript.inState', { state: words.say({ key: `rollCall.${state}` }), count }));
    });
  const text = !asked.current && markup`<div class="earlier">${typed(asked.text)}</div>`;
  yield markup`<h3>${title}</h3>${text}${note([tally, ...others].join(' · '))}`;
  const answers = asked.answers
    .map((answer) => ({ ...answer, name: nameOf(answer.userId) }))
    .sort(transcript.byName)
    .map(({ name, left, ...answer }) => ({
      ...answer,
      who: left ? words.say(phrase('transcript.left', { name })) : name,
    }));
  const notReached = answers.filter(({ state }) => state === 'notReached');
  const names = notReached.map(({ who }, index) => markup`${index > 0 && ', '}<bdi>${who}</bdi>`);
  if (names.length > 0) yield note(markup`<b>${words.say(phrase('transcript.notReached'))}</b> ${names}`);
  if (names.length === answers.length) return;
  const columns = (['transcript.name', 'rollCall.columnState', 'transcript.since'] as const).map(
    (key) => markup`<th>${words.say({ key })}</th>`,
  );
  yield markup`<table><thead><tr>${columns}</tr></thead><tbody>`;
  for (const { who, state, at, arrivedAt: heardAt } of answers) {
    if (state === 'notReached') continue;
    await selection.pace();
    const time = at ? words.moment(at) : '';
    const isLate = at && heardAt && heardAt.getTime() - at.getTime() >= MINUTE;
    const since = isLate ? words.say(phrase('rollCall.arrivedLate', { time, arrived: words.moment(heardAt) })) : time;
    yield markup`<tr><td><bdi>${who}</bdi></td><td>${words.say({ key: `rollCall.${state}` })}</td><td>${since}</td></tr>`;
  }
  yield markup`</tbody></table>`;
}

/** One message with all that is known of it, but its replies. */
export async function* article(transcript: Transcript, stored: RowColumns, remark?: string): AsyncIterable<Html> {
  const { selection, words } = transcript;
  const deletion = stored.deleted ? await findDeletion(selection, stored) : undefined;
  const message = deletion?.message ?? stored;
  const row = toMessageRow(message);
  const quoted = row.replyTo?.id === row.threadId ? null : row.replyTo;
  const quote = quoted && words.say(phrase('transcript.quotes', { number: `#${quoted.position}` }));
  yield markup`\n<article id="m-${row.id}">${[
    header(transcript, row, message),
    remark && note(remark),
    deletion && deletionNote(transcript, deletion),
    row.deleted && note(words.say(phrase(isExpired(row) ? 'transcript.expired' : 'transcript.deleted'))),
    quoted && note(markup`<a href="#m-${quoted.id}">${quote}</a>`),
    row.text !== '' && typed(row.text),
    row.ticks && ticks(transcript, row),
  ]}`;
  if (row.attachments.length > 0 || row.announced) yield* files(transcript, row);
  if (row.reactions.length > 0) yield markup`${reactions(transcript, row)}`;
  if (row.edited) yield* earlierWordings(transcript, message);
  if (row.needsAcknowledgement)
    for await (const each of rollCallsOnRecord(selection, message, deletion !== undefined))
      yield* rollCall(transcript, each);
  yield markup`</article>`;
}
