import { useState, type ReactNode } from 'react';
import type { ImportChoices, ImportReport } from '@/browser/admin/imports';
import { useView } from '../../engine-context';
import { byName, formatNumber } from '../../kit/format';
import { VirtualList } from '../../kit/virtual-list';
import { t } from '../../language/translate';
import { Switch } from '../../overlays/switch';
import { nameOf } from '../../people/names';
import { Row } from '../../settings/layout';
import type { Matches } from './match-row';
import { Namesakes } from './namesakes';
import { Fold, SOFT } from './parts';
import { linkedFilesOf, Report } from './report';

/** The server's report, which is for no choices, as these would change it. */
function withChoices(report: ImportReport, fetchFiles: boolean, matches: Matches): ImportReport {
  const fetched = fetchFiles ? linkedFilesOf(report) : undefined;
  const people = report.people.map((person) =>
    person.key in matches ? { ...person, match: matches[person.key] ? 'CHOSEN' : 'NEW' } : person,
  );
  const { counts } = report;
  return {
    ...report,
    counts: {
      ...counts,
      people: people.filter(({ match }) => match === 'NEW').length,
      files: counts.files + (fetched?.count ?? 0),
    },
    people,
    skipped: report.skipped.filter((tally) => tally !== fetched),
  };
}

interface SlackPreviewProps {
  report: ImportReport;
  footer: (choices: () => ImportChoices) => ReactNode;
}

export function SlackPreview({ report, footer }: SlackPreviewProps): ReactNode {
  const people = useView((view) => view.people);
  const [fetchFiles, setFetchFiles] = useState(false);
  const [matches, setMatches] = useState<Matches>({});
  const matched = report.people.filter(({ match }) => match === 'EMAIL').sort(byName);
  const kept = matched.filter(({ key }) => matches[key] !== null);
  return (
    <>
      <Namesakes arrivals={report.people} matches={matches} onChange={setMatches} />
      <Report report={withChoices(report, fetchFiles, matches)} />
      {matched.length > 0 && (
        <Fold title={t('import.matched')} detail={formatNumber(kept.length)}>
          <p className={`px-4 py-3 ${SOFT}`}>{t('import.matchedHint')}</p>
          <VirtualList className="divide-y" items={matched} keyOf={({ key }) => key}>
            {({ key, name, email, userId }) => (
              <Row label={t('import.match', { name, member: nameOf({ people }, userId) })} hint={email ?? undefined}>
                {(control) => (
                  <Switch
                    {...control}
                    checked={matches[key] !== null}
                    onCheckedChange={(isOn) => setMatches({ ...matches, [key]: isOn ? userId : null })}
                  />
                )}
              </Row>
            )}
          </VirtualList>
        </Fold>
      )}
      {linkedFilesOf(report) && (
        <Row label={t('import.fetchFiles')} hint={t('import.fetchFilesHint')}>
          {(control) => <Switch {...control} checked={fetchFiles} onCheckedChange={setFetchFiles} />}
        </Row>
      )}
      {footer(() => ({ fetchFiles, matches: Object.entries(matches).map(([key, userId]) => ({ key, userId })) }))}
    </>
  );
}
