import { useRef, type ReactNode } from 'react';
import { squarePicture } from '@/browser/files/profile-picture';
import { CodedError } from '@/domain/validation/errors';
import { NewPasswordField } from '../accounts/new-password-field';
import { useEngine, useView } from '../engine-context';
import { Button } from '../kit/button';
import { Field, Form } from '../kit/form';
import { attempt, toast } from '../kit/toast';
import { callServer } from '../kit/use-remote';
import { Dialog } from '../overlays/dialog';
import { closeOverlay, openOverlay } from '../overlays/overlay-host';
import { PromptDialog } from '../overlays/prompt-dialog';
import { Avatar } from '../people/avatar';
import { Item, Section } from './layout';

function PasswordDialog(): ReactNode {
  async function change(valueOf: (field: string) => string): Promise<void> {
    await callServer((accounts) =>
      accounts.changePassword({ current: valueOf('current'), password: valueOf('password') }),
    );
    closeOverlay();
    toast('Your password has been changed.');
  }
  return (
    <Dialog title="Change your password" description="Your other devices will be signed out.">
      <Form onSubmit={change} submitLabel="Save">
        <Field label="Current password" name="current" type="password" autoComplete="current-password" data-autofocus />
        <NewPasswordField label="New password" />
      </Form>
    </Dialog>
  );
}

export function ProfileSection(): ReactNode {
  const { commands } = useEngine();
  const me = useView((view) => view.people.get(view.accountId));
  const picker = useRef<HTMLInputElement>(null);
  if (!me) return null;

  async function setPicture(file: File): Promise<void> {
    const dataUrl = await squarePicture(file);
    if (!dataUrl) throw new CodedError('BAD_USER_INPUT', 'That file is not a picture that this browser can read.');
    await commands.perform({ kind: 'setPicture', dataUrl });
  }
  const rename = (
    <PromptDialog
      title="Change your name"
      label="Name"
      initial={me.name}
      onSubmit={(name) => commands.perform({ kind: 'setName', name })}
    />
  );

  return (
    <Section title="Profile">
      <Item title={me.name} note="Your name" before={<Avatar userId={me.id} className="size-10" />}>
        <Button small aria-label="Change name" onClick={() => openOverlay(() => rename)}>
          Change
        </Button>
      </Item>
      <Item title="Picture">
        {me.picture && (
          <Button
            small
            look="quiet"
            aria-label="Remove picture"
            onClick={() => attempt(commands.perform({ kind: 'setPicture', dataUrl: null }))}
          >
            Remove
          </Button>
        )}
        <Button small aria-label="Choose a picture" onClick={() => picker.current?.click()}>
          Choose
        </Button>
        <input
          ref={picker}
          type="file"
          accept="image/*"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) attempt(setPicture(target.files[0]));
            target.value = '';
          }}
        />
      </Item>
      <Item title="Password">
        <Button small aria-label="Change password" onClick={() => openOverlay(() => <PasswordDialog />)}>
          Change
        </Button>
      </Item>
    </Section>
  );
}
