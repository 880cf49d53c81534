import type { SettingKey, Settings } from '@/domain/workspace/settings';

type Control<Value> = [Value] extends [boolean]
  ? { control?: undefined }
  : null extends Value
    ? { control: 'color' }
    : string extends Value
      ? { control: 'time' }
      : { control: 'select'; options: Record<Value & string, string> };

export type SettingDescription = {
  [Key in SettingKey]: {
    key: Key;
    label: string;
    hint?: string;
    /** Says why the value, beside the other settings, has no effect. */
    warning?: (settings: Settings) => string | undefined;
  } & Control<Settings[Key]>;
}[SettingKey];

/** The settings page, in order and in plain words. A setting is a switch unless it names another control. */
export const sections: { title: string; settings: SettingDescription[] }[] = [
  {
    title: 'Notifications',
    settings: [
      { key: 'notifications.enabled', label: 'Notifications', hint: 'Do not disturb silences them too.' },
      {
        key: 'notifications.desktop',
        label: 'System notifications',
        hint: 'Each device needs Push notifications turned on, further down.',
      },
      { key: 'notifications.sound', label: 'Sound' },
      { key: 'notifications.mentions', label: 'Mentions', hint: 'Also in muted channels.' },
      { key: 'notifications.directMessages', label: 'Direct messages' },
      { key: 'notifications.channelMessages', label: 'Channel messages' },
      { key: 'notifications.quietHoursEnabled', label: 'Quiet hours', hint: 'In the time zone of each device.' },
      { key: 'notifications.quietHoursStart', label: 'Quiet from', control: 'time' },
      {
        key: 'notifications.quietHoursEnd',
        label: 'Quiet until',
        warning: (settings) =>
          settings['notifications.quietHoursStart'] === settings['notifications.quietHoursEnd']
            ? 'Quiet hours end as they begin, so nothing is silenced. For the whole day, use Do not disturb.'
            : undefined,
        control: 'time',
      },
    ],
  },
  {
    title: 'Appearance',
    settings: [
      {
        key: 'theme.colorScheme',
        label: 'Color scheme',
        control: 'select',
        options: { system: 'System', light: 'Light', dark: 'Dark' },
      },
      {
        key: 'theme.preset',
        label: 'Theme',
        control: 'select',
        options: { waypost: 'Waypost', harbor: 'Harbor', ember: 'Ember', heather: 'Heather' },
      },
      {
        key: 'theme.customColors.accent',
        label: 'Accent color',
        hint: 'Your own, adjusted if it would not show.',
        control: 'color',
      },
      { key: 'theme.customColors.sidebar', label: 'Sidebar color', control: 'color' },
      {
        key: 'theme.fontSize',
        label: 'Text size',
        control: 'select',
        options: { small: 'Small', medium: 'Medium', large: 'Large' },
      },
      { key: 'theme.compactMode', label: 'Compact messages', hint: 'Fits more on the screen.' },
    ],
  },
  {
    title: 'Chat',
    settings: [
      {
        key: 'chat.enterToSend',
        label: 'Enter sends',
        hint: 'When off, Enter starts a new line and Ctrl+Enter or ⌘+Enter sends. On a touch keyboard it always starts a new line.',
      },
      { key: 'chat.showTimestamps', label: 'Show times' },
      {
        key: 'chat.timestampFormat',
        label: 'Clock',
        control: 'select',
        options: { '12h': '12-hour', '24h': '24-hour' },
      },
      { key: 'chat.showReadReceipts', label: 'Show who has read my messages' },
      { key: 'chat.showTypingIndicators', label: 'Show who is typing' },
      {
        key: 'chat.messagePreview',
        label: 'Preview messages',
        hint: 'Shows each channel’s latest message in the list, and a message’s text in its notification.',
      },
      { key: 'chat.linkPreviews', label: 'Preview links' },
      { key: 'chat.emojiSuggestions', label: 'Suggest emoji', hint: 'After a colon, as in :anchor:' },
      { key: 'chat.spellCheck', label: 'Check spelling' },
    ],
  },
  {
    title: 'Privacy',
    settings: [
      {
        key: 'privacy.showOnlineStatus',
        label: 'Let others see when I am online',
        hint: 'This includes when you are typing.',
      },
      { key: 'privacy.showLastSeen', label: 'Let others see when I was last here' },
      { key: 'privacy.showReadReceipts', label: 'Let others see what I have read' },
      {
        key: 'privacy.allowDirectMessages',
        label: 'Who can message me directly',
        hint: 'Contacts are people you have written to directly.',
        control: 'select',
        options: { everyone: 'Everyone', contacts: 'Contacts', none: 'Nobody' },
      },
    ],
  },
  {
    title: 'Accessibility',
    settings: [
      { key: 'accessibility.reduceMotion', label: 'Reduce motion' },
      { key: 'accessibility.highContrast', label: 'High contrast' },
      {
        key: 'accessibility.screenReaderMode',
        label: 'Screen reader mode',
        hint: 'Keeps all loaded messages in the page, each with its author and time, and announces new ones in every channel.',
      },
      {
        key: 'accessibility.keyboardShortcuts',
        label: 'Keyboard shortcuts',
        hint: 'Such as Up to edit your last message.',
      },
    ],
  },
  {
    title: 'Sync',
    settings: [
      {
        key: 'sync.onConflict',
        label: 'When two devices clash',
        hint: 'Only changes that cannot be merged count. The losing version is kept in the outbox for 7 days.',
        control: 'select',
        options: { ask: 'Ask me', newest: 'Newest wins', local: 'This device wins', remote: 'The server wins' },
      },
    ],
  },
];

function findSetting(key: string): SettingDescription | undefined {
  return sections.flatMap(({ settings }) => settings).find((setting) => setting.key === key);
}

export function labelOfSetting(key: string): string {
  return findSetting(key)?.label ?? 'Another setting';
}

export function labelOfValue(key: string, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (typeof value !== 'string') return 'Default';
  const setting = findSetting(key);
  return (setting?.control === 'select' && (setting.options as Record<string, string>)[value]) || value;
}

export function describeSetting(key: string, value: unknown): string {
  return `${labelOfSetting(key)}: ${labelOfValue(key, value)}`;
}
