import { Pause, Trash2, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { outgoingWebhooks, type OutgoingWebhook } from '@/browser/admin/integrations';
import { Button } from '../../kit/button';
import { Field, Form } from '../../kit/form';
import { attempt } from '../../kit/toast';
import { t } from '../../language/translate';
import { ConfirmDialog } from '../../overlays/confirm-dialog';
import { Dialog } from '../../overlays/dialog';
import { MenuItem } from '../../overlays/menu';
import { openOverlay } from '../../overlays/overlay-host';
import { SecretDialog } from '../../overlays/secret-dialog';
import { ChannelField, useChannelNames } from './channels';
import { DeliveryStatus } from './delivery-status';
import { ListSection, type CreationProps } from './list-section';
import { ManageButton } from './manage-button';

function NewOutgoingDialog({ id, onChange }: CreationProps): ReactNode {
  async function create(valueOf: (field: string) => string): Promise<void> {
    const wanted = { url: valueOf('url'), channelId: valueOf('channel'), skipBots: valueOf('skipBots') !== '' };
    const { secret } = await outgoingWebhooks.create({ id, ...wanted });
    onChange();
    openOverlay(() => (
      <SecretDialog
        title={t('outgoing.secret')}
        description={t('outgoing.secretHint')}
        label={t('outgoing.secret')}
        secret={secret}
      />
    ));
  }
  return (
    <Dialog title={t('outgoing.new')} description={t('outgoing.newHint')}>
      <Form onSubmit={create} submitLabel={t('action.create')}>
        <Field label={t('integration.address')} name="url" type="url" dir="ltr" autoComplete="off" data-autofocus />
        <ChannelField />
        <label className="touch-target flex cursor-pointer items-start gap-2.5 text-sm">
          <input type="checkbox" name="skipBots" className="mt-0.5 size-4 shrink-0 accent-accent" />
          <span>
            {t('outgoing.skipBots')}
            <span className="block text-[0.8125rem] text-ink-soft">{t('outgoing.skipBotsHint')}</span>
          </span>
        </label>
      </Form>
    </Dialog>
  );
}

function OutgoingItem({ webhook, onChange }: { webhook: OutgoingWebhook; onChange: () => void }): ReactNode {
  const { id, url, state, waiting, nextTryAt } = webhook;
  const { host } = new URL(url);
  const source = [useChannelNames([webhook.channelId]), webhook.skipBots && t('outgoing.skipBots')];
  // The server hides the queue from an admin outside a private channel, who may not start it either.
  const mayResume = waiting !== null && (state !== 'ACTIVE' || nextTryAt !== null);
  const remove = (
    <ConfirmDialog
      title={t('outgoing.deleteTitle', { host })}
      description={t('outgoing.deleteHint')}
      confirmLabel={t('action.delete')}
      onConfirm={() => outgoingWebhooks.remove(id).then(onChange)}
    />
  );
  return (
    <div className="flex items-start gap-3 px-4 py-2.5">
      <Webhook className="mt-1 size-8 shrink-0 rounded-[28%] bg-ink/6 p-2 text-ink-soft" />
      <div className="grid min-w-0 flex-1 grid-cols-1 text-[0.8125rem] wrap-anywhere text-ink-soft">
        <bdi title={url} className="truncate text-page-start text-sm font-medium text-ink">
          {url.replace(/^https:\/\//, '')}
        </bdi>
        <p>{source.filter(Boolean).join(' · ')}</p>
        <DeliveryStatus webhook={webhook} />
        {mayResume && (
          <Button
            small
            className="mt-1.5 justify-self-start text-ink"
            onClick={() => attempt(outgoingWebhooks.resume(id).then(onChange))}
          >
            {t(state === 'ACTIVE' ? 'outgoing.tryNow' : 'outgoing.resume')}
          </Button>
        )}
      </div>
      <ManageButton name={host}>
        {state === 'ACTIVE' && (
          <MenuItem icon={Pause} onSelect={() => attempt(outgoingWebhooks.pause(id).then(onChange))}>
            {t('file.pause')}
          </MenuItem>
        )}
        <MenuItem icon={Trash2} danger onSelect={() => openOverlay(() => remove)}>
          {t('action.delete')}
        </MenuItem>
      </ManageButton>
    </div>
  );
}

export function OutgoingSection(): ReactNode {
  return (
    <ListSection
      title={t('outgoing.section')}
      hint={t('outgoing.hint')}
      load={outgoingWebhooks.list}
      renderEntry={(webhook, onChange) => <OutgoingItem webhook={webhook} onChange={onChange} />}
      createLabel={t('outgoing.new')}
      CreationDialog={NewOutgoingDialog}
    />
  );
}
