/** The start of a day written as in a date field, in the device's time zone. Undefined if there is no such day. */
export function startOfDate(date: string, daysLater = 0): number | undefined {
  const day = new Date(`${date}T12:00`);
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || dateOf(day.getTime()) !== date) return undefined;
  day.setDate(day.getDate() + daysLater);
  return day.setHours(0, 0, 0, 0);
}

/** The day of `time` as a date field writes it. */
export function dateOf(time: number): string {
  const day = new Date(time);
  const digits = (value: number, length: number): string => String(value).padStart(length, '0');
  return `${digits(day.getFullYear(), 4)}-${digits(day.getMonth() + 1, 2)}-${digits(day.getDate(), 2)}`;
}
