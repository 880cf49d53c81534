import { formatNumber } from '../kit/format';

export function formatSeconds(seconds: number): string {
  return `${formatNumber(Math.floor(seconds / 60))}:${formatNumber(Math.floor(seconds % 60), { minimumIntegerDigits: 2 })}`;
}
