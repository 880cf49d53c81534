import { fieldsOf, textOf, type Fields } from '../../slack-format/json';
import type { SourcePerson } from '../source';

const SLACKBOT = 'USLACKBOT';
const ADDED_BOT = /\/services\/(B\w+)\|([^<>|]{1,80})>/;

function firstText(...values: unknown[]): string {
  return values.map((value) => textOf(value).trim()).find(Boolean) ?? '';
}

/** One webhook may post under several names, which readers knew as several senders. */
function botKeyOf(botId: string, username: string): string {
  return `bot:${botId}:${username}`;
}

export function idsOf(value: unknown): string[] {
  return Array.isArray(value) ? [...new Set(value.map(textOf))].filter(Boolean) : [];
}

/** Everyone in the export's lists, and those whom only its messages name. */
export class People {
  readonly byKey = new Map<string, SourcePerson>();
  /** Bots' own ids differ from those of their accounts, if they have any. */
  readonly #accountsOfBots = new Map<string, string>();
  readonly #listed = new Set<string>();
  readonly #nameless = new Set<string>();

  /** Of a Grid's several entries for one person, the first counts. */
  addListed(user: Fields): void {
    const key = textOf(user.id);
    if (!key || this.byKey.has(key)) return;
    this.#listed.add(key);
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
    if (key === SLACKBOT) return this.#add({ key, name: 'Slackbot', kind: 'bot' }, key);
    const name = firstText(profile.real_name, profile.display_name, profile.name);
    return this.#add({ key, name, kind: 'person', isDeactivated: true }, key);
  }

  /** An old integration's posts have no name. Only the notice that it was added does. */
  learnFrom(event: Fields): void {
    const [, botId, name] = event.subtype === 'bot_add' ? (ADDED_BOT.exec(textOf(event.text)) ?? []) : [];
    if (botId && name) this.#add({ key: botKeyOf(botId, ''), name, kind: 'bot' }, botId);
  }

  authorOf(message: Fields): string {
    const userId = firstText(message.subtype === 'file_comment' ? fieldsOf(message.comment).user : '', message.user);
    const botId = textOf(message.bot_id);
    const username = firstText(message.username);
    const isBot = botId !== '' || message.subtype === 'bot_message';
    if (userId && (!isBot || userId === SLACKBOT || this.#listed.has(userId))) {
      return this.meet(userId, fieldsOf(message.user_profile));
    }
    const account = username ? undefined : this.#accountsOfBots.get(botId);
    const name = firstText(username, fieldsOf(message.bot_profile).name);
    return account ?? this.#add({ key: botKeyOf(botId, username), name, kind: 'bot' }, botId);
  }

  /** Until some message gives a name, Slack's id stands in for it. */
  #add(person: SourcePerson, slackId: string): string {
    const { key, name } = person;
    const known = this.byKey.get(key);
    if (!known) this.byKey.set(key, { ...person, name: name || `Slack ${slackId}`.trim() });
    if (!known && !name) this.#nameless.add(key);
    if (known && name && this.#nameless.delete(key)) known.name = name;
    return key;
  }
}
