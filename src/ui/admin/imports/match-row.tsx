import type { ReactNode } from 'react';
import { useView } from '../../engine-context';
import { Select } from '../../kit/select';
import { useOptionsOnDemand } from '../../kit/use-options-on-demand';
import { t } from '../../language/translate';
import { SOFT } from './parts';

/** For each key of an export's person, a member's id, or null for a new account. */
export type Matches = Record<string, string | null>;

interface MatchRowProps {
  name: string;
  detail: string;
  warning?: string;
  children: ReactNode;
}

export function MatchRow({ name, detail, warning, children }: MatchRowProps): ReactNode {
  return (
    <div className="grid min-h-13 grid-cols-1 items-center gap-2 px-4 py-1 sm:grid-cols-[1fr_16rem]">
      <div className="grid">
        <bdi className="text-page-start text-sm font-medium wrap-anywhere">{name}</bdi>
        <span className={SOFT}>{detail}</span>
      </div>
      {children}
      {warning && <p className="col-span-2 text-[0.8125rem] text-warning">{warning}</p>}
    </div>
  );
}

interface MemberSelectProps {
  label: string;
  memberIds: string[];
  value: string | null | undefined;
  onChange: (userId: string | null) => void;
}

/** Says more than a member's name, which another may share. */
export function MemberSelect({ label, memberIds, value, onChange }: MemberSelectProps): ReactNode {
  const people = useView((view) => view.people);
  const ownId = useView((view) => view.accountId);
  const [needsAll, handlers] = useOptionsOnDemand(memberIds.length);
  const listed = needsAll ? memberIds : memberIds.filter((id) => id === value);
  const describe = (id: string): string => {
    const { name, job } = people.get(id) ?? {};
    return [name, id === ownId ? t('sidebar.you') : job].filter(Boolean).join(' · ');
  };
  return (
    <div className="grid grid-cols-1 *:min-w-0!">
      <Select
        {...handlers}
        aria-label={label}
        options={{ '': t('import.newAccount'), ...Object.fromEntries(listed.map((id) => [id, describe(id)])) }}
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value || null)}
      />
    </div>
  );
}
