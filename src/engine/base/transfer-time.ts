/** The part of a request's duration that grows with its size. */
export function transferTimeOf(duration: number, roundTrip: number): number {
  // The round trip may have been measured on a cold connection, hence the bound.
  return Math.max(duration - roundTrip, duration / 4, 1);
}
