import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { SECOND } from '@/domain/primitives/time';
import { isOnDevice } from '@/engine/files/upload';
import type { Upload } from '@/engine/store/schema';
import { useEngine } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatBytes } from '../kit/format';
import { useNow } from '../kit/hooks';
import { attempt } from '../kit/toast';
import { t } from '../language/translate';
import { PICTURE_BACKDROP } from './backdrop';
import { ChooseAgain, savedPercent } from './copy-state';
import { FileIcon } from './file-icon';
import { FileName } from './file-name';
import { useLocalPicture } from './use-local-picture';
import { useIsSourceLost } from './use-lost-source';

function describeCopy(upload: Upload): string {
  if (isOnDevice(upload)) return formatBytes(upload.size);
  return upload.isCopied ? t('file.saving', { percent: savedPercent(upload) }) : t('file.keepTabOpen');
}

export function TrayItem({ upload }: { upload: Upload }): ReactNode {
  const { commands } = useEngine();
  const picture = useLocalPicture(upload.image && (upload.image.thumbnailId ?? upload.id));
  const isSourceLost = useIsSourceLost(upload, useNow(SECOND));
  return (
    <li className={`flex shrink-0 items-center gap-2.5 rounded-xl border p-1.5 ${isSourceLost ? 'min-w-80' : 'w-60'}`}>
      {picture ? (
        <img src={picture} alt="" className="size-10 shrink-0 rounded-lg object-cover" style={PICTURE_BACKDROP} />
      ) : (
        <FileIcon type={upload.type} />
      )}
      <span className="grid min-w-0 flex-1 text-[0.8125rem] leading-tight">
        <FileName name={upload.name} />
        {isSourceLost ? (
          <span className="text-warning">{t('file.notSaved')}</span>
        ) : (
          <span className="text-ink-soft tabular-nums">{describeCopy(upload)}</span>
        )}
      </span>
      {isSourceLost && <ChooseAgain upload={upload} />}
      <IconButton
        icon={X}
        label={t('action.removeNamed', { name: upload.name })}
        onClick={() => attempt(commands.cancelUpload(upload.id))}
      />
    </li>
  );
}
