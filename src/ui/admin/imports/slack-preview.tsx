import { useState, type ReactNode } from 'react';
import type { ImportChoices, ImportReport } from '@/browser/admin/imports';
import type { PlainKey } from '@/domain/language/phrase';
import { useView } from '../../engine-context';
import { formatNumber } from '../../kit/format';
import { t } from '../../language/translate';
import { Switch } from '../../overlays/switch';
import { nameOf } from '../../people/names';
import { Row } from '../../settings/layout';
import { Fold, SOFT } from './parts';
import { Report } from './report';

const NOT_FETCHED: PlainKey = 'importSkip.slackFileNotFetched';

/** The server's report, which is for no choices, as these would change it. */
function withChoices(report: ImportReport, fetchFiles: boolean, unmatched: string[]): ImportReport {
  const fetched = fetchFiles ? report.skipped.find(({ reason }) => reason.key === NOT_FETCHED) : undefined;
  const { counts } = report;
  return {
    ...report,
    counts: { ...counts, people: counts.people + unmatched.length, files: counts.files + (fetched?.count ?? 0) },
    people: report.people.map((person) => (unmatched.includes(person.key) ? { ...person, match: 'NEW' } : person)),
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
  const [unmatched, setUnmatched] = useState<string[]>([]);
  const matched = report.people.filter(({ match }) => match === 'EMAIL');
  return (
    <>
      <Report report={withChoices(report, fetchFiles, unmatched)} />
      {matched.length > 0 && (
        <Fold title={t('import.matched')} detail={formatNumber(matched.length - unmatched.length)}>
          <p className={`px-4 py-3 ${SOFT}`}>{t('import.matchedHint')}</p>
          {matched.map(({ key, name, email, userId }) => (
            <Row
              key={key}
              label={t('import.match', { name, member: nameOf({ people }, userId) })}
              hint={email ?? undefined}
            >
              {(control) => (
                <Switch
                  {...control}
                  checked={!unmatched.includes(key)}
                  onCheckedChange={(isOn) =>
                    setUnmatched(isOn ? unmatched.filter((each) => each !== key) : [...unmatched, key])
                  }
                />
              )}
            </Row>
          ))}
        </Fold>
      )}
      {report.skipped.some(({ reason }) => reason.key === NOT_FETCHED) && (
        <Row label={t('import.fetchFiles')} hint={t('import.fetchFilesHint')}>
          {(control) => <Switch {...control} checked={fetchFiles} onCheckedChange={setFetchFiles} />}
        </Row>
      )}
      {footer(() => ({ fetchFiles, matches: unmatched.map((key) => ({ key, userId: null })) }))}
    </>
  );
}
