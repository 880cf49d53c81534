import type { ReactNode } from 'react';
import { Input } from '../kit/input';

interface ListToolsProps {
  label: string;
  query: string;
  onQuery: (query: string) => void;
  status: ReactNode;
  children?: ReactNode;
}

/** The head of a list: its search, further controls, and what they have found. */
export function ListTools({ label, query, onQuery, status, children }: ListToolsProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-2 px-4 py-3">
      <Input
        type="search"
        autoComplete="off"
        aria-label={label}
        placeholder={label}
        className="h-9! min-w-0 flex-1 basis-56"
        value={query}
        onChange={({ target }) => onQuery(target.value)}
      />
      {children}
      <p role="status" className="basis-full text-[0.8125rem] text-ink-soft">
        {status}
      </p>
    </div>
  );
}
