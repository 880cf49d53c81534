import { Observable } from '../base/observable';
import { haveSameItems } from '../base/same-items';
import type { Entry } from '../outbox/entry';
import { decodeMirror, encodeMirror, operationsToMirror, restoreFromMirror } from '../outbox/mirror';
import { readDevice } from '../store/meta';
import type { Store } from '../store/store';
import type { Replica } from '../view/replica';

/** A little text that outlives the loss of the database. */
export interface MirrorPort {
  read: () => string | null;
  write: (text: string) => void;
}

/** Keeps the mirror equal to the outbox, unless it belongs to a database that has since been lost. */
export class MirrorKeeper {
  /** How many operations came back, once a loss has been noticed. */
  readonly restored = new Observable<number | null>(null);
  #checkedDeviceId: string | undefined;
  #checking: Promise<void> | undefined;
  #saved: Entry[] | undefined;
  #written: string[] = [];

  constructor(
    private readonly store: Store,
    private readonly replica: Replica,
    private readonly port: MirrorPort,
  ) {}

  update(): void {
    const { entries, device } = this.replica.data.get();
    if (device && device.id === this.#checkedDeviceId) return this.#save(device.id, entries);
    // The database may have been lost and made anew, and then the mirror must not be overwritten.
    this.#checking ??= this.#check().finally(() => (this.#checking = undefined));
    this.store.inBackground(this.#checking.then(() => this.replica.refresh()));
  }

  #save(deviceId: string, entries: Entry[]): void {
    if (entries === this.#saved) return;
    this.#saved = entries;
    const operations = operationsToMirror(entries);
    const parts = [deviceId, ...operations];
    if (!haveSameItems(parts, this.#written)) this.port.write(encodeMirror(deviceId, operations));
    this.#written = parts;
  }

  async #check(): Promise<void> {
    const mirror = decodeMirror(this.port.read());
    const { id } = await this.store.writeDurably(async (transaction) => {
      const device = await readDevice(transaction);
      if (mirror && mirror.deviceId !== device.id) await restoreFromMirror(transaction, mirror);
      return device;
    });
    this.#checkedDeviceId = id;
    this.#saved = undefined;
    if (mirror && mirror.deviceId !== id) this.restored.set(mirror.operations.length);
  }
}
