import type { ReactNode } from 'react';
import type { SignIn } from '@/browser/api/accounts';
import { MINUTE } from '@/domain/primitives/time';
import { useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { formatDuration, isolate } from '../kit/format';
import { useNow } from '../kit/hooks';
import { callServer, useRemote } from '../kit/use-remote';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay, useIsOverlayOpen } from '../overlays/overlay-host';
import { PromptDialog } from '../overlays/prompt-dialog';
import { SecretDialog } from '../overlays/secret-dialog';
import { Item, Section } from './layout';

interface SignInItemProps {
  signIn: SignIn;
  usage: string;
  verb: string;
  consequence: string;
  onRevoked: () => void;
}

function SignInItem({ signIn, usage, verb, consequence, onRevoked }: SignInItemProps): ReactNode {
  const { id, usedAt, current } = signIn;
  const age = useNow(MINUTE) - usedAt;
  const name = signIn.name ?? 'Unnamed device';
  const confirm = (
    <ConfirmDialog
      title={`${verb} ${isolate(name)}?`}
      description={consequence}
      confirmLabel={verb}
      onConfirm={() => callServer((accounts) => accounts.revokeSignIn(id)).then(onRevoked)}
    />
  );
  return (
    <Item
      title={name}
      note={current ? 'This device' : `${usage} ${age < 2 * MINUTE ? 'just now' : `${formatDuration(age)} ago`}`}
    >
      {!current && (
        <Button small aria-label={`${verb} ${name}`} onClick={() => openOverlay(() => confirm)}>
          {verb}
        </Button>
      )}
    </Item>
  );
}

export function DevicesSection(): ReactNode {
  // A dialog that closes may have changed the password, which signs the other devices out.
  const trigger = [useMayBeOnline(), useIsOverlayOpen()].join();
  const { value, error, reload } = useRemote((accounts) => accounts.devices(), trigger);
  const consequence =
    'When it next reaches the server, it drops your messages and shows only a sign-in screen. What it has not sent stays hidden until you sign in there and review it.';
  return (
    <Section title="Your devices">
      {value?.map((signIn) => (
        <SignInItem
          key={signIn.id}
          signIn={signIn}
          usage="Last synced"
          verb="Sign out"
          consequence={consequence}
          onRevoked={reload}
        />
      )) ?? <Item note={error ?? 'Asking the server…'} />}
    </Section>
  );
}

export function TokensSection(): ReactNode {
  const { value, error, reload } = useRemote((accounts) => accounts.apiTokens(), useMayBeOnline());
  async function create(name: string): Promise<() => void> {
    const token = await callServer((accounts) => accounts.createApiToken(name));
    reload();
    return () =>
      openOverlay(() => (
        <SecretDialog
          title="Your new token"
          description="Copy it now. It cannot be shown again."
          label="Token"
          secret={token}
        />
      ));
  }
  return (
    <Section title="API tokens" hint="A bot or script with a token reads and writes as you.">
      {value?.map((signIn) => (
        <SignInItem
          key={signIn.id}
          signIn={signIn}
          usage="Last used"
          verb="Revoke"
          consequence="Whatever uses this token stops working at once."
          onRevoked={reload}
        />
      ))}
      <Item note={error ?? (value?.length === 0 ? 'You have none.' : undefined)}>
        <Button
          small
          onClick={() =>
            openOverlay(() => (
              <PromptDialog title="New API token" label="What is it for?" submitLabel="Create" onSubmit={create} />
            ))
          }
        >
          New token
        </Button>
      </Item>
    </Section>
  );
}
