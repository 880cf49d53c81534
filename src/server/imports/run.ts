import type { FileServices } from '../files/file-services';
import type { ImportedPeople } from './people';
import type { Source } from './source';

/** What a command has too. */
export type ImportServices = Pick<
  FileServices,
  'db' | 'committer' | 'background' | 'fileStore' | 'maxFileBytes' | 'now'
>;

/** What the steps of one import share. */
export interface Run {
  services: ImportServices;
  workspaceId: string;
  source: Source;
  people: ImportedPeople;
  signal: AbortSignal;
  /** Counts entries and files towards the progress. */
  advance: (count: number) => void;
}
