import type { Alert, AlertCard, AlertPart } from '@/domain/messages/alerts';
import { limits } from '@/domain/validation/limits';

export type CardLook = Omit<AlertCard, 'parts'>;

/** Markdown with one role. Pieces with the same `card` object are drawn together. */
export interface Piece {
  role: AlertPart['role'];
  text: string;
  card?: CardLook;
}

export interface JoinedPieces {
  text: string;
  content?: Alert;
}

function separatorOf(before: Piece, { role, text }: Piece): string {
  if (before.role !== 'label' || !/field$/i.test(role)) return '\n\n';
  if (/^[>#-]|\n/.test(text)) return '\n';
  return /:\W*$/.test(before.text.slice(-8)) ? ' ' : ': ';
}

/** One message's text and content. Cards for which the content has no room stay ordinary text. */
export function joinPieces(pieces: Piece[], sender?: string): JoinedPieces {
  const content: Alert = { type: 'alert', version: 1, ...(sender && { sender }), cards: [] };
  let room = limits.contentCharacters - JSON.stringify(content).length;
  let text = '';
  let last: Piece | undefined;
  for (const piece of pieces) {
    if (last) text += separatorOf(last, piece);
    const part = { role: piece.role, start: text.length, end: text.length + piece.text.length };
    text += piece.text;
    if (piece.card) {
      const card = piece.card === last?.card ? undefined : { ...piece.card, parts: [part] };
      room -= JSON.stringify(card ?? part).length + 1;
      if (room >= 0 && card) content.cards.push(card);
      else if (room >= 0) content.cards.at(-1)?.parts.push(part);
    }
    last = piece;
  }
  return sender || content.cards.length > 0 ? { text, content } : { text };
}
