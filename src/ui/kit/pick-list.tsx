import { useId, useRef, useState, type ReactNode } from 'react';
import { t } from '../language/translate';
import { Input } from './input';
import { VirtualList } from './virtual-list';

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

export interface Choice {
  key: string;
  /** Called only for a choice that is drawn. */
  content: () => ReactNode;
  pick: () => void;
}

export interface PickListProps {
  label: string;
  query: string;
  onQuery: (query: string) => void;
  choices: Choice[];
  /** Between the field and the list. */
  children?: ReactNode;
  whenEmpty?: ReactNode;
}

/** A search field over a list. Focus stays in the field; the arrow and page keys move and Enter picks. */
export function PickList({ label, query, onQuery, choices, children, whenEmpty }: PickListProps): ReactNode {
  const id = useId();
  const [wanted, setWanted] = useState(0);
  const active = Math.min(wanted, choices.length - 1);
  const scroller = useRef<HTMLDivElement>(null);

  return (
    <>
      <Input
        role="combobox"
        data-autofocus="always"
        autoComplete="off"
        maxLength={200}
        aria-label={label}
        aria-expanded={choices.length > 0}
        aria-controls={choices.length > 0 ? id : undefined}
        aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
        placeholder={label}
        value={query}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => {
          onQuery(target.value);
          setWanted(0);
          scroller.current?.scrollTo({ top: 0 });
        }}
        onKeyDown={(event) => {
          const step = STEPS[event.key];
          if (event.key === 'Enter') choices[active]?.pick();
          else if (step) setWanted(Math.max(0, active + step));
          else return;
          event.preventDefault();
        }}
      />
      {children}
      <div className="-mx-2 flex h-80 shrink! flex-col">
        {choices.length === 0 ? (
          <p className="m-auto px-4 text-center text-sm text-ink-soft">{whenEmpty}</p>
        ) : (
          <div
            ref={scroller}
            id={id}
            role="listbox"
            aria-label={t('app.results')}
            tabIndex={0}
            className="overflow-y-auto"
          >
            <VirtualList
              role="none"
              items={choices}
              keyOf={({ key }) => key}
              active={active}
              rowProps={({ pick }, index) => ({
                id: `${id}-${index}`,
                role: 'option',
                'aria-selected': index === active,
                onPointerMove: () => setWanted(index),
                onClick: pick,
                className: 'cursor-pointer rounded-lg aria-selected:bg-ink/7',
              })}
            >
              {({ content }) => (
                <div className="touch-target flex min-h-10 items-center gap-2.5 px-2 py-1.5">{content()}</div>
              )}
            </VirtualList>
          </div>
        )}
      </div>
    </>
  );
}
