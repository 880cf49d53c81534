import type { CoreServices } from '../sync/core-services';
import type { FileStore } from './file-store';

export interface FileServices extends CoreServices {
  fileStore: FileStore;
  maxFileBytes: number;
}
