import type { ReactNode } from 'react';
import { t } from '../language/translate';

/** One of the person's own pictures, which need not be the one in use. */
export function PictureVersion({ dataUrl }: { dataUrl: string | null }): ReactNode {
  return dataUrl ? (
    <img src={dataUrl} alt={t('profile.yourPicture')} className="size-16 rounded-[28%] bg-ink/10" />
  ) : (
    <span className="text-ink-soft">{t('conflict.noPicture')}</span>
  );
}
