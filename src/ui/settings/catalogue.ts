import type { SettingKey, Settings } from '@/domain/settings';

type Control<Value> = [Value] extends [boolean]
  ? { control: 'switch' }
  : null extends Value
    ? { control: 'color' }
    : { control: 'select'; options: Record<Value & string, string> };

export type SettingDescription = {
  [Key in SettingKey]: { key: Key; label: string; hint?: string } & Control<Settings[Key]>;
}[SettingKey];

/** The settings page, in order and in plain words. */
export const sections: { title: string; settings: SettingDescription[] }[] = [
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
        hint: 'Your own, in place of the theme’s.',
        control: 'color',
      },
      { key: 'theme.customColors.sidebar', label: 'Sidebar color', control: 'color' },
      {
        key: 'theme.fontSize',
        label: 'Text size',
        control: 'select',
        options: { small: 'Small', medium: 'Medium', large: 'Large' },
      },
      { key: 'theme.compactMode', label: 'Compact messages', hint: 'Fits more on the screen.', control: 'switch' },
    ],
  },
  {
    title: 'Chat',
    settings: [
      {
        key: 'chat.enterToSend',
        label: 'Enter sends',
        hint: 'When off, Enter starts a new line and Ctrl+Enter or ⌘+Enter sends.',
        control: 'switch',
      },
      { key: 'chat.showTimestamps', label: 'Show times', control: 'switch' },
      {
        key: 'chat.timestampFormat',
        label: 'Clock',
        control: 'select',
        options: { '12h': '12-hour', '24h': '24-hour' },
      },
      { key: 'chat.showReadReceipts', label: 'Show who has read my messages', control: 'switch' },
      { key: 'chat.showTypingIndicators', label: 'Show who is typing', control: 'switch' },
      {
        key: 'chat.messagePreview',
        label: 'Preview messages',
        hint: 'Shows each channel’s latest message in the list.',
        control: 'switch',
      },
      { key: 'chat.spellCheck', label: 'Check spelling', control: 'switch' },
    ],
  },
  {
    title: 'Privacy',
    settings: [
      {
        key: 'privacy.showOnlineStatus',
        label: 'Let others see when I am online',
        hint: 'This includes when you are typing.',
        control: 'switch',
      },
      { key: 'privacy.showLastSeen', label: 'Let others see when I was last here', control: 'switch' },
      { key: 'privacy.showReadReceipts', label: 'Let others see what I have read', control: 'switch' },
    ],
  },
  {
    title: 'Accessibility',
    settings: [
      { key: 'accessibility.reduceMotion', label: 'Reduce motion', control: 'switch' },
      { key: 'accessibility.highContrast', label: 'High contrast', control: 'switch' },
      {
        key: 'accessibility.screenReaderMode',
        label: 'Screen reader mode',
        hint: 'Keeps all loaded messages in the page, each with its author and time.',
        control: 'switch',
      },
      {
        key: 'accessibility.keyboardShortcuts',
        label: 'Keyboard shortcuts',
        hint: 'Such as Up to edit your last message.',
        control: 'switch',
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
