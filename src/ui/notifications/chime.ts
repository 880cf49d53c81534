// A catch-up brings news of many channels at once, and their chimes would add up to one loud one.
const PAUSE = 500;

let audio: AudioContext | undefined;
let quietUntil = 0;

/** Two soft notes, made here so that there is no file to have offline. A browser stays silent until its first click. */
export function chime(): void {
  if (performance.now() < quietUntil) return;
  const context = (audio ??= new AudioContext());
  quietUntil = performance.now() + PAUSE;
  if (context.state === 'suspended') void context.resume();
  [784, 1047].forEach((frequency, index) => {
    const start = context.currentTime + index * 0.09;
    const oscillator = new OscillatorNode(context, { frequency });
    const volume = new GainNode(context);
    volume.gain.setValueAtTime(0.08, start).exponentialRampToValueAtTime(0.001, start + 0.3);
    oscillator.connect(volume).connect(context.destination);
    oscillator.start(start);
    oscillator.stop(start + 0.3);
  });
}
