import { SECOND } from '@/domain/primitives/time';

// A cold receiver without a network can need this long under an open sky.
const PATIENCE = 45 * SECOND;

export interface Fix {
  latitude: number;
  longitude: number;
  /** In metres. */
  accuracy: number;
  takenAt: number;
}

export type LocatingProblem = 'insecure' | 'refused' | 'unavailable' | 'timeout';

/** Reports fresh and exact positions as they come, until the returned function is called. */
export function watchPosition(onFix: (fix: Fix) => void, onProblem: (problem: LocatingProblem) => void): () => void {
  if (!isSecureContext) {
    onProblem('insecure');
    return () => undefined;
  }
  const watch = navigator.geolocation.watchPosition(
    // Safari has counted `timestamp` from another epoch, and no fix is a stored one.
    ({ coords: { latitude, longitude, accuracy } }) =>
      onFix({ latitude, longitude, accuracy: Math.max(1, Math.ceil(accuracy)), takenAt: Date.now() }),
    (error) =>
      onProblem(
        error.code === error.PERMISSION_DENIED ? 'refused' : error.code === error.TIMEOUT ? 'timeout' : 'unavailable',
      ),
    { enableHighAccuracy: true, maximumAge: 0, timeout: PATIENCE },
  );
  return () => navigator.geolocation.clearWatch(watch);
}
