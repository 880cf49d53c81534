import type { Traffic } from '../support/link';
import { figure, median, report, spread } from '../support/report';

export function size(bytes: number): string {
  return bytes < 10_000 ? `${figure(bytes)} B` : `${figure(bytes / 1000)} kB`;
}

export function atMost(limit: number, bytes: number) {
  return { text: size(limit), holds: bytes <= limit };
}

export function reportEach(work: string, samples: Traffic[], limit: number, remark = ''): void {
  const bytes = samples.map((sample) => sample.bytes);
  const packets = median(samples.map((sample) => sample.packets));
  report({
    work,
    measured: `${spread(bytes, 'B')} in ${packets} packets${remark}`,
    target: atMost(limit, median(bytes)),
  });
}

export function reportMeter(over: string, metered: number, carried: number): void {
  const ratio = metered / carried;
  report({
    work: `The app's meter over ${over}`,
    measured: size(metered),
    reference: `the relay ${size(carried)}`,
    target: { text: `within 15%: is ${figure(ratio)} ×`, holds: Math.abs(ratio - 1) <= 0.15 },
  });
}
