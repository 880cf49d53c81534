import { setImmediate } from 'node:timers/promises';
import { toPhrase, type PlainKey } from '@/domain/language/phrase';
import { emojiNamed } from '../../slack-format/emoji';
import { fieldsOf, listOf, textOf, type Fields } from '../../slack-format/json';
import { formatSlackMessage } from '../../slack-format/message';
import type { Lookups } from '../../slack-format/references';
import type { Skip, SourceMessage } from '../source';
import type { Conversation } from './conversations';
import type { Timed } from './days';
import { externalAddressOf, filesOf, nameOf, toSourceFile, type FileSources } from './files';
import { idsOf, type People } from './people';
import { inMilliseconds, timeOf } from './times';
import { withoutTokens } from './tokens';

const BROADCASTS = ['thread_broadcast', 'reply_broadcast'];
const CONTENT = new Set([
  '',
  'me_message',
  'bot_message',
  'file_share',
  'file_comment',
  'slackbot_response',
  ...BROADCASTS,
]);
const LONGEST_RUN = 500;
/** How long formatting may keep the process to itself, in ms. */
const SLICE = 15;

export interface Surroundings {
  people: People;
  lookups: Lookups;
  files: FileSources;
}

function skip(reason: PlainKey): Skip {
  return { skipped: toPhrase(reason) };
}

/** An event that was replied to is kept as a message. Its thread would otherwise claim that its root was deleted. */
function isEvent(fields: Fields): boolean {
  return !CONTENT.has(textOf(fields.subtype)) && !(Number(textOf(fields.reply_count)) > 0);
}

function wordsOf(fields: Fields, lookups: Lookups): Pick<SourceMessage, 'text' | 'content' | 'mentions'> {
  const { blocks, attachments, mrkdwn } = fields;
  const text = textOf(fields.text) || fieldsOf(fields.comment).comment;
  const words = formatSlackMessage(withoutTokens({ text, blocks, attachments, mrkdwn }), lookups);
  const links = filesOf(fields)
    .filter((file) => externalAddressOf(file) && !words.text.includes(externalAddressOf(file)))
    .map((file) => ({ type: 'link', url: externalAddressOf(file), text: nameOf(file) }))
    .map((link) => [{ type: 'rich_text', elements: [{ type: 'rich_text_section', elements: [link] }] }])
    .map((linkBlocks) => formatSlackMessage(withoutTokens({ blocks: linkBlocks }), lookups).text);
  return {
    text: [words.text, ...links].filter(Boolean).join('\n'),
    content: words.content,
    mentions: words.mentions.flatMap(({ name, userIds }) => userIds.map((personKey) => ({ name, personKey }))),
  };
}

/** Several of Slack's names can mean one emoji. */
function reactionsOf(fields: Fields, people: People): { reactions: SourceMessage['reactions']; skips: Skip[] } {
  const byEmoji = new Map<string, string[]>();
  const skips: Skip[] = [];
  for (const { name, users } of listOf(fields.reactions)) {
    const emoji = emojiNamed(textOf(name));
    const keys = idsOf(users);
    if (!emoji) keys.forEach(() => skips.push(skip('importSkip.slackCustomEmoji')));
    else if (keys.length > 0) byEmoji.set(emoji, idsOf([...(byEmoji.get(emoji) ?? []), ...keys]));
  }
  const reactions = [...byEmoji].map(([emoji, keys]) => ({ emoji, personKeys: keys.map((key) => people.meet(key)) }));
  return { reactions, skips };
}

/** The message or the reason for leaving it out, and then what is left out of it. */
function convert({ time, fields }: Timed, conversation: Conversation, around: Surroundings): (SourceMessage | Skip)[] {
  around.people.learnFrom(fields);
  if (fields.subtype === 'tombstone') return [skip('importSkip.slackDeleted')];
  if (time === 0) return [skip('importSkip.slackUndated')];
  if (isEvent(fields)) return [skip('importSkip.slackEvents')];

  const words = wordsOf(fields, around.lookups);
  const stored = filesOf(fields).filter((file) => !externalAddressOf(file));
  const filesByKey = new Map(
    stored.map((file, index) => toSourceFile(file, index, around.files)).map((file) => [file.key, file]),
  );
  if (!words.text.trim() && filesByKey.size === 0) return [skip('importSkip.empty')];

  const rootTime = timeOf(fields.thread_ts) ?? time;
  const editTime = timeOf(fieldsOf(fields.edited).ts);
  const { reactions, skips } = reactionsOf(fields, around.people);
  const message: SourceMessage = {
    key: String(time),
    at: inMilliseconds(time),
    authorKey: around.people.authorOf(fields),
    ...words,
    ...(rootTime !== time && {
      threadKey: String(rootTime),
      alsoInChannel: BROADCASTS.includes(textOf(fields.subtype)),
    }),
    editedAt: editTime && inMilliseconds(editTime),
    isPinned:
      [time, ...filesByKey.keys()].some((id) => conversation.pins.has(id)) ||
      idsOf(fields.pinned_to).includes(conversation.key),
    reactions,
    files: [...filesByKey.values()],
  };
  return [message, ...skips];
}

export async function* readMessages(
  conversation: Conversation,
  around: Surroundings,
): AsyncGenerator<(SourceMessage | Skip)[]> {
  for await (const items of conversation.days.inOrder()) {
    let run: (SourceMessage | Skip)[] = [];
    let beganAt = performance.now();
    for (const item of items) {
      for (const result of convert(item, conversation, around)) run.push(result);
      if (run.length < LONGEST_RUN && performance.now() - beganAt < SLICE) continue;
      yield run;
      await setImmediate();
      [run, beganAt] = [[], performance.now()];
    }
    yield run;
  }
}
