import type { CoreServices } from '../sync/core-services';
import type { FileDisk } from './disk';

export interface FileServices extends CoreServices {
  disk: FileDisk;
  maxFileBytes: number;
}
