import type { CoreServices } from '../sync/core-services';
import type { FileStore } from './file-store';

export interface FileServices extends CoreServices {
  /** The disk itself, or a bucket in its place. */
  disk: FileStore;
  maxFileBytes: number;
}
