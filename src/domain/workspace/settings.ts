import * as z from 'zod/mini';
import { languageTags } from '../language/languages';
import { limits } from '../validation/limits';

interface Definition<Value> {
  accepts: (value: unknown) => boolean;
  fallback: Value;
}

function matches(pattern: RegExp, value: unknown): boolean {
  return typeof value === 'string' && pattern.test(value);
}

function toggle(fallback: boolean): Definition<boolean> {
  return { accepts: (value) => typeof value === 'boolean', fallback };
}

function choice<const Option extends string>(options: Option[], fallback: NoInfer<Option>): Definition<Option> {
  return { accepts: (value) => options.some((option) => option === value), fallback };
}

function timeOfDay(fallback: string): Definition<string> {
  return { accepts: (value) => matches(/^([01]\d|2[0-3]):[0-5]\d$/, value), fallback };
}

const profileField: Definition<string> = {
  accepts: (value) =>
    typeof value === 'string' && [...value].length <= limits.profileFieldCharacters && !/\p{Cc}/u.test(value),
  fallback: '',
};

const optionalColor: Definition<string | null> = {
  accepts: (value) => value === null || matches(/^#[\da-f]{6}$/, value),
  fallback: null,
};

/** Every leaf has its own key, so that nested values merge one by one like the rest. */
const definitions = {
  'general.language': choice(['auto', ...languageTags], 'auto'),
  'profile.job': profileField,
  'profile.site': profileField,
  'profile.phone': profileField,
  'notifications.enabled': toggle(true),
  'notifications.sound': toggle(true),
  'notifications.desktop': toggle(true),
  'notifications.mentions': toggle(true),
  'notifications.urgent': toggle(true),
  'notifications.threads': toggle(true),
  'notifications.directMessages': toggle(true),
  'notifications.channelMessages': toggle(true),
  'notifications.quietHoursEnabled': toggle(false),
  'notifications.quietHoursStart': timeOfDay('22:00'),
  'notifications.quietHoursEnd': timeOfDay('08:00'),
  'theme.colorScheme': choice(['light', 'dark', 'system'], 'system'),
  'theme.preset': choice(['waypost', 'harbor', 'ember', 'heather'], 'waypost'),
  'theme.customColors.accent': optionalColor,
  'theme.customColors.sidebar': optionalColor,
  'theme.fontSize': choice(['small', 'medium', 'large'], 'medium'),
  'theme.compactMode': toggle(false),
  'chat.enterToSend': toggle(true),
  'chat.showTimestamps': toggle(true),
  'chat.showReadReceipts': toggle(true),
  'chat.showTypingIndicators': toggle(true),
  'chat.messagePreview': toggle(true),
  'chat.linkPreviews': toggle(true),
  'chat.emojiSuggestions': toggle(true),
  'chat.spellCheck': toggle(true),
  'chat.timestampFormat': choice(['auto', '12h', '24h'], 'auto'),
  'privacy.showOnlineStatus': toggle(true),
  'privacy.showLastSeen': toggle(true),
  'privacy.showLocalTime': toggle(true),
  'privacy.showReadReceipts': toggle(true),
  'privacy.allowDirectMessages': choice(['everyone', 'contacts', 'none'], 'everyone'),
  'accessibility.reduceMotion': toggle(false),
  'accessibility.highContrast': toggle(false),
  'accessibility.screenReaderMode': toggle(false),
  'accessibility.keyboardShortcuts': toggle(true),
  'sync.onConflict': choice(['ask', 'newest', 'local', 'remote'], 'ask'),
};

export type SettingKey = keyof typeof definitions;
export type Settings = { [Key in SettingKey]: (typeof definitions)[Key]['fallback'] };

export const settingKeys = Object.keys(definitions) as SettingKey[];

/** Any well-formed key passes, so that settings from a newer release are kept. */
export const settingKeySchema = z.string().check(z.regex(/^[a-z]\w{0,39}(\.[a-z]\w{0,39}){1,3}$/));

export const settingValueSchema = z
  .unknown()
  .check(z.refine((value) => value !== undefined && JSON.stringify(value).length <= limits.settingValueCharacters));

function isSettingKey(key: string): key is SettingKey {
  return Object.hasOwn(definitions, key);
}

export function acceptsSetting(key: string, value: unknown): boolean {
  return !isSettingKey(key) || definitions[key].accepts(value);
}

export function defaultSetting(key: string): unknown {
  return isSettingKey(key) ? definitions[key].fallback : null;
}

/** Fills in defaults, also for a value that only a newer release understands. */
export function resolveSettings(stored: Record<string, { value: unknown }>): Settings {
  const entries = settingKeys.map((key) => {
    const value = stored[key]?.value;
    return [key, acceptsSetting(key, value) ? value : defaultSetting(key)];
  });
  return Object.fromEntries(entries) as Settings;
}
