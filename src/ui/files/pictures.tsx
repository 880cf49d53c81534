import type { CSSProperties, ReactNode } from 'react';
import { inlineKindOf, type MessageFile } from '@/domain/messages/files';
import type { MessageView } from '@/engine/view/message-view';
import { useView } from '../engine-context';
import { useObservable } from '../kit/hooks';
import { deferred } from '../overlays/load-deferred';
import { boxOf, cellsOf } from './picture-layout';

const UNMEASURED = { width: 320, height: 240 };

/** A cancelled or missing picture is a line like any other file, and shows nothing of itself. An import may not have measured one. */
export function isDrawn({ image, type, state, missing }: MessageFile, { imported }: MessageView): boolean {
  const isPicture = image !== null || (imported === true && inlineKindOf(type) === 'image');
  return isPicture && state !== 'cancelled' && !missing;
}

function stylesOf(files: MessageFile[]): CSSProperties[] {
  if (files.length > 1) return cellsOf(files.length);
  const { width, height } = boxOf(files[0]?.image ?? UNMEASURED);
  return [{ width, aspectRatio: width / height }];
}

/** One picture in its own shape, or several as a grid. Each box has its final size from the start, so no row moves. */
export function Pictures({ files, message }: { files: MessageFile[]; message: MessageView }): ReactNode {
  const parts = useObservable(deferred);
  const isUploading = useView((view) => files.some(({ id }) => view.uploads.get(id)?.messageId === message.id));
  const isGrid = files.length > 1;
  const styles = stylesOf(files);
  return (
    <li className="grid w-full grid-cols-1 justify-items-start gap-1">
      <ul
        data-testid={isGrid ? 'picture-grid' : undefined}
        className={`max-w-full overflow-hidden rounded-xl ${isGrid ? 'grid w-90 grid-cols-12 gap-0.5' : ''}`}
      >
        {files.map((file, index) => (
          <li
            key={file.id}
            data-testid="attachment"
            style={styles[index]}
            className="group/file relative max-w-full bg-ink/5 [container-type:size]"
          >
            {parts && <parts.Picture file={file} message={message} isCropped={isGrid} />}
          </li>
        ))}
      </ul>
      {parts && isUploading && (
        <div className="w-90 max-w-full rounded-xl border bg-raised pt-2">
          <parts.UploadProgress files={files} />
        </div>
      )}
    </li>
  );
}
