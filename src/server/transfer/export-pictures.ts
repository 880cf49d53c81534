import { buffer } from 'node:stream/consumers';
import { inlineKindOf, type Attachment } from '@/domain/messages/files';
import { isMissing, StoreUnavailable } from '../files/file-store';
import type { Selection } from './export-selection';

const LARGEST_PICTURE = 150_000;
const BYTES_PER_TRANSCRIPT = 20_000_000;

/** Small pictures and previews for a transcript, as long as it has room. Its list of files does not depend on them. */
export class Pictures {
  #room = BYTES_PER_TRANSCRIPT;

  constructor(private readonly selection: Selection) {}

  async dataUrlOf({ id, image }: Attachment): Promise<string | undefined> {
    if (!image || this.#room <= 0) return undefined;
    const { db, store, workspaceId } = this.selection;
    const file = await db
      .selectFrom('files')
      .select(['id', 'type', 'size'])
      .where((row) => row.and({ id: image.thumbnailId ?? id, workspace_id: workspaceId }))
      .executeTakeFirst();
    if (!file?.size || file.size > LARGEST_PICTURE || inlineKindOf(file.type) !== 'image') return undefined;
    this.#room -= file.size;
    try {
      return `data:${file.type};base64,${(await buffer(store.read(file.id))).toString('base64')}`;
    } catch (error) {
      if (error instanceof StoreUnavailable) this.#room = 0;
      else if (!isMissing(error)) throw error;
      return undefined;
    }
  }
}
