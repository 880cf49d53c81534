import { cutText } from '@/domain/text/clean';

const MARK = '> ';

/** Breaks a line at its last space that fits, or else between two characters. */
function wrap(line: string, room: number): string[] {
  const fitting = cutText(line, room);
  if (fitting === line) return [line];
  const end = fitting.lastIndexOf(' ') + 1 || fitting.length;
  return [line.slice(0, end), ...wrap(line.slice(end), room)];
}

/** The words as quotations of at most `room` characters each. No words give one empty quotation. */
export function quoteInParts(words: string, room: number): string[] {
  const lines = words === '' ? [] : words.split(/\r\n?|\n/).flatMap((line) => wrap(line, room - MARK.length));
  const parts: string[] = [];
  let [part, used] = ['', 0];
  for (const line of lines) {
    const quoted = line === '' ? MARK.trim() : MARK + line;
    const { length } = [...quoted];
    if (part !== '' && used + 1 + length > room) {
      parts.push(part);
      part = '';
    }
    [part, used] = part === '' ? [quoted, length] : [`${part}\n${quoted}`, used + 1 + length];
  }
  return [...parts, part];
}
