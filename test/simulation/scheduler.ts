/** Virtual time. It also runs IndexedDB's tasks, one at a time, so anything can be made to happen between two awaits. */
export class Scheduler {
  now = Date.UTC(2020, 0, 1);
  #tasks: { run: () => void; work?: Promise<unknown> }[] = [];
  /** Latest first, so the next is at the end. */
  #timers: { at: number; run: () => void }[] = [];

  queue = (run: () => void) => void this.#tasks.push({ run });

  /** For work that another thread does. Its outcome comes as a task, in the order of asking, however long it takes. */
  inTurn<Result>(work: Promise<Result>) {
    work.catch(() => {});
    return new Promise<Result>((resolve, reject) => this.#tasks.push({ work, run: () => work.then(resolve, reject) }));
  }

  after(delay: number, run: () => void) {
    const timer = { at: this.now + Math.max(0, delay), run };
    this.#timers.splice(this.#timers.findLastIndex(({ at }) => at > timer.at) + 1, 0, timer);
    return () => {
      const index = this.#timers.lastIndexOf(timer);
      if (index >= 0) this.#timers.splice(index, 1);
    };
  }

  /** Runs one task or one timer that is due by `until`, and every promise that follows. False if there is none. */
  async step(until: number) {
    let task = this.#tasks.shift();
    if (!task) {
      if ((this.#timers.at(-1)?.at ?? Infinity) > until) return false;
      const timer = this.#timers.pop()!;
      this.now = Math.max(this.now, timer.at);
      task = timer;
    }
    if (task.work) await task.work.catch(() => {});
    task.run();
    await new Promise((resolve) => process.nextTick(resolve));
    return true;
  }

  async run(duration: number, mostSteps = Infinity) {
    const until = this.now + duration;
    await new Promise((resolve) => process.nextTick(resolve));
    for (let steps = 0; steps < mostSteps; steps++) {
      if (!(await this.step(until))) return void (this.now = Math.max(this.now, until));
      if (steps > 5_000_000) throw new Error('Something is spinning without letting time pass.');
    }
  }

  /** Lets everything else go on until `work` is done. */
  async finish<Result>(work: Promise<Result>) {
    let isDone = false;
    work.finally(() => (isDone = true)).catch(() => {});
    const until = this.now + 60_000;
    await new Promise((resolve) => process.nextTick(resolve));
    while (!isDone) if (!(await this.step(until))) throw new Error('Work on the device never ended.');
    return work;
  }

  /** As if everything had been asleep: each timer that fell due fires once. */
  async sleep(duration: number) {
    await this.run(0);
    this.now += duration;
  }
}
