import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openFileStore } from '@/server/files/open-store';
import { testFileStore } from '../support/file-store-contract';
import { temporaryFolder } from '../support/storage';

testFileStore(() => {
  const dataDir = temporaryFolder();
  return {
    open: () => openFileStore({ dataDir }),
    held: async () =>
      ['files', 'uploads'].flatMap((folder) => readdirSync(join(dataDir, folder)).map((id) => `${folder}/${id}`)),
  };
});
