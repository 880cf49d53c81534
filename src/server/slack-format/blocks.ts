import { withEmoji } from './emoji';
import { fieldsOf, listOf, textOf, type Fields } from './json';
import { mrkdwnSpans, readMrkdwn } from './mrkdwn';
import type { Piece } from './pieces';
import type { References } from './references';
import { readRichText } from './rich-text';
import { linkSpans, textSpans, type Passage, type Span } from './spans';
import { writePassages } from './write-passages';

export function pieceOf(role: Piece['role'], passages: Passage[]): Piece[] {
  const text = writePassages(passages);
  return text ? [{ role, text }] : [];
}

/** A row of short things, such as buttons. */
export function rowOf(role: Piece['role'], items: Span[][]): Piece[] {
  const shown = items.filter((spans) => spans.some(({ text }) => text.trim() !== ''));
  const spans = shown.flatMap((item, index) => (index > 0 ? [...textSpans(' · '), ...item] : item));
  return pieceOf(role, [{ kind: 'paragraph', spans }]);
}

/** The words of a text object, or of a string in its place. */
function wordsOf(value: unknown): string {
  return textOf(fieldsOf(value).text ?? value);
}

/** A button without an address calls back to an app in Slack, and can do nothing here. */
export function buttonsOf(elements: Fields[]): Piece[] {
  const links = elements.map(({ url, text }) => linkSpans(textOf(url), withEmoji(wordsOf(text))));
  return rowOf(
    'buttons',
    links.filter((spans) => spans.some(({ kind }) => kind === 'link')),
  );
}

function passagesOf(value: unknown, references: References): Passage[] {
  const text = wordsOf(value);
  return fieldsOf(value).type === 'plain_text'
    ? [{ kind: 'paragraph', spans: textSpans(withEmoji(text)) }]
    : readMrkdwn(text, references);
}

function blockPieces(block: Fields, references: References): Piece[] {
  switch (block.type) {
    case 'rich_text':
      return pieceOf('text', readRichText(block, references));
    case 'header':
      return pieceOf('title', [{ kind: 'heading', spans: textSpans(withEmoji(wordsOf(block.text))) }]);
    case 'markdown':
      return pieceOf('text', [{ kind: 'markdown', text: textOf(block.text) }]);
    case 'context':
      return rowOf(
        'note',
        listOf(block.elements).map(({ type, text }) => mrkdwnSpans(textOf(text), references, type !== 'plain_text')),
      );
    case 'actions':
      return buttonsOf(listOf(block.elements));
    case 'image':
    case 'video': {
      // A link, since nothing that a message names is fetched.
      const address = textOf(block.title_url ?? block.video_url ?? block.image_url);
      return rowOf('text', [linkSpans(address, wordsOf(block.title) || textOf(block.alt_text))]);
    }
    case 'table': {
      const rows = Array.isArray(block.rows) ? block.rows.map(listOf) : [];
      const cellOf = (cell: Fields): Span[] => [
        ...textSpans(textOf(cell.text)),
        ...readRichText(cell, references).flatMap((passage) =>
          'spans' in passage ? passage.spans : textSpans(passage.text),
        ),
      ];
      const text = rows
        .flatMap((cells) => rowOf('text', cells.map(cellOf)))
        .map((row) => row.text)
        .join('\n');
      return text ? [{ role: 'text', text }] : [];
    }
    default:
      return [
        ...pieceOf('text', passagesOf(block.text, references)),
        ...listOf(block.fields).flatMap((field) => pieceOf('field', passagesOf(field, references))),
        ...buttonsOf([fieldsOf(block.accessory)]),
      ];
  }
}

/** A block of an unknown type is read as a section, and so shows any text that it has. */
export function readBlocks(blocks: unknown, references: References): Piece[] {
  return listOf(blocks).flatMap((block) => blockPieces(block, references));
}
