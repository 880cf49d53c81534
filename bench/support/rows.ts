import { figure, median, report, spread } from './report';

export interface Cost {
  times: number[];
  /** In MB. */
  heap: number;
}

const GROWTH_LIMIT = 12;

/** Ten times the work may take little more than ten times the time and the memory. */
export function reportTenfold(work: string, tenth: Cost, whole: Cost): void {
  const describe = ({ times, heap }: Cost) => `${spread(times)}; heap ${figure(heap)} MB`;
  const [time, memory] = [median(whole.times) / median(tenth.times), whole.heap / tenth.heap];
  report({
    work,
    measured: describe(whole),
    reference: `a tenth: ${describe(tenth)}`,
    target: {
      text: `under ${GROWTH_LIMIT} × a tenth: time is ${figure(time)} ×, heap ${figure(memory)} ×`,
      holds: Math.max(time, memory) < GROWTH_LIMIT,
    },
  });
}

/** One row for the tasks that kept the page from answering. */
export function reportLongTasks(work: string, tasks: number[]): void {
  report({
    work,
    measured: tasks.length > 0 ? `${tasks.length}, the longest ${figure(Math.max(...tasks))} ms` : 'none',
  });
}
