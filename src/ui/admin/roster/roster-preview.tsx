import type { ReactNode } from 'react';
import type { RosterLine, RosterReport } from '@/browser/admin/roster';
import type { PlainKey } from '@/domain/language/phrase';
import { wordRefusal } from '../../kit/explain';
import { formatList } from '../../kit/format';
import { sentences, t } from '../../language/translate';
import { LongList } from '../long-list';
import { PersonLine } from '../people/person-line';
import { labelOfRole } from '../people/role-wordings';

/** In the order of the preview, which begins with what needs a second look. */
const badges: Record<RosterLine['outcome'], PlainKey | undefined> = {
  KNOWN_BY_NAME: 'roster.knownByName',
  NEW_NAMESAKE: 'roster.namesake',
  NEW: undefined,
  DEACTIVATED: 'people.deactivated',
  KNOWN: 'roster.known',
};

export function countNew({ people }: RosterReport): number {
  return people.filter(({ outcome }) => outcome === 'NEW' || outcome === 'NEW_NAMESAKE').length;
}

export function RosterProblems({ report }: { report: RosterReport }): ReactNode {
  return (
    <>
      <p role="alert" className="rounded-lg bg-danger/10 px-3 py-2 text-sm text-danger">
        {t('roster.mend')}
      </p>
      <div tabIndex={0} className="rounded-xl border">
        <LongList items={report.problems}>
          {(problem) => (
            <li key={problem.row} className="px-4 py-2 text-sm wrap-anywhere">
              <span className="block font-semibold">{t('roster.row', { row: problem.row })}</span>
              {wordRefusal(problem)}
            </li>
          )}
        </LongList>
      </div>
    </>
  );
}

export function RosterPreview({ report }: { report: RosterReport }): ReactNode {
  const { people, ignoredColumns } = report;
  const added = countNew(report);
  const sorted = Object.keys(badges).flatMap((wanted) => people.filter(({ outcome }) => outcome === wanted));
  const notes = sentences(
    added < people.length && t('roster.knownHint'),
    people.some(({ outcome }) => outcome === 'KNOWN_BY_NAME') && t('roster.byNameHint'),
    ignoredColumns.length > 0 && t('roster.ignored', { columns: formatList(ignoredColumns) }),
  );
  return (
    <>
      <div role="status">
        <p className="font-medium">{t('roster.summary', { added, known: people.length - added })}</p>
        <p className="text-[0.8125rem] wrap-anywhere text-ink-soft">{notes}</p>
      </div>
      <div tabIndex={0} className="rounded-xl border">
        <LongList items={sorted}>
          {({ row, name, login, role, outcome, channels }) => {
            const badge = badges[outcome];
            const details = [labelOfRole(role), login, ...channels.map((channel) => `#${channel}`)];
            return <PersonLine key={row} name={name} details={details} badge={badge && t(badge)} />;
          }}
        </LongList>
      </div>
    </>
  );
}
