/** `until` alone would hold work back for good if the clock were set back, so the length is kept too. */
export interface Wait {
  until: number;
  length: number;
}

export function waitFor(length: number, now: number): Wait {
  // A fraction could make the remaining time round to more than the length.
  const whole = Math.ceil(length);
  return { until: now + whole, length: whole };
}

export function remainingWait({ wait }: { wait?: Wait }, now: number): number {
  const remaining = wait ? wait.until - now : 0;
  return wait && remaining > 0 && remaining <= wait.length ? remaining : 0;
}
