import type { FilePorts } from '../files/intake';
import type { TabSyncPorts } from '../sync/tab-sync';
import type { MirrorPort } from './mirror-keeper';

export interface TabPorts extends TabSyncPorts, FilePorts {
  mirror: MirrorPort;
}
