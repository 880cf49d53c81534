import type { ComposerKey } from '../files/composer-key';
import { Intake, type FileExtras, type FilePorts, type Picture } from '../files/intake';
import { readBytes } from '../files/read-bytes';
import type { Store } from '../store/store';
import type { Replica } from '../view/replica';

/** The files of this tab, as the screen needs them. */
export class Files {
  readonly intake: Intake;

  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
    ports: FilePorts,
  ) {
    this.intake = new Intake(store, ports);
    let before = replica.data.get().uploads;
    // The original of a file that has been sent or cancelled is no longer needed.
    replica.data.subscribe(() => {
      const { uploads } = replica.data.get();
      if (uploads !== before) for (const id of before.keys()) if (!uploads.has(id)) this.intake.forget(id);
      before = uploads;
    });
  }

  /** Resolves with its id once the view shows the file, so that Send is never disabled in between. */
  async attach(composerKey: ComposerKey, file: File, picture: Picture | null, extras?: FileExtras): Promise<string> {
    const id = await this.intake.attach(composerKey, file, picture, extras);
    await this.replica.showWrites();
    return id;
  }

  /** The bytes of a file that has not been sent yet. Only for small ones. */
  async readUpload(id: string): Promise<BlobPart> {
    const size = this.replica.data.get().uploads.get(id)?.size ?? 1;
    return this.intake.sources.get().get(id) ?? readBytes(this.store, { id, size }, { start: 0, end: size });
  }

  async holds(id: string): Promise<boolean> {
    return (await this.store.read((transaction) => transaction.get('heldFiles', id)))?.isWhole ?? false;
  }
}
