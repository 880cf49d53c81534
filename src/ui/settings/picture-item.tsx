import type { ReactNode } from 'react';
import { squarePicture } from '@/browser/files/profile-picture';
import { CodedError } from '@/domain/validation/errors';
import { Button } from '../kit/button';
import { FileButton } from '../kit/file-button';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { Item } from './layout';

interface PictureItemProps {
  hasPicture: boolean;
  /** Null removes it. */
  save: (dataUrl: string | null) => Promise<unknown>;
}

export function PictureItem({ hasPicture, save }: PictureItemProps): ReactNode {
  async function choose(file: File): Promise<void> {
    const dataUrl = await squarePicture(file);
    if (!dataUrl) throw new CodedError('BAD_USER_INPUT', 'profile.notAPicture');
    await save(dataUrl);
  }
  return (
    <Item title={t('profile.picture')}>
      {hasPicture && (
        <Button small look="quiet" aria-label={t('profile.removePicture')} onClick={() => attempt(save(null))}>
          {t('action.remove')}
        </Button>
      )}
      <FileButton
        small
        aria-label={t('profile.choosePicture')}
        accept="image/*"
        onFile={(file) => attempt(choose(file))}
      >
        {t('profile.choose')}
      </FileButton>
    </Item>
  );
}
