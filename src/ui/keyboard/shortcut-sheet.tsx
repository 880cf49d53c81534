import type { ReactNode } from 'react';
import { useSetting } from '../engine-context';
import { Dialog } from '../overlays/dialog';

export function ShortcutSheet(): ReactNode {
  const [command, alt] = /Mac|iP/.test(navigator.userAgent) ? ['⌘', '⌥'] : ['Ctrl', 'Alt'];
  const enterToSend = useSetting('chat.enterToSend');
  const shortcuts: [string, string[]][] = [
    ['Go to a channel or person', [command, 'K']],
    ['Search', [command, 'Shift', 'F']],
    ['Next unread', [alt, 'Shift', '↓']],
    ['Send', enterToSend ? ['Enter'] : [command, 'Enter']],
    ['New line', enterToSend ? ['Shift', 'Enter'] : ['Enter']],
    ['Edit your last message', ['↑']],
    ['Move through the messages', ['↑', '↓']],
    ['Reach a message’s actions', ['Tab']],
    ['Close or cancel', ['Esc']],
    ['This list', [command, '/']],
  ];
  return (
    <Dialog
      title="Keyboard shortcuts"
      description={useSetting('accessibility.keyboardShortcuts') ? undefined : 'Shortcuts are turned off in Settings.'}
    >
      <dl className="divide-y text-sm">
        {shortcuts.map(([action, keys]) => (
          <div key={action} className="flex items-center justify-between gap-4 py-2">
            <dt>{action}</dt>
            <dd className="flex gap-1">
              {keys.map((key) => (
                <kbd
                  key={key}
                  className="min-w-6 rounded-md border border-line-strong px-1.5 text-center font-sans text-xs leading-6"
                >
                  {key}
                </kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
