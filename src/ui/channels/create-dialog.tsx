import type { ReactNode } from 'react';
import { useEngine } from '../engine-context';
import { Field, Form } from '../kit/form';
import { t } from '../language/translate';
import { Dialog } from '../overlays/dialog';
import { Switch } from '../overlays/switch';
import { keepTypingWhile } from '../overlays/typing-while-saving';
import { leaveDialogFor } from './conversations';
import { requireFreeName } from './free-name';

export function CreateChannelDialog(): ReactNode {
  const { commands, view } = useEngine();

  async function create(valueOf: (field: string) => string): Promise<void> {
    const name = requireFreeName(view.get(), valueOf('name'));
    await keepTypingWhile(commands.createChannel(name, valueOf('private') !== ''), leaveDialogFor);
  }

  return (
    <Dialog title={t('channel.create')}>
      <Form onSubmit={create} submitLabel={t('action.create')}>
        <Field
          label={t('account.name')}
          name="name"
          data-autofocus="always"
          autoComplete="off"
          placeholder={t('channel.nameExample')}
        />
        <label className="flex items-center gap-3 text-sm">
          <span className="flex-1">
            <span className="block font-medium">{t('channel.private')}</span>
            <span className="text-[0.8125rem] text-ink-soft">{t('channel.privateHint')}</span>
          </span>
          <Switch name="private" />
        </label>
      </Form>
    </Dialog>
  );
}
