import { isEveryone, type Mentioned } from '@/domain/messages/mentioned';
import { readAttachment } from './attachments';
import { pieceOf, readBlocks, rowOf } from './blocks';
import { fieldsOf, listOf, textOf, type Fields } from './json';
import { mrkdwnSpans, readMrkdwn } from './mrkdwn';
import { joinPieces, type JoinedPieces, type Piece } from './pieces';
import { References, type Lookups } from './references';

/** Slack's preview of a link in the text, as opposed to something that was posted or shared. */
function isLinkPreview(attachment: Fields): boolean {
  return Boolean(attachment.from_url ?? attachment.original_url ?? attachment.app_unfurl_url) && !attachment.is_share;
}

function bodyOf({ blocks, text, mrkdwn }: Fields, references: References): Piece[] {
  const pieces = readBlocks(blocks, references);
  if (pieces.length === 0)
    return mrkdwn === false
      ? rowOf('text', [mrkdwnSpans(textOf(text), references, false)])
      : pieceOf('text', readMrkdwn(textOf(text), references));
  // Beside blocks, the text is only for notifications. It still calls the channel.
  const callsUnseen = /<!(channel|here|everyone)[|>]/.test(textOf(text)) && !references.mentions.some(isEveryone);
  const call = callsUnseen ? rowOf('text', [[references.everyone(0)]]) : [];
  const card = pieces.some(({ role }) => role !== 'text' && role !== 'title') ? {} : undefined;
  return [...call, ...pieces.map((piece) => ({ ...piece, card }))];
}

export function readSlackMessage(message: unknown, lookups: Lookups): { pieces: Piece[]; mentions: Mentioned[] } {
  const fields = fieldsOf(message);
  const references = new References(lookups, textOf(fields.text));
  const body = bodyOf(fields, references);
  const attachments = listOf(fields.attachments).filter((each) => body.length === 0 || !isLinkPreview(each));
  const pieces = [...body, ...attachments.flatMap((each) => readAttachment(each, references))];
  return { pieces, mentions: references.mentions };
}

/**
 * The `text`, `blocks` and `attachments` of any JSON value, as one message of ours. Its text may be empty, or over the
 * limit. Its content points into the text, so it fits only a part that begins where the text does.
 */
export function formatSlackMessage(message: unknown, lookups: Lookups): JoinedPieces & { mentions: Mentioned[] } {
  const { pieces, mentions } = readSlackMessage(message, lookups);
  return { ...joinPieces(pieces), mentions };
}
