import * as Popover from '@radix-ui/react-popover';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { VList, type VListHandle } from 'virtua';
import { useView } from '../engine-context';
import { hasFinePointer } from '../kit/focus';
import { Input } from '../kit/input';
import { t, translator } from '../language/translate';
import { closeOverlay } from '../overlays/overlay-host';
import { allEmoji, emojiGroups, nameOfEmoji, recentEmoji, rememberEmoji, searchEmoji, type Emoji } from './emoji-list';

const COLUMNS = 7;

interface Line {
  heading?: string;
  emoji: Emoji[];
}

function linesOf(query: string, accountId: string): Line[] {
  const sections: [string | undefined, Emoji[]][] = query.trim()
    ? [[undefined, searchEmoji(query)]]
    : [
        [t('emoji.recent'), recentEmoji(accountId)],
        ...Array.from(emojiGroups, ([group, name]): [string, Emoji[]] => [
          t(name),
          allEmoji().filter((emoji) => emoji.group === group),
        ]),
      ];
  return sections.flatMap(([heading, emoji]) =>
    Array.from({ length: Math.ceil(emoji.length / COLUMNS) }, (_, index) => ({
      heading: index === 0 ? heading : undefined,
      emoji: emoji.slice(index * COLUMNS, (index + 1) * COLUMNS),
    })),
  );
}

function Shortcode({ emoji: { emoji, codes } }: { emoji: Emoji }): ReactNode {
  return <bdi dir="ltr">{codes[0] ? `:${codes[0]}:` : emoji}</bdi>;
}

/** Focus stays in the search field. The arrow keys move through the grid, and Enter picks. */
export function EmojiPicker({ anchor, onPick }: { anchor: DOMRect; onPick: (emoji: string) => void }): ReactNode {
  const accountId = useView((view) => view.accountId);
  const id = useId();
  const list = useRef<VListHandle>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState({ line: 0, column: 0 });
  const lines = useMemo(() => linesOf(query, accountId), [query, accountId]);
  const activeEmoji = lines[active.line]?.emoji[active.column];

  const pick = ({ emoji }: Emoji): void => {
    rememberEmoji(accountId, emoji);
    closeOverlay();
    onPick(emoji);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const rightwards = translator().direction === 'rtl' ? -1 : 1;
    const [down, across] =
      { ArrowDown: [1, 0], ArrowUp: [-1, 0], ArrowRight: [0, rightwards], ArrowLeft: [0, -rightwards] }[event.key] ??
      [];
    if (event.key === 'Enter' && activeEmoji) pick(activeEmoji);
    else if (down === undefined || across === undefined) return;
    event.preventDefault();
    const line = Math.max(0, Math.min(lines.length - 1, active.line + (down ?? 0)));
    setActive({
      line,
      column: Math.max(0, Math.min((lines[line]?.emoji.length ?? 1) - 1, active.column + (across ?? 0))),
    });
    list.current?.scrollToIndex(line, { align: 'nearest' });
  };

  const renderLine = ({ heading, emoji: row }: Line, line: number): ReactElement => (
    <div key={line} className="px-1.5">
      {heading && (
        <p aria-hidden className="px-1.5 pt-2 pb-1 text-xs font-semibold text-ink-soft">
          {heading}
        </p>
      )}
      <div className="grid grid-cols-7">
        {row.map((emoji, column) => (
          <div
            key={emoji.emoji}
            id={`${id}-${line}-${column}`}
            role="option"
            // Without a name, a screen reader says the emoji in its own language.
            aria-label={nameOfEmoji(emoji)}
            aria-selected={line === active.line && column === active.column}
            onPointerMove={() => setActive({ line, column })}
            onClick={() => pick(emoji)}
            className="flex h-11 cursor-pointer items-center justify-center rounded-lg text-2xl select-none aria-selected:bg-ink/10"
          >
            {emoji.emoji}
          </div>
        ))}
      </div>
    </div>
  );

  return (
    <Popover.Root open onOpenChange={closeOverlay}>
      <Popover.Anchor virtualRef={useRef({ getBoundingClientRect: () => anchor })} />
      <Popover.Portal>
        <Popover.Content
          aria-label={t('emoji.title')}
          side="top"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          onOpenAutoFocus={(event) => hasFinePointer() || event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="z-50 flex h-[min(23rem,var(--radix-popper-available-height))] w-[min(21rem,100vw-1rem)] animate-appear flex-col rounded-xl border bg-raised shadow-float"
        >
          <div className="p-2 pb-1">
            <Input
              role="combobox"
              aria-expanded
              aria-label={t('emoji.search')}
              aria-controls={id}
              aria-activedescendant={activeEmoji && `${id}-${active.line}-${active.column}`}
              placeholder={t('emoji.search')}
              value={query}
              onChange={({ target }) => {
                setQuery(target.value);
                setActive({ line: 0, column: 0 });
                list.current?.scrollTo(0);
              }}
              onKeyDown={onKeyDown}
            />
          </div>
          <VList
            ref={list}
            id={id}
            role="listbox"
            aria-label={t('emoji.title')}
            tabIndex={0}
            data={lines}
            keepMounted={activeEmoji && [active.line]}
            className="min-h-0 flex-1"
          >
            {renderLine}
          </VList>
          <p className="truncate border-t px-3 py-1.5 text-xs text-ink-soft not-has-[*]:first-letter:uppercase">
            {activeEmoji ? (nameOfEmoji(activeEmoji) ?? <Shortcode emoji={activeEmoji} />) : t('emoji.noMatch')}
          </p>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
