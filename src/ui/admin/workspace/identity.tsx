import type { ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import { squarePicture } from '@/browser/files/profile-picture';
import { CodedError } from '@/domain/validation/errors';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { FileButton } from '../../kit/file-button';
import { attempt } from '../../kit/toast';
import { t } from '../../language/translate';
import { WorkspacePicture } from '../../layout/workspace-picture';
import { openOverlay } from '../../overlays/overlay-host';
import { PromptDialog } from '../../overlays/prompt-dialog';
import { Item, Section } from '../../settings/layout';

export function askForName(current: string | undefined): void {
  const save = async (name: string): Promise<void> => void (await setUp.setName(name));
  openOverlay(() => (
    <PromptDialog title={t('setUp.name')} label={t('account.name')} initial={current} onSubmit={save} />
  ));
}

async function setPicture(file: File): Promise<void> {
  const dataUrl = await squarePicture(file);
  if (!dataUrl) throw new CodedError('BAD_USER_INPUT', 'profile.notAPicture');
  await setUp.setPicture(dataUrl);
}

export function IdentitySection(): ReactNode {
  const { name, picture } = useView((view) => view.workspace) ?? {};
  return (
    <Section title={t('workspace.title')} hint={t('workspace.hint')}>
      <Item title={name ?? t('workspace.unnamed')} before={<WorkspacePicture className="size-10" />}>
        <Button small aria-label={t('profile.changeName')} onClick={() => askForName(name)}>
          {t('profile.change')}
        </Button>
      </Item>
      <Item title={t('profile.picture')}>
        {picture && (
          <Button
            small
            look="quiet"
            aria-label={t('profile.removePicture')}
            onClick={() => attempt(setUp.setPicture(null))}
          >
            {t('action.remove')}
          </Button>
        )}
        <FileButton
          small
          aria-label={t('profile.choosePicture')}
          accept="image/*"
          onFile={(file) => attempt(setPicture(file))}
        >
          {t('profile.choose')}
        </FileButton>
      </Item>
    </Section>
  );
}
