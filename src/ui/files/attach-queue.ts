import { changeUnsavedFiles, readUnsavedFiles, type UnsavedFile } from '@/browser/files/unsaved-files';
import { isPhoto } from '@/browser/photos/is-photo';
import { groupBy } from '@/domain/primitives/group-by';
import { CodedError } from '@/domain/validation/errors';
import { Observable } from '@/engine/base/observable';
import type { Engine } from '@/engine/engine';
import type { ComposerKey } from '@/engine/files/composer-key';
import { explain } from '../kit/explain';
import { formatList } from '../kit/format';
import { t } from '../language/translate';
import { loadDeferred } from '../overlays/load-deferred';
import { checkSize } from './check-size';

interface QueuedFile extends UnsavedFile {
  file: File;
}

interface Refusal {
  name: string;
  reason: string;
}

async function attachOrThrow(engine: Engine, composerKey: ComposerKey, file: File): Promise<void> {
  // A dropped folder looks like a file until it is read.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new CodedError('BAD_USER_INPUT', 'file.unreadable');
    });
  if (isPhoto(file)) return (await loadDeferred()).attachPhoto(engine, composerKey, file);
  checkSize(engine, file);
  await engine.files.attach(composerKey, file, null);
}

/** A sentence for each reason, which names all of its files. */
function describeRefusals(refusals: Refusal[]): string[] {
  return Array.from(
    groupBy(refusals, ({ reason }) => reason),
    ([reason, files]) =>
      t('file.notAttached', { names: formatList(files.map(({ name }) => name)), count: files.length, reason }),
  );
}

/** The files on their way into one composer. It goes on while that is closed. */
class AttachQueue {
  readonly state = new Observable<{ waitingCount: number; notices: string[] }>({ waitingCount: 0, notices: [] });
  #waiting: QueuedFile[] = [];
  #refusals: Refusal[] = [];
  #last: Promise<void> = Promise.resolve();

  constructor(
    private readonly engine: Engine,
    private readonly composerKey: ComposerKey,
  ) {
    this.refresh();
  }

  /** Resolves once every file so far is in the composer or refused, so that Enter right after a drop sends it. */
  settled(): Promise<void> {
    return this.#last;
  }

  /** Changes the composer's files after those that are waiting, and before Send. */
  inTurn(change: () => Promise<void>): Promise<void> {
    const changed = this.#last.then(change);
    this.#last = changed.catch(() => undefined);
    return changed;
  }

  readonly add = (files: File[]): void => {
    if (this.#waiting.length === 0) this.dismissNotices();
    const added = files.map((file) => ({ key: this.engine.store.environment.newId(), name: file.name, file }));
    this.#waiting = [...this.#waiting, ...added];
    this.#changeNoted((noted) => [...noted, ...added.map(({ key, name }) => ({ key, name }))]);
    // One at a time, which keeps their order and decodes one picture at once.
    for (const queued of added) this.#last = this.#last.then(() => this.#attach(queued));
  };

  readonly dismissNotices = (): void => {
    if (this.state.get().notices.length === 0) return;
    this.#refusals = [];
    this.#changeNoted((noted) => noted.filter((file) => this.#isWaiting(file)));
  };

  readonly refresh = (): void => {
    const interrupted = readUnsavedFiles(this.engine.store.environment.accountId, this.composerKey)
      .filter((file) => !this.#isWaiting(file))
      .map(({ name }) => ({ name, reason: t('file.interrupted') }));
    this.state.set({
      waitingCount: this.#waiting.length,
      notices: describeRefusals([...interrupted, ...this.#refusals]),
    });
  };

  async #attach({ key, name, file }: QueuedFile): Promise<void> {
    await attachOrThrow(this.engine, this.composerKey, file).catch((error: unknown) =>
      this.#refusals.push({ name, reason: explain(error) }),
    );
    this.#waiting = this.#waiting.filter((other) => other.key !== key);
    this.#changeNoted((noted) => noted.filter((other) => other.key !== key));
  }

  #isWaiting({ key }: UnsavedFile): boolean {
    return this.#waiting.some((other) => other.key === key);
  }

  #changeNoted(change: (noted: UnsavedFile[]) => UnsavedFile[]): void {
    changeUnsavedFiles(this.engine.store.environment.accountId, this.composerKey, change);
    this.refresh();
  }
}

const queues = new WeakMap<Engine, Map<string, AttachQueue>>();

export function attachQueueOf(engine: Engine, composerKey: ComposerKey): AttachQueue {
  const byComposer = queues.get(engine) ?? new Map<string, AttachQueue>();
  const queue = byComposer.get(composerKey) ?? new AttachQueue(engine, composerKey);
  queues.set(engine, byComposer.set(composerKey, queue));
  return queue;
}
