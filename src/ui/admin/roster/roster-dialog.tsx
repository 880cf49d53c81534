import { CircleCheck } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { importRoster, readRosterFile, type RosterReport } from '@/browser/admin/roster';
import { CodedError } from '@/domain/validation/errors';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { EmptyState } from '../../kit/empty-state';
import { explain } from '../../kit/explain';
import { FileButton } from '../../kit/file-button';
import { sentences, t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay, openOverlay } from '../../overlays/overlay-host';
import { countNew, RosterPreview, RosterProblems } from './roster-preview';
import { SheetDialog } from './sheet-dialog';
import { Working } from './working';

/** The file is read once, so that what is imported is what was previewed. */
interface Checked {
  content: string;
  report: RosterReport;
}

async function check(file: File): Promise<Checked> {
  const content = await readRosterFile(file).catch(() => {
    throw new CodedError('BAD_USER_INPUT', 'roster.unreadable');
  });
  return { content, report: await importRoster(content, { dryRun: true }) };
}

/** New accounts reach this device as they are made, so it can count them. */
function Importing({ report }: { report: RosterReport }): ReactNode {
  const people = useView((view) => view.people);
  const done = report.people.filter(({ outcome, userId }) => outcome.startsWith('NEW') && people.has(userId)).length;
  return <Working label={t('roster.importing')} done={done} total={countNew(report)} />;
}

function Imported({ report }: { report: RosterReport }): ReactNode {
  const people = useView((view) => view.people);
  const ids = report.people.map(({ userId }) => userId);
  const hasWaiting = countNew(report) > 0 || ids.some((id) => people.get(id)?.unclaimed && people.get(id)?.active);
  const next = hasWaiting ? (
    <Button look="primary" autoFocus onClick={() => openOverlay(() => <SheetDialog userIds={ids} />)}>
      {t('roster.codes')}
    </Button>
  ) : (
    <Button autoFocus onClick={closeOverlay}>
      {t('action.close')}
    </Button>
  );
  return (
    <div role="status" className="flex">
      <EmptyState icon={CircleCheck} title={t('roster.done')} action={next}>
        {hasWaiting && t('roster.doneHint')}
      </EmptyState>
    </div>
  );
}

export function RosterDialog({ file }: { file: File }): ReactNode {
  const [checked, setChecked] = useState<Checked>();
  const [stage, setStage] = useState<'preview' | 'importing' | 'done'>('preview');
  const [error, setError] = useState<string>();
  useEffect(() => void check(file).then(setChecked, (failure: unknown) => setError(explain(failure))), [file]);

  async function carryOut({ content }: Checked): Promise<void> {
    setStage('importing');
    setError(undefined);
    try {
      const report = await importRoster(content, { dryRun: false });
      setChecked({ content, report });
      setStage(report.problems.length === 0 ? 'done' : 'preview');
    } catch (failure) {
      setError(sentences(explain(failure), t('roster.safeAgain')));
      setStage('preview');
    }
  }

  const isSound = checked?.report.problems.length === 0;
  const footer = stage !== 'done' && (
    <>
      <Button onClick={closeOverlay}>{t(stage === 'importing' ? 'action.close' : 'action.cancel')}</Button>
      {isSound ? (
        <Button look="primary" disabled={stage === 'importing'} onClick={() => void carryOut(checked)}>
          {t('roster.import')}
        </Button>
      ) : (
        <FileButton look="primary" onFile={(other) => openOverlay(() => <RosterDialog file={other} />)}>
          {t('roster.choose')}
        </FileButton>
      )}
    </>
  );
  return (
    <Dialog title={t('roster.title')} description={<bdi className="wrap-anywhere">{file.name}</bdi>} footer={footer}>
      {error && (
        <p
          role="alert"
          className="sticky top-0 rounded-lg border border-danger bg-raised px-3 py-2 text-sm text-danger"
        >
          {error}
        </p>
      )}
      {!checked ? (
        !error && <Working label={t('roster.checking')} />
      ) : stage === 'importing' ? (
        <Importing report={checked.report} />
      ) : stage === 'done' ? (
        <Imported report={checked.report} />
      ) : isSound ? (
        <RosterPreview report={checked.report} />
      ) : (
        <RosterProblems report={checked.report} />
      )}
    </Dialog>
  );
}
