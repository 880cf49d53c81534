import type { ReactNode } from 'react';
import { useEngine } from '../engine-context';
import { Field, Form } from '../kit/form';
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
    <Dialog title="Create a channel">
      <Form onSubmit={create} submitLabel="Create">
        <Field
          label="Name"
          name="name"
          data-autofocus="always"
          autoComplete="off"
          placeholder="For example, night-shift"
        />
        <label className="flex items-center gap-3 text-sm">
          <span className="flex-1">
            <span className="block font-medium">Private</span>
            <span className="text-[0.8125rem] text-ink-soft">Only people who are added can find and read it.</span>
          </span>
          <Switch name="private" />
        </label>
      </Form>
    </Dialog>
  );
}
