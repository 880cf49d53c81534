import { BellRing } from 'lucide-react';
import type { ReactNode } from 'react';
import { incomingWebhooks, type IncomingWebhook } from '@/browser/admin/integrations';
import { Field, Form } from '../../kit/form';
import { t } from '../../language/translate';
import { Dialog } from '../../overlays/dialog';
import { openOverlay } from '../../overlays/overlay-host';
import { SecretDialog } from '../../overlays/secret-dialog';
import { ChannelField, useChannelNames } from './channels';
import { CurlExample } from './curl-example';
import { ListSection, type CreationProps } from './list-section';
import { RevocableItem } from './revocable-item';
import { useUsage } from './use-usage';

function NewIncomingDialog({ id, onChange }: CreationProps): ReactNode {
  async function create(valueOf: (field: string) => string): Promise<void> {
    const { url } = await incomingWebhooks.create({ id, name: valueOf('name'), channelId: valueOf('channel') });
    onChange();
    openOverlay(() => (
      <SecretDialog
        title={t('incoming.created')}
        description={t('incoming.createdHint')}
        label={t('integration.address')}
        secret={url}
        footer={<CurlExample url={url} body={{ text: ':wave:' }} />}
      />
    ));
  }
  return (
    <Dialog title={t('incoming.new')}>
      <Form onSubmit={create} submitLabel={t('action.create')}>
        <Field label={t('account.name')} hint={t('incoming.nameHint')} name="name" autoComplete="off" data-autofocus />
        <ChannelField />
      </Form>
    </Dialog>
  );
}

function IncomingItem({ webhook, onChange }: { webhook: IncomingWebhook; onChange: () => void }): ReactNode {
  return (
    <RevocableItem
      name={webhook.name}
      note={[useChannelNames([webhook.channelId]), useUsage(webhook.lastUsedAt)].join(' · ')}
      before={<BellRing className="size-8 shrink-0 rounded-[28%] bg-ink/6 p-2 text-ink-soft" />}
      consequence={t('incoming.revokeHint')}
      onRevoke={() => incomingWebhooks.revoke(webhook.id).then(onChange)}
    />
  );
}

export function IncomingSection(): ReactNode {
  return (
    <ListSection
      title={t('incoming.section')}
      hint={t('incoming.hint')}
      load={incomingWebhooks.list}
      renderEntry={(webhook, onChange) => <IncomingItem webhook={webhook} onChange={onChange} />}
      createLabel={t('incoming.new')}
      CreationDialog={NewIncomingDialog}
    />
  );
}
