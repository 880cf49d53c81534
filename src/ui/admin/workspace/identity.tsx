import type { ReactNode } from 'react';
import { setUp } from '@/browser/admin/set-up';
import { useView } from '../../engine-context';
import { Button } from '../../kit/button';
import { t } from '../../language/translate';
import { WorkspacePicture } from '../../layout/workspace-picture';
import { openOverlay } from '../../overlays/overlay-host';
import { PromptDialog } from '../../overlays/prompt-dialog';
import { Item, Section } from '../../settings/layout';
import { PictureItem } from '../../settings/picture-item';

export function askForName(current: string | undefined): void {
  const save = async (name: string): Promise<void> => void (await setUp.setName(name));
  openOverlay(() => (
    <PromptDialog title={t('setUp.name')} label={t('account.name')} initial={current} onSubmit={save} />
  ));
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
      <PictureItem hasPicture={picture !== undefined} save={setUp.setPicture} />
    </Section>
  );
}
