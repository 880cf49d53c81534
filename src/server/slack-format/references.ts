import type { Mentioned } from '@/domain/messages/mentioned';
import { EVERYONE, mentionKey } from '@/domain/messages/mentions';
import { cleanName } from '@/domain/text/clean';
import { limits } from '@/domain/validation/limits';
import { withEmoji } from './emoji';
import type { Span } from './spans';

export interface Lookups {
  /** Whom one of Slack's ids means. The `id` that it gives goes into the message's mentions. */
  person: (slackId: string) => { id: string; name: string } | undefined;
  /** The name to show for a channel. Without one, the label that the message itself holds is shown. */
  channel: (slackId: string) => string | undefined;
  /** For text from another chat, which shows `:smile:` as it was typed. */
  keepsEmojiNames?: boolean;
}

/** Turns the people and channels that one message names into spans, and remembers whom it mentions. */
export class References {
  readonly #namesById = new Map<string, string>();
  readonly #takenKeys = new Set([EVERYONE]);
  #callsEveryone = false;
  #labels: Map<string, string> | undefined;

  /** `fallback` is the message's mrkdwn, which has the names of groups and channels that its blocks give only by id. */
  constructor(
    private readonly lookups: Lookups,
    private readonly fallback: string,
  ) {}

  get mentions(): Mentioned[] {
    const people = Array.from(this.#namesById, ([id, name]) => ({ name, userIds: [id] }));
    return this.#callsEveryone ? [{ name: EVERYONE, userIds: [] }, ...people] : people;
  }

  person(slackId: string, label: string, style: number): Span {
    const person = this.lookups.person(slackId);
    const name = person && (this.#namesById.get(person.id) ?? this.#pick(person));
    if (name) return { kind: 'mention', text: `@${name}`, style };
    return { kind: 'text', text: this.nameOf(`@${slackId}`, label), style };
  }

  channel(slackId: string, label: string, style: number): Span {
    return { kind: 'text', text: this.nameOf(`#${slackId}`, label), style };
  }

  /** The words for `@id` or `#id`, which mention nobody. */
  nameOf(target: string, label: string): string {
    const [sigil, slackId] = [target.charAt(0), target.slice(1)];
    const known = sigil === '@' ? this.lookups.person(slackId)?.name : this.lookups.channel(slackId);
    const unnamed = sigil === '@' ? slackId : 'private-channel';
    return sigil + (known ?? (label.replace(/^[@#]/, '') || (this.#labelOf(slackId) ?? unnamed)));
  }

  withEmoji(text: string): string {
    return this.lookups.keepsEmojiNames ? text : withEmoji(text);
  }

  group(slackId: string): string {
    return `@${this.#labelOf(slackId) ?? slackId}`;
  }

  everyone(style: number): Span {
    this.#callsEveryone = true;
    return { kind: 'mention', text: `@${EVERYONE}`, style };
  }

  #labelOf(slackId: string): string | undefined {
    this.#labels ??= new Map(
      Array.from(this.fallback.matchAll(/<(?:[@#]|!subteam\^)(\w+)\|@?([^<>]+)>/g), ([, id = '', label = '']) => [
        id,
        label,
      ]),
    );
    return this.#labels.get(slackId);
  }

  /** A mention is drawn under its person's own name, so the text can do without signs that would be read as markup. */
  #pick(person: { id: string; name: string }): string | undefined {
    if (this.#namesById.size >= limits.mentionsPerMessage - 1) return undefined;
    const plain = cleanName(person.name.replace(/[*~`[\]|]|:\/\/|(?<![a-z\d])_|_(?![a-z\d])/gi, ' ')) || '?';
    let name = plain;
    for (let count = 2; this.#takenKeys.has(mentionKey(name)); count++) name = `${plain} (${count})`;
    this.#takenKeys.add(mentionKey(name));
    this.#namesById.set(person.id, name);
    return name;
  }
}
