import { charactersOf } from '@/domain/text/clean';

/** ß has no capital of one letter. */
function capitalOf(character: string): string {
  const capital = character.toUpperCase();
  return capital.length === character.length ? capital : character;
}

export function initialsOf(name: string): string {
  const initials = name
    .split(' ')
    .flatMap((word) => charactersOf(word).find((character) => /[\p{L}\p{N}]/u.test(character)) ?? []);
  // Two Arabic letters would join into a word.
  const count = /[\u0600-\u06ff]/.test(name) ? 1 : 2;
  return initials.slice(0, count).map(capitalOf).join('') || (charactersOf(name)[0] ?? '');
}
