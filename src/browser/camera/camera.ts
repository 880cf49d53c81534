import { FRAME_TIME, type Sighting } from '@/domain/parcels/frames';
import { closeDevice, openDevice, type DeviceProblem } from '../ports/devices';
import { beginJob } from '../web-worker/jobs';

// A few looks at each frame are enough for one to be sharp, and spare the battery.
const LOOK_INTERVAL = FRAME_TIME / 5;
const PICTURE_SIZE = { width: { ideal: 1_280 }, height: { ideal: 720 } };

export type CameraProblem = DeviceProblem | 'unloaded';

export interface Camera {
  facesPerson: boolean;
  /** The camera to switch to, if there is another. */
  nextId: string | undefined;
}

async function openCamera(id: string | undefined): Promise<MediaStream | DeviceProblem> {
  if (!('OffscreenCanvas' in window)) return 'unsupported';
  const choice = id ? { deviceId: { exact: id } } : { facingMode: 'environment' };
  return openDevice({ video: { ...PICTURE_SIZE, ...choice } });
}

async function describe(track: MediaStreamTrack | undefined): Promise<Camera> {
  const { deviceId = '', facingMode } = track?.getSettings() ?? {};
  const devices = await navigator.mediaDevices.enumerateDevices().catch(() => []);
  const ids = devices.filter(({ kind }) => kind === 'videoinput').map((device) => device.deviceId);
  return {
    // A laptop's camera does not say where it faces.
    facesPerson: facingMode !== 'environment',
    nextId: ids.length > 1 ? ids[(ids.indexOf(deviceId) + 1) % ids.length] : undefined,
  };
}

/** Plays a camera in `video`, the rear one unless another is named, until the returned function is called. */
export function showCamera(
  video: HTMLVideoElement,
  id: string | undefined,
  report: (state: Camera | DeviceProblem) => void,
): () => void {
  let isWanted = true;
  const opening = openCamera(id);
  void opening.then(async (stream) => {
    if (!isWanted) return;
    if (typeof stream === 'string') return report(stream);
    const [track] = stream.getVideoTracks();
    track?.addEventListener('ended', () => report('busy'));
    video.srcObject = stream;
    const camera = await describe(track);
    if (isWanted && stream.active) report(camera);
  });
  return () => {
    isWanted = false;
    video.srcObject = null;
    void opening.then((stream) => typeof stream === 'string' || closeDevice(stream));
  };
}

/**
 * Reads whatever plays in `video`, until it has a whole or the returned function is called. One picture is out at a
 * time, so a slow phone skips pictures and never falls behind.
 */
export function readVideo(
  video: HTMLVideoElement,
  onSighting: (sighting: Sighting) => void,
  onProblem: (problem: CameraProblem) => void,
): () => void {
  const { port, failed } = beginJob({ kind: 'codes' });
  let isReading = false;
  let isWanted = true;

  const timer = setInterval(() => {
    if (isReading || video.readyState < video.HAVE_CURRENT_DATA) return;
    isReading = true;
    createImageBitmap(video).then(
      (picture) => (isWanted ? port.postMessage(picture, [picture]) : picture.close()),
      () => (isReading = false),
    );
  }, LOOK_INTERVAL);
  const stop = (): void => {
    isWanted = false;
    clearInterval(timer);
    port.close();
  };

  port.onmessage = ({ data: sighting }: MessageEvent<Sighting | null>): void => {
    isReading = false;
    if (!sighting || !isWanted) return;
    if (sighting.kind === 'whole') stop();
    onSighting(sighting);
  };
  failed.catch(() => isWanted && onProblem('unloaded'));
  return stop;
}
