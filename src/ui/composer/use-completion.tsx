import {
  useEffect,
  useId,
  useState,
  type AriaAttributes,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Mentioned } from '@/domain/messages/mentioned';
import { useHasRight } from '../channels/rights';
import { useEngine } from '../engine-context';
import { replaceText } from '../kit/replace-text';
import { t } from '../language/translate';
import { deferred, loadDeferred } from '../overlays/load-deferred';
import { Avatar } from '../people/avatar';
import { pickPerson } from './picks';
import { completionFor, type Completion, type Suggestion } from './suggestions';

interface Completing {
  list: ReactNode;
  ariaProps: AriaAttributes;
  /** To be called after each input. */
  update: (field: HTMLTextAreaElement) => void;
  close: () => void;
  /** Returns whether the list of suggestions used the key. */
  handleKey: (event: KeyboardEvent) => boolean;
}

interface Mentioning {
  /** Whom the names in the text mean, where that was chosen from the list. */
  picks: Mentioned[];
  /** Called after the name has gone into the field. */
  onPicks: (picks: Mentioned[]) => void;
  /** The text is a reply that the channel will not show. */
  staysInThread: boolean;
}

/** Completes `@person`, `#channel` and `:emoji:` at the caret. */
export function useCompletion(
  channelId: string,
  textarea: RefObject<HTMLTextAreaElement | null>,
  { picks, onPicks, staysInThread }: Mentioning,
): Completing {
  const { view } = useEngine();
  const mayCallEveryone = useHasRight(channelId, 'everyone') || staysInThread;
  const id = useId();
  const [completion, setCompletion] = useState<Completion | null>(null);
  const [active, setActive] = useState(0);
  const close = (): void => setCompletion(null);
  const activeId = `${id}-${active}`;
  useEffect(
    () => void (completion && document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' })),
    [completion, activeId],
  );

  const pick = (suggestion: Suggestion | undefined): void => {
    const field = textarea.current;
    if (completion && suggestion && field) {
      const person = view.get().people.get(suggestion.userId ?? '');
      const rest = field.value.slice(0, completion.start) + field.value.slice(field.selectionEnd);
      const picked = person && pickPerson(person, rest, picks);
      replaceText(field, completion.start, picked ? `@${picked.name} ` : suggestion.insert);
      if (picked) onPicks(picked.picks);
    }
    close();
  };

  const update = (field: HTMLTextAreaElement): void => {
    const { value, selectionStart } = field;
    const beforeCaret = value.slice(0, selectionStart);
    // Just after a start, the emoji are still on their way. If they fail to load, the workspace says so.
    if (!deferred.get() && /(?<!\S):[^\s:]+:?$/.test(beforeCaret))
      loadDeferred().then(
        () => field.value === value && field.matches(':focus') && update(field),
        () => undefined,
      );
    const [typedOut, code] = /(?<!\S):([\w+-]{1,40}):$/.exec(beforeCaret.slice(-50)) ?? [];
    const emoji =
      code &&
      view.get().settings['chat.emojiSuggestions'] &&
      deferred
        .get()
        ?.searchEmoji(code)
        .find(({ codes }) => codes.includes(code));
    if (emoji && typedOut) replaceText(field, selectionStart - typedOut.length, emoji.emoji);
    const text = { before: beforeCaret, after: value.slice(selectionStart) };
    setCompletion(completionFor(view.get(), { channelId, staysInThread, mayCallEveryone }, text, deferred.get()));
    setActive(0);
  };

  const handleKey = ({ key, shiftKey, altKey }: KeyboardEvent): boolean => {
    if (!completion || shiftKey || altKey) return false;
    const { suggestions } = completion;
    if (key === 'Enter' && completion.isTypedOut && active === 0) return (close(), false);
    if (key === 'Enter' || key === 'Tab') pick(suggestions[active]);
    else if (key === 'ArrowDown' || key === 'ArrowUp')
      setActive((active + (key === 'ArrowUp' ? suggestions.length - 1 : 1)) % suggestions.length);
    else if (key === 'Escape') close();
    else if (/^(Arrow|Home|End)/.test(key)) return (close(), false);
    else return false;
    return true;
  };

  const list = completion && (
    <ul
      id={id}
      role="listbox"
      // Keeps the focus in the text.
      onPointerDown={(event) => event.preventDefault()}
      aria-label={t('composer.suggestions')}
      className="max-h-[calc(var(--viewport-height,100dvh)*0.4)] w-full max-w-sm overflow-y-auto rounded-xl border bg-raised p-1.5 shadow-float"
    >
      {completion.suggestions.map((suggestion, index) => (
        <li
          key={suggestion.key}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          onPointerMove={() => setActive(index)}
          onClick={() => pick(suggestion)}
          className="touch-target flex min-h-9 cursor-pointer items-center gap-2.5 rounded-md px-2 py-1 text-sm aria-selected:bg-ink/8"
        >
          {suggestion.userId ? (
            <Avatar userId={suggestion.userId} className="size-7" />
          ) : (
            <span className="w-7 text-center text-lg">{suggestion.symbol}</span>
          )}
          <span className="grid min-w-0 flex-1 grid-cols-1">
            <span className="flex items-baseline gap-2.5">
              <bdi className="truncate font-medium">{suggestion.label}</bdi>
              <span className="flex-1 truncate text-end text-xs text-ink-soft">{suggestion.note}</span>
            </span>
            {suggestion.details && <span className="truncate text-xs text-ink-soft">{suggestion.details}</span>}
          </span>
        </li>
      ))}
    </ul>
  );
  const ariaProps = completion ? { 'aria-controls': id, 'aria-activedescendant': activeId } : {};
  return { list, ariaProps: { 'aria-autocomplete': 'list', ...ariaProps }, update, close, handleKey };
}
