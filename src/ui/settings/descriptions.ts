import { languages } from '@/domain/language/languages';
import type { PlainKey } from '@/domain/language/phrase';
import type { SettingKey, Settings } from '@/domain/workspace/settings';
import { t } from '../language/translate';

type Control<Value> = [Value] extends [boolean]
  ? { control?: undefined }
  : null extends Value
    ? { control: 'color' }
    : string extends Value
      ? { control: 'time' | 'text' | 'tel' }
      : { control: 'select'; options: Record<Value & string, PlainKey> | (() => Record<string, string>) };

export type SettingDescription = {
  [Key in SettingKey]: {
    key: Key;
    label: PlainKey;
    hint?: PlainKey;
    /** Says why the value, beside the other settings, has no effect. */
    warning?: (settings: Settings) => string | undefined;
  } & Control<Settings[Key]>;
}[SettingKey];

/** Each under its own name, for someone who cannot read the present one. */
function languageOptions(): Record<string, string> {
  const options = Object.entries(languages).map(([tag, { name }]): [string, string] => [
    tag,
    tag === 'en' ? name : t('settings.modelTranslated', { language: name }),
  ]);
  return { auto: t('settings.automatic'), ...Object.fromEntries(options) };
}

export const profileSettings: SettingDescription[] = [
  { key: 'profile.job', label: 'profile.job', control: 'text' },
  { key: 'profile.site', label: 'profile.site', control: 'text' },
  { key: 'profile.phone', label: 'profile.phone', control: 'tel' },
];

/** The settings page, in order and in plain words. A setting is a switch unless it names another control. */
export const sections: { title: PlainKey; settings: SettingDescription[] }[] = [
  {
    title: 'settings.language',
    settings: [
      {
        key: 'general.language',
        label: 'settings.language',
        hint: 'settings.languageHint',
        control: 'select',
        options: languageOptions,
      },
    ],
  },
  {
    title: 'settings.notifications',
    settings: [
      { key: 'notifications.enabled', label: 'settings.notifications', hint: 'settings.notificationsHint' },
      {
        key: 'notifications.desktop',
        label: 'settings.systemNotifications',
        hint: 'settings.systemNotificationsHint',
      },
      { key: 'notifications.sound', label: 'settings.sound' },
      { key: 'notifications.mentions', label: 'settings.mentions', hint: 'settings.mentionsHint' },
      { key: 'notifications.threads', label: 'settings.threads' },
      { key: 'notifications.directMessages', label: 'sidebar.directMessages' },
      { key: 'notifications.channelMessages', label: 'settings.channelMessages' },
      { key: 'notifications.urgent', label: 'settings.urgent', hint: 'settings.urgentHint' },
      { key: 'notifications.quietHoursEnabled', label: 'settings.quietHours', hint: 'settings.quietHoursHint' },
      { key: 'notifications.quietHoursStart', label: 'settings.quietFrom', control: 'time' },
      {
        key: 'notifications.quietHoursEnd',
        label: 'settings.quietUntil',
        warning: (settings) =>
          settings['notifications.quietHoursStart'] === settings['notifications.quietHoursEnd']
            ? t('settings.quietNever')
            : undefined,
        control: 'time',
      },
    ],
  },
  {
    title: 'settings.appearance',
    settings: [
      {
        key: 'theme.colorScheme',
        label: 'settings.colorScheme',
        control: 'select',
        options: { system: 'settings.schemeSystem', light: 'settings.schemeLight', dark: 'settings.schemeDark' },
      },
      {
        key: 'theme.preset',
        label: 'settings.theme',
        control: 'select',
        options: {
          waypost: 'settings.themeWaypost',
          harbor: 'settings.themeHarbor',
          ember: 'settings.themeEmber',
          heather: 'settings.themeHeather',
        },
      },
      {
        key: 'theme.customColors.accent',
        label: 'settings.accent',
        hint: 'settings.accentHint',
        control: 'color',
      },
      { key: 'theme.customColors.sidebar', label: 'settings.sidebarColor', control: 'color' },
      {
        key: 'theme.fontSize',
        label: 'settings.textSize',
        control: 'select',
        options: { small: 'settings.sizeSmall', medium: 'settings.sizeMedium', large: 'settings.sizeLarge' },
      },
      { key: 'theme.compactMode', label: 'settings.compact', hint: 'settings.compactHint' },
    ],
  },
  {
    title: 'settings.chat',
    settings: [
      {
        key: 'chat.enterToSend',
        label: 'settings.enterSends',
        hint: 'settings.enterSendsHint',
      },
      { key: 'chat.showTimestamps', label: 'settings.showTimes' },
      {
        key: 'chat.timestampFormat',
        label: 'settings.clock',
        control: 'select',
        options: { auto: 'settings.automatic', '12h': 'settings.clock12', '24h': 'settings.clock24' },
      },
      { key: 'chat.showReadReceipts', label: 'settings.showReaders' },
      { key: 'chat.showTypingIndicators', label: 'settings.showTyping' },
      {
        key: 'chat.messagePreview',
        label: 'settings.previewMessages',
        hint: 'settings.previewMessagesHint',
      },
      { key: 'chat.linkPreviews', label: 'settings.previewLinks' },
      { key: 'chat.emojiSuggestions', label: 'settings.suggestEmoji', hint: 'settings.suggestEmojiHint' },
      { key: 'chat.spellCheck', label: 'settings.spellCheck' },
    ],
  },
  {
    title: 'settings.privacy',
    settings: [
      {
        key: 'privacy.showOnlineStatus',
        label: 'settings.shareOnline',
        hint: 'settings.shareOnlineHint',
      },
      { key: 'privacy.showLastSeen', label: 'settings.shareLastSeen', hint: 'settings.shareLastSeenHint' },
      { key: 'privacy.showLocalTime', label: 'settings.shareLocalTime', hint: 'settings.shareLocalTimeHint' },
      { key: 'privacy.showReadReceipts', label: 'settings.shareRead' },
      {
        key: 'privacy.allowDirectMessages',
        label: 'settings.whoCanWrite',
        hint: 'settings.whoCanWriteHint',
        control: 'select',
        options: { everyone: 'settings.everyone', contacts: 'settings.contacts', none: 'settings.nobody' },
      },
    ],
  },
  {
    title: 'settings.accessibility',
    settings: [
      { key: 'accessibility.reduceMotion', label: 'settings.reduceMotion' },
      { key: 'accessibility.highContrast', label: 'settings.highContrast' },
      {
        key: 'accessibility.screenReaderMode',
        label: 'settings.screenReader',
        hint: 'settings.screenReaderHint',
      },
      {
        key: 'accessibility.keyboardShortcuts',
        label: 'keyboard.title',
        hint: 'settings.shortcutsHint',
      },
    ],
  },
  {
    title: 'settings.sync',
    settings: [
      {
        key: 'sync.onConflict',
        label: 'settings.onConflict',
        hint: 'settings.onConflictHint',
        control: 'select',
        options: {
          ask: 'settings.conflictAsk',
          newest: 'settings.conflictNewest',
          local: 'settings.conflictLocal',
          remote: 'settings.conflictRemote',
        },
      },
    ],
  },
];

export function optionsOf({ options }: SettingDescription & { control: 'select' }): Record<string, string> {
  if (typeof options === 'function') return options();
  return Object.fromEntries(Object.entries<PlainKey>(options).map(([value, label]) => [value, t(label)]));
}

function findSetting(key: string): SettingDescription | undefined {
  return [...profileSettings, ...sections.flatMap(({ settings }) => settings)].find((setting) => setting.key === key);
}

export function labelOfSetting(key: string): string {
  return t(findSetting(key)?.label ?? 'settings.unknown');
}

export function labelOfValue(key: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? t('settings.on') : t('settings.off');
  if (typeof value !== 'string') return t('settings.default');
  if (value === '') return t('settings.empty');
  const setting = findSetting(key);
  return (setting?.control === 'select' && optionsOf(setting)[value]) || value;
}

export function describeSetting(key: string, value: unknown): string {
  return t('format.labelled', { label: labelOfSetting(key), value: labelOfValue(key, value) });
}
