import { Observable } from '@/engine/base/observable';
import type { Engine } from '@/engine/engine';
import { composerOfUpload, type ComposerKey } from '@/engine/files/composer-key';
import { isInComposer, isOnDevice } from '@/engine/files/upload';
import { deleteRecording, joinParts, readRecordings, savePart, type Recording } from '@/engine/recordings/recordings';
import type { RecordedPart, Upload } from '@/engine/store/schema';
import { closeDevice, type DeviceProblem } from '../ports/devices';
import { openMicrophone, record } from './microphone';
import { encodeWaveform } from './waveform';

export const LONGEST_MINUTES = 15;

/** Why a recording did not begin, or ended by itself. `recovered`: it was found on the device. */
export type VoiceNotice = DeviceProblem | 'unplugged' | 'limit' | 'unsaved' | 'empty' | 'recovered';

type VoiceState =
  | { phase: 'idle'; notice?: VoiceNotice }
  | { phase: 'asking' }
  | { phase: 'recording'; seconds: number; levels: number[] }
  | { phase: 'recorded'; recording: Recording; notice?: VoiceNotice };

/** The voice note of one composer, from the first word until it is sent or discarded. */
class VoiceDraft {
  readonly state = new Observable<VoiceState>({ phase: 'idle' });
  /** Sent or discarded, and perhaps still stored. */
  readonly #finished = new Set<number>();
  #stopping = new AbortController();
  #running = Promise.resolve();

  constructor(
    private readonly engine: Engine,
    private readonly composerKey: ComposerKey,
  ) {
    engine.store.onChange((notice) => {
      // Only a deletion touches all keys. Another tab may have sent the note that this one offers.
      if (notice !== 'unknown' && notice.touched.recordings === 'all') this.refresh();
    });
  }

  /** Offers what an earlier page, or another tab, has recorded. */
  refresh(): void {
    this.engine.store.inBackground(this.#load());
  }

  start(): void {
    if (this.state.get().phase !== 'idle') return;
    this.#stopping = new AbortController();
    this.state.set({ phase: 'asking' });
    this.engine.store.inBackground(this.#begin(this.#stopping));
  }

  /** Releases the microphone, and keeps what was said. */
  stop(): Promise<void> {
    this.#stopping.abort();
    if (this.state.get().phase === 'asking') this.state.set({ phase: 'idle' });
    return this.#running;
  }

  async discard(): Promise<void> {
    const recording = await this.#whole();
    if (recording) await this.#delete(recording);
    this.state.set({ phase: 'idle' });
  }

  /** Makes it a file in the composer, for the message that is being sent. */
  async attach(nameOf: (recording: Recording) => string): Promise<void> {
    const recording = await this.#whole();
    if (!recording || this.#finished.has(recording.startedAt)) return;
    const { files, view, store, commands } = this.engine;
    const { startedAt, audio, type, seconds, levels } = recording;
    const name = nameOf(recording);
    const findUpload = (): Upload | undefined =>
      [...view.get().uploads.values()].find(
        (upload) => upload.voice && upload.name === name && composerOfUpload(upload) === this.composerKey,
      );

    this.#finished.add(startedAt);
    try {
      // A page that closed just after this step has left a file without its bytes.
      const earlier = findUpload();
      if (earlier && isInComposer(earlier)) await commands.cancelUpload(earlier.id);
      const voice = { seconds: Math.round(seconds * 10) / 10, waveform: encodeWaveform(levels) };
      await files.attach(this.composerKey, new File([audio], name, { type }), null, { voice });
    } catch (error) {
      this.#finished.delete(startedAt);
      throw error;
    }
    this.state.set({ phase: 'idle' });

    // On a full disk the file is never copied, and the recording is the only copy until it has been uploaded.
    const deleteOnceSafe = (): void => {
      const upload = findUpload();
      if (upload && !isOnDevice(upload)) return;
      unsubscribe();
      store.inBackground(this.#delete(recording));
    };
    const unsubscribe = view.subscribe(deleteOnceSafe);
    deleteOnceSafe();
  }

  async #whole(): Promise<Recording | undefined> {
    await this.stop();
    const state = this.state.get();
    return state.phase === 'recorded' ? state.recording : undefined;
  }

  async #delete({ startedAt }: Recording): Promise<void> {
    await deleteRecording(this.engine.store, this.composerKey, startedAt);
    this.#finished.add(startedAt);
  }

  /** Held while it is spoken, so that no other tab offers half of it. */
  #lockOf(startedAt: number): string {
    return `waypost-recording:${this.composerKey}:${startedAt}`;
  }

  async #load(): Promise<void> {
    const before = this.state.get();
    if (before.phase === 'asking' || before.phase === 'recording') return;
    const read = async (): Promise<Recording[]> =>
      (await readRecordings(this.engine.store, this.composerKey)).filter(
        ({ startedAt }) => !this.#finished.has(startedAt),
      );
    let stored = await read();
    if (before.phase === 'recorded') {
      if (before.notice === 'unsaved' || stored.some(({ startedAt }) => startedAt === before.recording.startedAt))
        return;
    } else if (stored[0]) {
      await navigator.locks.request(this.#lockOf(stored[0].startedAt), () => undefined);
      stored = await read();
    } else return;
    if (this.state.get() !== before) return this.#load();
    const [recording] = stored;
    this.state.set(recording ? { phase: 'recorded', recording, notice: 'recovered' } : { phase: 'idle' });
  }

  async #begin(stopping: AbortController): Promise<void> {
    const stream = await openMicrophone();
    if (stopping.signal.aborted) return typeof stream === 'string' ? undefined : closeDevice(stream);
    if (typeof stream === 'string') return this.state.set({ phase: 'idle', notice: stream });
    this.state.set({ phase: 'recording', seconds: 0, levels: [] });
    const startedAt = this.engine.store.environment.now();
    await (this.#running = navigator.locks
      .request(this.#lockOf(startedAt), () => this.#record(stream, startedAt, stopping))
      .then(() => undefined));
  }

  async #record(stream: MediaStream, startedAt: number, stopping: AbortController): Promise<void> {
    const parts: RecordedPart[] = [];
    const heard: number[] = [];
    let notice: VoiceNotice | undefined;
    const endWith = (reason: VoiceNotice): void => {
      if (notice !== 'unsaved') notice = reason;
      stopping.abort();
    };
    const onLevel = (level: number, seconds: number): void => {
      heard.push(level);
      this.state.set({ phase: 'recording', seconds, levels: heard });
      if (seconds >= LONGEST_MINUTES * 60) endWith('limit');
    };
    const onPart = async (part: Omit<RecordedPart, 'startedAt'>): Promise<void> => {
      const index = parts.push({ ...part, startedAt }) - 1;
      // What follows a missing part could not be played.
      if (notice === 'unsaved') return;
      await savePart(this.engine.store, this.composerKey, index, { ...part, startedAt }).catch(() =>
        endWith('unsaved'),
      );
    };

    try {
      if (!stopping.signal.aborted) await record(stream, stopping.signal, { onLevel, onPart });
      if (!stopping.signal.aborted) notice = 'unplugged';
    } catch {
      endWith('busy');
    }
    closeDevice(stream);
    const recording = joinParts(parts);
    this.state.set(recording ? { phase: 'recorded', recording, notice } : { phase: 'idle', notice: notice ?? 'empty' });
  }
}

const drafts = new WeakMap<Engine, Map<ComposerKey, VoiceDraft>>();

export function voiceDraftOf(engine: Engine, composerKey: ComposerKey): VoiceDraft {
  const byComposer = drafts.get(engine) ?? new Map<ComposerKey, VoiceDraft>();
  const draft = byComposer.get(composerKey) ?? new VoiceDraft(engine, composerKey);
  drafts.set(engine, byComposer.set(composerKey, draft));
  return draft;
}
