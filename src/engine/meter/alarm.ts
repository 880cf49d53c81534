import type { Budget, DeviceOptions } from '../store/schema';

/** The budget's alarm, if it is in force. Off the metered link it is not. */
export function alarmOf({ metered, budget }: DeviceOptions, now: number): Budget['alarm'] {
  return metered && budget?.alarm && now < budget.alarm.until ? budget.alarm : undefined;
}

/** Whether the budget is used up, so that no file may be sent or fetched. Text is never stopped. */
export function areFilesStopped(options: DeviceOptions, now: number): boolean {
  return alarmOf(options, now)?.level === 'reached';
}
