import { findMentions } from '@/domain/messages/mentions';
import { isolate, turnsDirection } from '@/domain/text/direction';
import type { Engine } from '@/engine/engine';
import { mentionablesOf } from './mentionables';

// In the timeline, a name that opens a line does not decide its direction. These make plain text agree with that.

type Names = Pick<Engine, 'view'>;

function replaceMentions(text: string, engine: Names, replace: (typed: string) => string): string {
  if (!turnsDirection(text)) return text;
  return findMentions(text, '@', mentionablesOf(engine).people).reduceRight(
    (whole, { start, end }) => whole.slice(0, start) + replace(text.slice(start, end)) + whole.slice(end),
    text,
  );
}

function directionOfFirstLetter(text: string): 'ltr' | 'rtl' | undefined {
  const [letter] = /\p{L}/u.exec(text) ?? [];
  return letter === undefined ? undefined : turnsDirection(letter) ? 'rtl' : 'ltr';
}

/** For a summary or an excerpt. */
export function withMentionsIsolated<Message extends { text: string }>(message: Message, engine: Names): Message {
  return { ...message, text: replaceMentions(message.text, engine, (typed) => isolate(typed, 'rtl')) };
}

/** For a field, whose text cannot be marked. With `auto`, each line has a direction of its own. */
export function directionOfDraft(text: string, engine: Names): 'ltr' | 'rtl' | 'auto' | undefined {
  // An empty field with `auto` is left to right, whatever its placeholder.
  if (text === '') return undefined;
  const direction = directionOfFirstLetter(replaceMentions(text, engine, () => ''));
  return direction && direction !== directionOfFirstLetter(text) ? direction : 'auto';
}
