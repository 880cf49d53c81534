import { Observable } from '../observable';
import type { MirrorPort } from '../ports';
import { haveSameItems } from '../same-items';
import { readDevice } from '../store/meta';
import type { Store } from '../store/store';
import type { Entry } from './entry';
import { decodeMirror, encodeMirror, operationsToMirror, restoreFromMirror } from './mirror';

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
    private readonly port: MirrorPort,
  ) {}

  /** Returns false if the database must be checked against the mirror first. */
  save(deviceId: string | undefined, entries: Entry[]): boolean {
    if (!deviceId || deviceId !== this.#checkedDeviceId) return false;
    if (entries === this.#saved) return true;
    this.#saved = entries;
    const operations = operationsToMirror(entries);
    const parts = [deviceId, ...operations];
    if (!haveSameItems(parts, this.#written)) this.port.write(encodeMirror(deviceId, operations));
    this.#written = parts;
    return true;
  }

  check(): Promise<void> {
    return (this.#checking ??= this.#check().finally(() => (this.#checking = undefined)));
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
