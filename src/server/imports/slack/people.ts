import { fieldsOf, textOf, type Fields } from '../../slack-format/json';
import type { SourcePerson } from '../source';

const SLACKBOT = 'USLACKBOT';
const ADDED_BOT = /\/services\/(B\w+)\|([^<>|]{1,80})>/;

function firstText(...values: unknown[]): string {
  return values.map((value) => textOf(value).trim()).find(Boolean) ?? '';
}

export function idsOf(value: unknown): string[] {
  return Array.isArray(value) ? [...new Set(value.map(textOf))].filter(Boolean) : [];
}

/** Everyone in the export's lists, and those whom only its messages name. */
export class People {
  readonly byKey = new Map<string, SourcePerson>();
  /** Bots' own ids differ from those of their accounts, if they have any. */
  readonly #accountsOfBots = new Map<string, string>();
  readonly #namesOfBots = new Map<string, string>();
  readonly #nameless = new Set<string>();

  /** Of a Grid's several entries for one person, the first counts. */
  addListed(user: Fields): void {
    const key = textOf(user.id);
    if (!key || this.byKey.has(key)) return;
    const profile = fieldsOf(user.profile);
    const isBot = Boolean(user.is_bot) || key === SLACKBOT;
    const isGuest = [user.is_restricted, user.is_ultra_restricted, user.is_stranger].some(Boolean);
    if (isBot && textOf(profile.bot_id)) this.#accountsOfBots.set(textOf(profile.bot_id), key);
    this.byKey.set(key, {
      key,
      name: firstText(profile.real_name, user.real_name, profile.display_name, user.name, key),
      kind: isBot ? 'bot' : isGuest ? 'guest' : 'person',
      email: firstText(profile.email) || undefined,
      job: firstText(profile.title) || undefined,
      isDeactivated: Boolean(user.deleted),
    });
  }

  /** Someone who is in no list belongs to another organisation or to none, so they come in deactivated. */
  meet(key: string, profile: Fields = {}): string {
    if (key === SLACKBOT) return this.#add({ key, name: 'Slackbot', kind: 'bot' });
    const name = firstText(profile.real_name, profile.display_name, profile.name);
    if (name && this.#nameless.delete(key)) this.byKey.delete(key);
    if (!name && !this.byKey.has(key)) this.#nameless.add(key);
    return this.#add({ key, name: name || `Slack ${key}`, kind: 'person', isDeactivated: true });
  }

  /** An old integration's posts have no name. Only the notice that it was added does. */
  learnFrom(event: Fields): void {
    const [, botId, name] = event.subtype === 'bot_add' ? (ADDED_BOT.exec(textOf(event.text)) ?? []) : [];
    if (botId && name) this.#namesOfBots.set(botId, name);
  }

  authorOf(message: Fields): string {
    const userId = firstText((message.subtype === 'file_comment' && fieldsOf(message.comment).user) || message.user);
    const botId = textOf(message.bot_id);
    const username = firstText(message.username);
    const isBot = botId !== '' || message.subtype === 'bot_message';
    if (userId && (!isBot || this.byKey.has(userId))) return this.meet(userId, fieldsOf(message.user_profile));
    const account = username ? undefined : this.#accountsOfBots.get(botId);
    if (account) return account;
    // One webhook may post under several names, which readers knew as several senders.
    const name = firstText(
      username,
      fieldsOf(message.bot_profile).name,
      this.#namesOfBots.get(botId),
      `Slack ${botId}`,
    );
    return this.#add({ key: `bot:${botId}:${username}`, name, kind: 'bot' });
  }

  #add(person: SourcePerson): string {
    if (!this.byKey.has(person.key)) this.byKey.set(person.key, person);
    return person.key;
  }
}
