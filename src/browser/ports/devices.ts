export type DeviceProblem = 'insecure' | 'unsupported' | 'refused' | 'missing' | 'busy';

/** Opens a microphone or a camera, which may first ask the person. */
export async function openDevice(constraints: MediaStreamConstraints): Promise<MediaStream | DeviceProblem> {
  if (!isSecureContext) return 'insecure';
  if (!('mediaDevices' in navigator)) return 'unsupported';
  try {
    return await navigator.mediaDevices.getUserMedia(constraints);
  } catch (error) {
    const name = error instanceof DOMException ? error.name : '';
    if (name === 'NotAllowedError' || name === 'SecurityError') return 'refused';
    return name === 'NotFoundError' ? 'missing' : name === 'NotSupportedError' ? 'unsupported' : 'busy';
  }
}

export function closeDevice(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** Until the returned function is called, or the tab is hidden. It only helps, so a refusal is no failure. */
export function keepScreenAwake(): () => void {
  const request = 'wakeLock' in navigator ? navigator.wakeLock.request().catch(() => undefined) : undefined;
  return () => void request?.then((lock) => lock?.release());
}
