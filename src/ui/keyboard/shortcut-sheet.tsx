import type { ReactNode } from 'react';
import { formatShortcuts } from '../composer/formats';
import { useSetting } from '../engine-context';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';

export function ShortcutSheet(): ReactNode {
  const [command, alt] = /Mac|iP/.test(navigator.userAgent) ? ['⌘', '⌥'] : [t('keyboard.ctrl'), t('keyboard.alt')];
  const enterToSend = useSetting('chat.enterToSend');
  const shortcuts: [string, string[]][] = [
    [t('keyboard.goToAny'), [command, 'K']],
    [t('keyboard.search'), [command, t('keyboard.shift'), 'F']],
    [t('inbox.title'), [command, t('keyboard.shift'), 'M']],
    [t('keyboard.nextMention'), [alt, t('keyboard.shift'), 'M']],
    [t('keyboard.nextUnread'), [alt, t('keyboard.shift'), '↓']],
    [t('action.send'), enterToSend ? [t('keyboard.enter')] : [command, t('keyboard.enter')]],
    [t('keyboard.newLine'), enterToSend ? [t('keyboard.shift'), t('keyboard.enter')] : [t('keyboard.enter')]],
    ...formatShortcuts(),
    [t('keyboard.editLast'), ['↑']],
    [t('keyboard.move'), ['↑', '↓']],
    [t('keyboard.reachActions'), [t('keyboard.tab')]],
    [t('keyboard.close'), [t('keyboard.escape')]],
    [t('keyboard.thisList'), [command, '/']],
  ];
  return (
    <Dialog
      frame="wide"
      title={t('keyboard.title')}
      description={useSetting('accessibility.keyboardShortcuts') ? undefined : t('keyboard.off')}
    >
      {/* It takes the focus, so that the arrow keys scroll it. */}
      <dl tabIndex={0} className="gap-8 text-sm md:columns-2">
        {shortcuts.map(([action, keys]) => (
          <div key={action} className="flex break-inside-avoid items-center justify-between gap-4 border-b py-2">
            <dt>{action}</dt>
            <dd dir="ltr" className="flex gap-1">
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
