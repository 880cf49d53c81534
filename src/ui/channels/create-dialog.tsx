import type { ReactNode } from 'react';
import { CodedError } from '@/domain/errors';
import { cleanName } from '@/domain/text';
import { useEngine } from '../engine-context';
import { Button } from '../kit/button';
import { Field } from '../kit/field';
import { Form } from '../kit/form';
import { chatPath, navigate } from '../navigation';
import { Dialog } from '../overlays/dialog';
import { closeOverlay } from '../overlays/overlay-host';

export function CreateChannelDialog(): ReactNode {
  const { commands, view } = useEngine();

  async function create(valueOf: (field: string) => string): Promise<void> {
    const name = cleanName(valueOf('name').replace(/^\s*#/, ''));
    if (view.get().channels.some((channel) => channel.name.toLowerCase() === name.toLowerCase())) {
      throw new CodedError('BAD_USER_INPUT', 'There is a channel with this name already.', 'name');
    }
    const channelId = await commands.createChannel(name);
    closeOverlay();
    navigate(chatPath(channelId));
  }

  return (
    <Dialog title="Create a channel" description="Anyone in the workspace can find and join it.">
      <Form onSubmit={create}>
        {({ isBusy, errorOf }) => (
          <>
            <Field
              label="Name"
              name="name"
              data-autofocus="always"
              autoComplete="off"
              placeholder="For example, night-shift"
              error={errorOf('name')}
            />
            <Button type="submit" look="primary" className="justify-self-end" disabled={isBusy}>
              Create
            </Button>
          </>
        )}
      </Form>
    </Dialog>
  );
}
