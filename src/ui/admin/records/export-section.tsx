import { useId, useState, type ReactNode } from 'react';
import { askForExportPath, type ExportableChannel } from '@/browser/admin/record';
import { CodedError } from '@/domain/validation/errors';
import { saveAddress } from '../../kit/browser-download';
import { Button } from '../../kit/button';
import { Field, Form } from '../../kit/form';
import { Select } from '../../kit/select';
import { sentences, t } from '../../language/translate';
import { openOverlay } from '../../overlays/overlay-host';
import { useIsOwner } from '../../people/roles';
import { Section } from '../../settings/layout';
import { ExportChannelDialog } from './export-channel-dialog';

export function ExportSection(): ReactNode {
  const isOwner = useIsOwner();
  const [channel, setChannel] = useState<ExportableChannel>();
  const [hasBegun, setHasBegun] = useState(false);
  const [{ timeZone }] = useState(() => new Intl.DateTimeFormat().resolvedOptions());
  const id = useId();

  async function download(valueOf: (field: string) => string): Promise<void> {
    setHasBegun(false);
    if (!channel) throw new CodedError('BAD_USER_INPUT', 'export.chooseFirst');
    const days = { from: valueOf('from') || null, to: valueOf('to') || null, timeZone };
    // The browser would show a refusal of the download itself only as a failed file.
    saveAddress(await askForExportPath({ channelId: channel.id, format: valueOf('format'), ...days }), '');
    setHasBegun(true);
  }

  return (
    <Section
      title={t('export.title')}
      hint={sentences(t(isOwner ? 'export.ownerHint' : 'export.adminHint'), t('export.audited'))}
    >
      <div className="grid grid-cols-1 gap-3 p-4">
        <Form submitLabel={t('export.download')} busyLabel={t('app.oneMoment')} onSubmit={download}>
          <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
            <div className="grid grid-cols-1 gap-1.5">
              <span id={`${id}-label`} className="text-sm font-medium">
                {t('export.channel')}
              </span>
              <Button
                id={`${id}-channel`}
                aria-labelledby={`${id}-label ${id}-channel`}
                aria-haspopup="dialog"
                onClick={() => openOverlay(() => <ExportChannelDialog onPick={setChannel} />)}
              >
                <bdi className="truncate">{channel?.name ?? t('export.choose')}</bdi>
              </Button>
            </div>
            <div className="grid grid-cols-1 gap-1.5">
              <label htmlFor={id} className="text-sm font-medium">
                {t('export.format')}
              </label>
              <Select id={id} name="format" options={{ html: t('export.html'), jsonl: t('export.jsonl') }} />
            </div>
            <Field type="date" name="from" label={t('export.from')} />
            <Field type="date" name="to" label={t('export.to')} />
          </div>
          <p className="text-[0.8125rem] text-ink-soft">{t('export.daysHint', { timeZone })}</p>
        </Form>
        <p role="status" className="text-sm empty:hidden">
          {hasBegun && t('export.begun')}
        </p>
      </div>
    </Section>
  );
}
