import { limits } from '@/domain/validation/limits';
import { splitText } from '../messages/split-text';
import { joinPieces, type JoinedPieces, type Piece } from '../slack-format/pieces';

// So many pieces fit a message's content even if each has a card of its own.
const MOST_PIECES = 34;
const SEPARATOR_LENGTH = 2;

/** As few messages as the limits allow. A card that is split goes on in the next message, in its colour. */
export function messagesOf(pieces: Piece[], sender: string | undefined): JoinedPieces[] {
  const groups: Piece[][] = [];
  let room = 0;
  for (const whole of pieces)
    for (const text of splitText(whole.text)) {
      const last = groups.at(-1) ?? [];
      // A label goes with its field.
      const isFull = last.length >= MOST_PIECES - Number(whole.role === 'label');
      if (text.length > room || isFull) {
        groups.push([]);
        room = limits.messageCharacters;
      }
      groups.at(-1)?.push({ ...whole, text });
      room -= text.length + SEPARATOR_LENGTH;
    }
  return groups.map((group) => joinPieces(group, sender));
}
