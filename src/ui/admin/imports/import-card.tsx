import type { ReactNode } from 'react';
import { imports, type Import, type ImportChoices, type ImportReport } from '@/browser/admin/imports';
import { useView } from '../../engine-context';
import { wordRefusal } from '../../kit/explain';
import { formatNumber, formatPercent } from '../../kit/format';
import { sentences, t } from '../../language/translate';
import { chatPath, navigate } from '../../navigation';
import { Section } from '../../settings/layout';
import { ChatPreviewForm } from './chat-preview';
import { Actions, Note, Problem, Progress } from './parts';
import { linkedFilesOf, Report } from './report';
import { SlackPreview } from './slack-preview';

interface CardProps {
  job: Import;
  onChange: () => void;
}

const titles = {
  CHECKING: 'import.checkingTitle',
  READY: 'import.readyTitle',
  RUNNING: 'import.runningTitle',
  STOPPED: 'import.stoppedTitle',
  DONE: 'import.doneTitle',
  FAILED: 'import.failedTitle',
} as const;

/** What is left to do once an import has ended. */
function NextSteps({ report }: { report: ImportReport }): ReactNode {
  const people = useView((view) => view.people);
  const channels = useView((view) => view.channels);
  const waiting = report.people
    .map(({ userId }) => people.get(userId))
    .filter((each) => each?.unclaimed && each.active);
  const channel = report.channels.find(({ id }) => channels.some((joined) => joined.id === id));
  const open = channel && {
    label: t('import.open', { channel: channel.name }),
    run: () => navigate(chatPath(channel.id)),
  };
  const links = { label: t('import.giveLinks'), run: () => navigate('/admin/people#roster'), isPrimary: true };
  const actions = [...(open ? [open] : []), ...(waiting.length > 0 ? [links] : [])];
  return (
    <>
      {linkedFilesOf(report) && <Note>{t('import.fetchLater', { option: t('import.fetchFiles') })}</Note>}
      {waiting.length > 0 && <Note>{t('import.unclaimed', { count: new Set(waiting).size })}</Note>}
      {actions.length > 0 && <Actions actions={actions} />}
    </>
  );
}

function Stage({ job, onChange }: CardProps): ReactNode {
  const { id, state, done, total, chat, report } = job;
  // Also after a failure, since the server may have acted and its answer been lost.
  const then = (call: () => Promise<unknown>) => () => call().finally(onChange);
  const discard = { label: t('action.discard'), run: then(() => imports.discard(id)) };
  const error = job.error && (wordRefusal(job.error) ?? t('failure.unknown'));
  const footer = (choices: () => ImportChoices): ReactNode => (
    <Actions
      actions={[discard, { label: t('import.start'), run: then(() => imports.start(id, choices())), isPrimary: true }]}
    />
  );

  switch (state) {
    case 'CHECKING':
    case 'RUNNING':
      return (
        <>
          <Progress
            label={t(total === null || state === 'CHECKING' ? 'import.checking' : 'import.running')}
            share={total ? done / total : undefined}
            detail={
              total
                ? formatPercent(Math.floor((100 * done) / total))
                : done
                  ? t('import.entriesRead', { count: formatNumber(done) })
                  : ''
            }
            hint={t('import.mayLeave')}
          />
          <Actions
            actions={[state === 'RUNNING' ? { label: t('file.stop'), run: then(() => imports.stop(id)) } : discard]}
          />
        </>
      );
    case 'READY':
      return chat ? (
        <ChatPreviewForm chat={chat} footer={footer} />
      ) : (
        report && <SlackPreview report={report} footer={footer} />
      );
    case 'STOPPED':
      return (
        <>
          {error && <Problem>{error}</Problem>}
          <Note>{t('import.stopped')}</Note>
          <Actions
            actions={[discard, { label: t('import.carryOn'), run: then(() => imports.start(id)), isPrimary: true }]}
          />
        </>
      );
    case 'FAILED':
      return (
        <>
          <Problem>{sentences(error ?? undefined, t('import.nothingChanged'))}</Problem>
          <Actions actions={[{ ...discard, label: t('action.dismiss') }]} />
        </>
      );
    case 'DONE':
      return (
        report && (
          <>
            <Report report={report} />
            <NextSteps report={report} />
          </>
        )
      );
  }
}

/** One import, from its check to its report. */
export function ImportCard({ job, onChange }: CardProps): ReactNode {
  return (
    <div className="wrap-anywhere">
      <Section title={t(titles[job.state])} hint={t('import.file', { name: job.fileName })}>
        <Stage key={job.state} job={job} onChange={onChange} />
      </Section>
    </div>
  );
}
