import { Download, Printer, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { rosterLimits } from '@/domain/roster/limits';
import { mayManagePerson } from '@/domain/workspace/roles';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { FileButton } from '../../kit/file-button';
import { t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { Section } from '../../settings/layout';
import { RosterDialog } from './roster-dialog';
import { saveSample } from './sample';
import { SheetDialog } from './sheet-dialog';

const ROW = 'flex flex-wrap items-center gap-2 px-4 py-3';
const NOTE = 'basis-full text-[0.8125rem] text-ink-soft';

export function RosterSection(): ReactNode {
  const generalName = useView((view) => view.channels.find(({ general }) => general)?.name) ?? '';
  const waiting = useView(({ people, accountId }) => {
    const me = people.get(accountId);
    return [...people.values()].filter((each) => each.active && each.unclaimed && me && mayManagePerson(me, each))
      .length;
  });
  return (
    <Section title={t('roster.title')} hint={t('roster.hint', { most: rosterLimits.people })}>
      <div className={ROW}>
        <p className={NOTE}>{t('roster.columns')}</p>
        <FileButton onFile={(file) => openOverlay(() => <RosterDialog file={file} />)}>
          <Upload className="size-4" />
          {t('roster.choose')}
        </FileButton>
        <Button look="quiet" onClick={() => saveSample(generalName)}>
          <Download className="size-4" />
          {t('roster.sample')}
        </Button>
      </div>
      {waiting > 0 && (
        <div className={ROW}>
          <p className="flex-1 basis-48 text-sm">{t('roster.waiting', { count: waiting })}</p>
          <Button onClick={() => openOverlay(() => <SheetDialog />)}>
            <Printer className="size-4" />
            {t('roster.codes')}
          </Button>
        </div>
      )}
    </Section>
  );
}
