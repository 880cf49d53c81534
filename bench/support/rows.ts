import { figure, median, report, spread } from './report';

export interface Cost {
  times: number[];
  /** In MB. */
  heap: number;
}

/** Ten times the work may take ten times the time and the memory, and no more. */
export function reportTenfold(work: string, tenth: Cost, whole: Cost): void {
  const describe = ({ times, heap }: Cost) => `${spread(times)}; heap ${figure(heap)} MB`;
  const [time, memory] = [median(whole.times) / median(tenth.times), whole.heap / tenth.heap];
  report({
    work,
    measured: describe(whole),
    reference: `a tenth: ${describe(tenth)}`,
    target: {
      text: `at most 10 × a tenth: time is ${figure(time)} ×, heap ${figure(memory)} ×`,
      holds: time <= 10 && memory <= 10,
    },
  });
}

/** One row for the tasks that kept the page from answering. */
export function reportLongTasks(work: string, tasks: number[]): void {
  report({
    work,
    measured: tasks.length > 0 ? `${tasks.length}, the longest ${figure(Math.max(...tasks))} ms` : 'none',
    target: { text: 'none', holds: tasks.length === 0 },
  });
}
