// A catch-up brings news of many channels at once, and their chimes would add up to one loud one.
const PAUSE = 500;

const SAMPLE_RATE = 16_000;
const SECONDS = 0.4;
const LOUDNESS = 0.08;
const FADING = 15;
const NOTES = [
  { hertz: 784, startsAt: 0 },
  { hertz: 1047, startsAt: 0.09 },
];

let player: HTMLAudioElement | undefined;
let quietUntil = 0;

function levelAt(seconds: number): number {
  return NOTES.reduce((level, { hertz, startsAt }) => {
    const age = Math.max(0, seconds - startsAt);
    return level + LOUDNESS * Math.exp(-FADING * age) * Math.sin(2 * Math.PI * hertz * age);
  }, 0);
}

/** Synthesises the sound, so that no file has to be cached for offline use. */
function twoSoftNotes(): Blob {
  const samples = new Int16Array(SECONDS * SAMPLE_RATE).map((_, index) => 0x7fff * levelAt(index / SAMPLE_RATE));
  // Uncompressed, one channel, two bytes a sample.
  const format = [Uint16Array.of(1, 1), Uint32Array.of(SAMPLE_RATE, 2 * SAMPLE_RATE), Uint16Array.of(2, 16)];
  const chunk = (name: string, parts: BlobPart[]): Blob =>
    new Blob([name, Uint32Array.of(new Blob(parts).size), ...parts], { type: 'audio/wav' });
  return chunk('RIFF', ['WAVE', chunk('fmt ', format), chunk('data', [samples])]);
}

/** Avoids Web Audio, which holds up the page while it opens the output, and then keeps it open. */
export function chime(): void {
  if (performance.now() < quietUntil) return;
  quietUntil = performance.now() + PAUSE;
  player ??= new Audio(URL.createObjectURL(twoSoftNotes()));
  // A browser stays silent until its first click.
  player.play().catch(() => undefined);
}
