import { createHash } from 'node:crypto';
import type { Post } from './posts';
import type { Stamp } from './stamps';

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest().toString('base64url', 0, 12);
}

/**
 * Gives each post a key that it has in every export of its chat: its minute, its words, and how many equal ones came
 * before. It leaves out what differs between exports: the order of the date's parts, the seconds, the names under
 * which contacts are saved, and whether files were included.
 */
export class MessageKeys {
  readonly #counts = new Map<string, number>();

  next({ date, secondOfDay }: Stamp, { text, fileName }: Post): string {
    const day = date.map((part) => Number(part) % 100).sort((first, second) => first - second);
    const words = fileName ? '' : text.replace(/@\u2068[^\u2069\n]{1,120}\u2069|@\d+/g, '@').replace(/\s+/g, ' ');
    const digest = digestOf(`${day.join()} ${Math.floor(secondOfDay / 60)} ${words}`);
    const count = (this.#counts.get(digest) ?? 0) + 1;
    this.#counts.set(digest, count);
    return `${digest}-${count}`;
  }
}
