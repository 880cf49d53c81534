import { v7 as uuidv7 } from 'uuid';
import { actionSchema, type Action } from '@/domain/actions/action';
import { parseInput } from '@/domain/validation/fields';
import { handle } from '../../operations/handlers';
import type { Services } from '../../services';
import type { Commit } from '../../sync/commits/commit';
import { Committer } from '../../sync/commits/committer';
import { UploadStore } from '../../uploads/upload-store';

/** An action, with the id of the person who takes it. */
export type Deed = [userId: string, action: Action];

/** Applies actions through the server's own handlers, as if at earlier times. */
export class Past {
  readonly #committer: Committer;
  #now = 0;

  constructor(
    private readonly services: Services,
    private readonly workspaceId: string,
  ) {
    const { db, background, hub } = services;
    this.#committer = new Committer({ db, background, now: () => this.#now, onChanges: hub.wake.bind(hub) });
  }

  /** One at a time, since they share a clock. */
  async commit(time: number, work: (commit: Commit) => Promise<unknown>): Promise<void> {
    this.#now = time;
    await this.#committer.commit(this.workspaceId, work);
  }

  act(time: number, deeds: Deed[]): Promise<void> {
    return this.commit(time, async (commit) => {
      for (const [userId, action] of deeds) {
        const viewer = { userId, workspaceId: this.workspaceId };
        await handle({ commit, viewer, writtenAt: time, deviceName: null }, parseInput(actionSchema, action));
      }
    });
  }

  /** Returns the file's id. */
  async upload(userId: string, filename: string, filetype: string, bytes: Buffer): Promise<string> {
    const store = new UploadStore(this.services);
    const upload = { id: uuidv7(), size: bytes.length, metadata: { filename, filetype } };
    await store.register({ userId, workspaceId: this.workspaceId }, upload, null);
    await this.services.fileStore.write(upload.id, 0, [bytes]);
    await store.finish(upload.id);
    return upload.id;
  }
}
