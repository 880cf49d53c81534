import type { Mentioned } from '@/domain/messages/mentioned';
import { findMentions, NameIndex } from '@/domain/messages/mentions';
import { isolate, turnsDirection } from '@/domain/text/direction';
import type { Engine } from '@/engine/engine';
import { mentionablesOf, renamedMention } from './mentionables';

// In the timeline, a name that opens a line does not decide its direction. These make plain text agree with that.

type Names = Pick<Engine, 'view'>;

interface Written {
  text: string;
  mentions?: Mentioned[];
}

function replaceMentions({ text, mentions }: Written, engine: Names, replace: (shown: string) => string): string {
  if (!mentions?.length && !turnsDirection(text)) return text;
  const names = mentionablesOf(engine);
  return findMentions(text, '@', mentions ? NameIndex.of(mentions) : names.people).reduceRight(
    (whole, { start, end, target }) =>
      whole.slice(0, start) + replace(renamedMention(target, names) ?? text.slice(start, end)) + whole.slice(end),
    text,
  );
}

function directionOfFirstLetter(text: string): 'ltr' | 'rtl' | undefined {
  const [letter] = /\p{L}/u.exec(text) ?? [];
  return letter === undefined ? undefined : turnsDirection(letter) ? 'rtl' : 'ltr';
}

/** For a summary or an excerpt. Its mentions follow a rename too. */
export function withMentionsIsolated<Message extends Written>(message: Message, engine: Names): Message {
  const around = turnsDirection(message.text) ? 'rtl' : 'ltr';
  return { ...message, text: replaceMentions(message, engine, (shown) => isolate(shown, around)) };
}

/** For a field, whose text cannot be marked. With `auto`, each line has a direction of its own. */
export function directionOfDraft(text: string, engine: Names): 'ltr' | 'rtl' | 'auto' | undefined {
  // An empty field with `auto` is left to right, whatever its placeholder.
  if (text === '') return undefined;
  const direction = directionOfFirstLetter(replaceMentions({ text }, engine, () => ''));
  return direction && direction !== directionOfFirstLetter(text) ? direction : 'auto';
}
