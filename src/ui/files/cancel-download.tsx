import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/button';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { activeSaves } from './saving';

/** A button over the end of a file's line, shown while the file is being downloaded. */
export function CancelDownload({ fileId }: { fileId: string }): ReactNode {
  const saving = useObservable(activeSaves).get(fileId);
  return (
    saving && (
      <IconButton
        icon={X}
        label={t('file.cancelDownload')}
        className="absolute inset-y-0 end-2 my-auto pointer-coarse:end-0.5"
        onClick={() => saving.abort()}
      />
    )
  );
}
