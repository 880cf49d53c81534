import type { ReactNode } from 'react';
import { setKeepsRecord } from '@/browser/admin/record';
import { useView } from '../../engine-context';
import { Form } from '../../kit/form';
import { sentences, t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { closeOverlay, openOverlay } from '../../overlays/overlay-host';
import { Switch } from '../../overlays/switch';
import { useIsOwner } from '../../people/roles';
import { Row, Section } from '../../settings/layout';

function ChangeDialog({ on }: { on: boolean }): ReactNode {
  return (
    <Dialog title={t(on ? 'record.startTitle' : 'record.stopTitle')}>
      <Form submitLabel={t(on ? 'record.start' : 'record.stop')} onSubmit={() => setKeepsRecord(on).then(closeOverlay)}>
        <p className="text-sm text-ink-soft">
          {on ? sentences(t('record.meaning'), t('record.startHint')) : t('record.stopHint')}
        </p>
      </Form>
    </Dialog>
  );
}

export function RecordSection(): ReactNode {
  const isOn = useView((view) => view.workspace?.keepsRecord === true);
  const isOwner = useIsOwner();
  return (
    <Section title={t('record.title')} hint={isOwner ? undefined : t('refusal.recordOwnersOnly')}>
      <Row label={t('record.start')} hint={t(isOn ? 'record.meaning' : 'record.offMeaning')}>
        {(control) => (
          <Switch
            {...control}
            checked={isOn}
            disabled={!isOwner}
            onCheckedChange={(on) => openOverlay(() => <ChangeDialog on={on} />)}
          />
        )}
      </Row>
    </Section>
  );
}
