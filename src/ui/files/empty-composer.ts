import type { Engine } from '@/engine/engine';
import { uploadsInComposer, type ComposerKey } from '@/engine/files/composer-key';

/** Cancels the files that are attached there. */
export async function emptyComposer({ view, commands }: Engine, key: ComposerKey): Promise<void> {
  for (const { id } of uploadsInComposer(view.get().uploads.values(), key)) await commands.cancelUpload(id);
}
