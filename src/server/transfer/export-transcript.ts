import { Readable } from 'node:stream';
import { sql } from 'kysely';
import { phrase } from '@/domain/language/phrase';
import type { Translator } from '@/domain/language/translator';
import { isGone } from '@/domain/messages/expiry';
import { byNameIn } from '@/domain/text/by-name';
import { readWorkspaceName } from '../accounts/workspace-row';
import { findPins } from '../messages/kept-messages';
import { repliesTo } from '../messages/queries';
import { keepsRecord } from '../record/policy';
import { summaryOfThread, toMessageRow, type RowColumns } from '../sync/feed/message-row';
import { article, type Transcript } from './export-article';
import { HEAD, markup, Wording, type Html } from './export-html';
import { Pictures } from './export-pictures';
import { titleOf } from './export-rights';
import {
  inBuffers,
  isOnTheDays,
  isStandingOrKept,
  selectedMessages,
  walkMessages,
  type Selection,
} from './export-selection';

async function opening({ selection, words, nameOf }: Transcript, channel: string): Promise<Html> {
  const { db, workspaceId, start, end, now, days, exporter } = selection;
  const { choice, direction } = words.translator;
  const title = words.say(phrase('transcript.title', { channel }));
  const to = words.day(Math.min((end ?? Infinity) - 1, now));
  const lines = [
    await readWorkspaceName(db, workspaceId),
    selection.channel.topic,
    words.say(
      start === null ? phrase('transcript.until', { to }) : phrase('transcript.days', { from: words.day(start), to }),
    ),
    words.say(
      phrase('transcript.made', { name: nameOf(exporter.id), time: words.moment(now), timeZone: days.timeZone }),
    ),
    words.say(phrase((await keepsRecord(selection)) ? 'transcript.recordOn' : 'transcript.recordOff')),
  ];
  const notes = lines.map((line) => line && markup`<p class="note"><bdi>${line}</bdi></p>`);
  return markup`<!doctype html>
<html lang="${choice.language}" dir="${direction}">
<head>${HEAD}<title>${title}</title></head>
<body><header><h1>${title}</h1>${notes}</header><main>`;
}

/** Returns how many replies it has written. */
async function* thread(transcript: Transcript, root: RowColumns): AsyncGenerator<Html, number> {
  const { selection, words } = transcript;
  const replies = repliesTo(selection.db, selection.workspaceId, root.id);
  const { last } = await replies.select(({ fn }) => fn.max('reply_number').as('last')).executeTakeFirstOrThrow();
  const places = { column: 'reply_number', last: last ?? 0 } as const;
  let [written, count] = [0, summaryOfThread(root).count];
  yield markup`<div class="thread">`;
  for await (const reply of walkMessages(selection, replies.where(isStandingOrKept), places)) {
    await selection.pace();
    yield* article(transcript, reply);
    written++;
    if (!reply.deleted) count--;
  }
  const others = count > 0 && markup`<p class="note">${words.say(phrase('transcript.otherReplies', { count }))}</p>`;
  yield markup`${others}</div>`;
  return written;
}

/** Replies stand under their root. Those whose root is from another day than the chosen ones stand where they came. */
async function* parts(transcript: Transcript, channel: string): AsyncIterable<Html> {
  const { selection, words } = transcript;
  const isUnderItsRoot = sql`exists (select 1 from messages as root where root.workspace_id = messages.workspace_id
    and root.id = messages.thread_id and root.thread is not null and ${isOnTheDays(selection, 'root')})`;
  const standsAlone = sql<boolean>`((thread is not null or ${isStandingOrKept})
    and (thread_id is null or not ${isUnderItsRoot}))`;
  const rootless = words.say(phrase('transcript.earlierThread'));
  let [count, lastDay] = [0, ''];
  yield await opening(transcript, channel);
  for await (const message of selectedMessages(selection, standsAlone)) {
    await selection.pace();
    if (message.deleted && isGone(toMessageRow(message))) continue;
    const day = words.day(message.arrived_at);
    if (day !== lastDay) yield markup`\n<h2>${(lastDay = day)}</h2>`;
    yield* article(transcript, message, message.thread_id === null ? undefined : rootless);
    count += 1 + (message.thread === null ? 0 : yield* thread(transcript, message));
  }
  const end = words.say(phrase('transcript.end', { count }));
  yield markup`\n</main><footer><p class="note">${end}</p></footer></body></html>\n`;
}

/** One page that needs nothing else. `names` has those of the workspace's people. */
export function transcriptOf(selection: Selection, names: Map<string, string>, translator: Translator): Readable {
  const transcript: Transcript = {
    selection,
    words: new Wording(translator, selection.days.timeZone),
    nameOf: (userId) => names.get(selection.successors.get(userId) ?? userId) ?? userId,
    byName: byNameIn(translator.choice.locale),
    pictures: new Pictures(selection),
    pinnedIds: new Set(),
  };
  async function* texts(): AsyncIterable<string> {
    for (const { messageId } of await findPins(selection.db, selection.channel)) transcript.pinnedIds.add(messageId);
    for await (const { source } of parts(transcript, titleOf(selection.channel, names))) yield source;
  }
  return Readable.from(inBuffers(texts()), { objectMode: false });
}
