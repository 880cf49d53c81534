import { useEffect, useId, useState, type ReactNode } from 'react';
import { t } from '../language/translate';
import { Input } from './input';

export interface Choice {
  key: string;
  content: ReactNode;
  pick: () => void;
}

interface PickListProps {
  label: string;
  query: string;
  onQuery: (query: string) => void;
  choices: Choice[];
  /** Between the field and the list. */
  children?: ReactNode;
  whenEmpty?: ReactNode;
}

/** A search field over a list. Focus stays in the field; the arrow keys move and Enter picks. */
export function PickList({ label, query, onQuery, choices, children, whenEmpty }: PickListProps): ReactNode {
  const id = useId();
  const [wanted, setWanted] = useState(0);
  const active = Math.min(wanted, choices.length - 1);
  useEffect(() => void document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }), [id, active]);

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
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') choices[active]?.pick();
          else if (event.key === 'ArrowDown') setWanted(active + 1);
          else if (event.key === 'ArrowUp') setWanted(Math.max(0, active - 1));
          else return;
          event.preventDefault();
        }}
      />
      {children}
      <div className="-mx-2 flex h-80 shrink! flex-col">
        {choices.length === 0 ? (
          <p className="m-auto px-4 text-center text-sm text-ink-soft">{whenEmpty}</p>
        ) : (
          <ul id={id} role="listbox" aria-label={t('app.results')} tabIndex={0} className="overflow-y-auto">
            {choices.map(({ key, content, pick }, index) => (
              <li
                key={key}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                onPointerMove={() => setWanted(index)}
                onClick={pick}
                className="touch-target flex min-h-10 cursor-pointer items-center gap-2.5 rounded-lg px-2 py-1.5 [contain-intrinsic-size:auto_2.5rem] [content-visibility:auto] aria-selected:bg-ink/7"
              >
                {content}
              </li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
