import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Upload } from '@/engine/files/upload';
import { useEngine } from '../engine-context';
import { IconButton } from '../kit/button';
import { formatBytes } from '../kit/format';
import { attempt } from '../kit/toast';
import { FileIcon } from './file-icon';
import { useLocalPicture } from './use-local-picture';

function TrayItem({ upload }: { upload: Upload }): ReactNode {
  const { commands } = useEngine();
  const picture = useLocalPicture(upload);
  return (
    <li className="flex w-60 shrink-0 items-center gap-2.5 rounded-xl border p-1.5">
      {picture ? (
        <img src={picture} alt="" className="size-10 shrink-0 rounded-lg object-cover" />
      ) : (
        <FileIcon type={upload.type} />
      )}
      <span className="grid min-w-0 flex-1 text-[0.8125rem] leading-tight">
        <bdi className="truncate text-left font-medium">{upload.name}</bdi>
        <span className="text-ink-soft">{formatBytes(upload.size)}</span>
      </span>
      <IconButton icon={X} label={`Remove ${upload.name}`} onClick={() => attempt(commands.cancelUpload(upload.id))} />
    </li>
  );
}

export function ComposerTray({ uploads }: { uploads: Upload[] }): ReactNode {
  return (
    <ul aria-label="Attached files" className="flex gap-2 overflow-x-auto p-2 pb-1">
      {uploads.map((upload) => (
        <TrayItem key={upload.id} upload={upload} />
      ))}
    </ul>
  );
}
