import { SECOND } from '@/domain/primitives/time';
import type { RecordedPart } from '@/engine/store/schema';
import { keepScreenAwake, openDevice, type DeviceProblem } from '../ports/devices';

const TYPES = ['audio/webm;codecs=opus', 'audio/mp4'];
const BITS_PER_SECOND = 16_000;
const LEVEL_INTERVAL = SECOND / 10;

export async function openMicrophone(): Promise<MediaStream | DeviceProblem> {
  const canRecord = 'MediaRecorder' in window && TYPES.some((type) => MediaRecorder.isTypeSupported(type));
  return isSecureContext && !canRecord ? 'unsupported' : openDevice({ audio: { channelCount: 1 } });
}

interface Listeners {
  onLevel: (level: number, seconds: number) => void;
  /** About once a second, each after the one before has been dealt with. */
  onPart: (part: Omit<RecordedPart, 'startedAt'>) => Promise<void>;
}

/** Calls `onLevel` with the loudness, until the returned function is called. */
function measure(stream: MediaStream, onLevel: (level: number) => void): () => void {
  const context = new AudioContext();
  const analyser = new AnalyserNode(context, { fftSize: 4096 });
  context.createMediaStreamSource(stream).connect(analyser);
  const samples = new Float32Array(analyser.fftSize);
  const timer = setInterval(() => {
    analyser.getFloatTimeDomainData(samples);
    onLevel(Math.sqrt(samples.reduce((sum, sample) => sum + sample ** 2, 0) / samples.length));
  }, LEVEL_INTERVAL);
  return () => {
    clearInterval(timer);
    void context.close();
  };
}

/** Records until the signal or the loss of the microphone ends it. Resolves after the last part. */
export async function record(stream: MediaStream, signal: AbortSignal, { onLevel, onPart }: Listeners): Promise<void> {
  const type = TYPES.find((each) => MediaRecorder.isTypeSupported(each)) ?? '';
  const recorder = new MediaRecorder(stream, { mimeType: type, audioBitsPerSecond: BITS_PER_SECOND });
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / SECOND;
  const levels: number[] = [];
  let delivered = Promise.resolve();

  recorder.ondataavailable = ({ data }): void => {
    if (data.size === 0) return;
    const part = { type, seconds: elapsed(), levels: levels.splice(0) };
    delivered = delivered.then(async () => onPart({ ...part, bytes: await data.arrayBuffer() }));
  };
  recorder.start(SECOND);
  signal.addEventListener('abort', () => recorder.stop());
  const stopMeasuring = measure(stream, (level) => {
    levels.push(level);
    onLevel(level, elapsed());
  });
  // A phone that locks its screen may take the microphone away.
  const letScreenSleep = keepScreenAwake();

  await new Promise((resolve) => (recorder.onstop = resolve));
  stopMeasuring();
  letScreenSleep();
  await delivered;
}

/** About what a recording of that length weighs. */
export function bytesOfSpeech(seconds: number): number {
  return Math.round((seconds * BITS_PER_SECOND) / 8);
}
