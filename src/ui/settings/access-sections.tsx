import type { ReactNode } from 'react';
import type { SignIn } from '@/browser/api/accounts';
import { MINUTE } from '@/domain/primitives/time';
import { useMayBeOnline } from '../engine-context';
import { Button } from '../kit/button';
import { formatDuration } from '../kit/format';
import { useNow } from '../kit/hooks';
import { callServer } from '../kit/use-remote';
import { t } from '../language/translate';
import { useRemoteOnRequest } from '../metered/use-remote-on-request';
import { ConfirmDialog } from '../overlays/confirm-dialog';
import { openOverlay, useIsOverlayOpen } from '../overlays/overlay-host';
import { PromptDialog } from '../overlays/prompt-dialog';
import { TokenDialog } from '../overlays/secret-dialog';
import { wordDeviceName } from './device-name';
import { Item, Section } from './layout';

const wordings = {
  device: {
    usedNow: 'device.syncedNow',
    usedAgo: 'device.syncedAgo',
    revoke: 'device.signOut',
    revokeNamed: 'device.signOutNamed',
    question: 'device.signOutTitle',
    consequence: 'device.signOutHint',
  },
  token: {
    usedNow: 'token.usedNow',
    usedAgo: 'token.usedAgo',
    revoke: 'token.revoke',
    revokeNamed: 'token.revokeNamed',
    question: 'token.revokeTitle',
    consequence: 'token.revokeHint',
  },
} as const;

interface SignInItemProps {
  signIn: SignIn;
  kind: keyof typeof wordings;
  onRevoked: () => void;
}

function SignInItem({ signIn, kind, onRevoked }: SignInItemProps): ReactNode {
  const { id, usedAt, current } = signIn;
  const wording = wordings[kind];
  const age = useNow(MINUTE) - usedAt;
  const usage = age < 2 * MINUTE ? t(wording.usedNow) : t(wording.usedAgo, { duration: formatDuration(age) });
  const given = signIn.name ?? t('device.unnamed');
  const name = kind === 'device' ? wordDeviceName(given) : given;
  const confirm = (
    <ConfirmDialog
      title={t(wording.question, { name })}
      description={t(wording.consequence)}
      confirmLabel={t(wording.revoke)}
      onConfirm={() => callServer((accounts) => accounts.revokeSignIn(id)).then(onRevoked)}
    />
  );
  return (
    <Item title={name} note={current ? t('device.this') : usage}>
      {!current && (
        <Button small aria-label={t(wording.revokeNamed, { name })} onClick={() => openOverlay(() => confirm)}>
          {t(wording.revoke)}
        </Button>
      )}
    </Item>
  );
}

export function DevicesSection(): ReactNode {
  // A dialog that closes may have changed the password, which signs the other devices out.
  const trigger = [useMayBeOnline(), useIsOverlayOpen()].join();
  const { value, error, reload, askButton } = useRemoteOnRequest((accounts) => accounts.devices(), trigger);

  return (
    <Section title={t('device.yours')}>
      {value?.map((signIn) => <SignInItem key={signIn.id} signIn={signIn} kind="device" onRevoked={reload} />) ?? (
        <Item note={error ?? t(askButton ? 'metered.notFetched' : 'device.asking')}>{askButton}</Item>
      )}
    </Section>
  );
}

export function TokensSection(): ReactNode {
  const { value, error, reload, askButton } = useRemoteOnRequest((accounts) => accounts.apiTokens(), useMayBeOnline());
  async function create(name: string): Promise<() => void> {
    const token = await callServer((accounts) => accounts.createApiToken(name));
    reload();
    return () => openOverlay(() => <TokenDialog secret={token} />);
  }
  return (
    <Section title={t('token.section')} hint={t('token.hint')}>
      {value?.map((signIn) => (
        <SignInItem key={signIn.id} signIn={signIn} kind="token" onRevoked={reload} />
      ))}
      <Item note={error ?? (value?.length === 0 ? t('token.none') : undefined)}>
        {askButton}
        <Button
          small
          onClick={() =>
            openOverlay(() => (
              <PromptDialog
                title={t('token.newTitle')}
                label={t('token.purpose')}
                submitLabel={t('action.create')}
                onSubmit={create}
              />
            ))
          }
        >
          {t('token.new')}
        </Button>
      </Item>
    </Section>
  );
}
