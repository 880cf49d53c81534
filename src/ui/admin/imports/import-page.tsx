import { useEffect, useRef, useState, type ReactNode } from 'react';
import { exportUploadOf } from '@/browser/admin/export-upload';
import { DAY, HOUR } from '@/domain/primitives/time';
import { useMayBeOnline, useSetting, useView } from '../../engine-context';
import { formatRecency } from '../../kit/format';
import { useNow, useObservable } from '../../kit/hooks';
import { t } from '../../language/translate';
import { Section } from '../../settings/layout';
import { Chooser } from './chooser';
import { ImportCard } from './import-card';
import { Fold, Problem } from './parts';
import { Report } from './report';
import { useImports } from './use-imports';

export function ImportPage(): ReactNode {
  const upload = exportUploadOf(useView((view) => view.accountId));
  const isSending = useObservable(upload.state).stage === 'sending';
  const { list = [], error, reload } = useImports(isSending);
  const [now, clock, mayBeOnline] = [useNow(HOUR), useSetting('chat.timestampFormat'), useMayBeOnline()];
  const [supersededId, setSupersededId] = useState<string>();
  // The newest report or refusal stays open until the next file is chosen, or for a day.
  const open = list.filter(
    ({ id, state, createdAt }, index) =>
      (state !== 'DONE' && state !== 'FAILED') ||
      (index === 0 && id !== supersededId && !isSending && now - createdAt < DAY),
  );
  const earlier = list.filter((job) => job.state === 'DONE' && !open.includes(job));
  // Each step takes another height than the last, and on a phone would begin out of sight.
  const top = useRef<HTMLSpanElement>(null);
  const step = list[0] && list[0].id + list[0].state;
  useEffect(() => void top.current?.scrollIntoView({ block: 'nearest' }), [step]);
  return (
    <>
      <span ref={top} className="absolute top-0" />
      {error && mayBeOnline && <Problem>{error}</Problem>}
      {open.map((job) => (
        <ImportCard key={job.id} job={job} onChange={reload} />
      ))}
      <Chooser
        upload={upload}
        onChoose={() => setSupersededId(list.find(({ state }, index) => index === 0 && state === 'FAILED')?.id)}
      />
      {earlier.length > 0 && (
        <Section title={t('import.earlier')}>
          {earlier.map(({ id, fileName, createdAt, report }) => (
            <Fold key={id} title={fileName} detail={formatRecency(createdAt, now, clock)}>
              {report && <Report report={report} />}
            </Fold>
          ))}
        </Section>
      )}
    </>
  );
}
