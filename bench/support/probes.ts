import type { Engine } from '@/engine/engine';

declare global {
  const probes: ReturnType<typeof installProbes>;
}

/** Runs in every page before its own scripts. It looks on from outside, so the app needs no hooks. */
export function installProbes() {
  const afterPaint = () =>
    new Promise<number>((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => (port1.close(), resolve(performance.now()));
        port2.postMessage(null);
      }),
    );

  /** Unlike `afterPaint`, this counts a frame that is under way, as it is when a list draws the rows it has measured. */
  const afterFrameWith = (element: Element) =>
    new Promise<number>((resolve) => {
      const observer = new IntersectionObserver(() => (observer.disconnect(), resolve(performance.now())));
      observer.observe(element);
    });

  const nextMutation = () =>
    new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => (observer.disconnect(), resolve()));
      observer.observe(document, { subtree: true, childList: true, characterData: true });
    });

  const isInSight = (element: Element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return element.checkVisibility({ visibilityProperty: true }) && bottom > 0 && top < innerHeight;
  };

  const probes = {
    afterPaint,

    /** The time at the end of the first frame that shows such an element. */
    async painted(selector: string, text = '') {
      const find = () =>
        [...document.querySelectorAll(selector)].filter((element) => element.textContent.includes(text));
      const giveUpAt = performance.now() + 60_000;
      // Frames are asked for only once it is there, since an empty one would make the real one wait its turn.
      while (performance.now() < giveUpAt) {
        const [element] = find();
        if (!element) await nextMutation();
        else {
          const time = await afterFrameWith(element);
          if (find().some(isInSight)) return time;
        }
      }
      throw new Error(`No ${selector} with "${text}" came into sight.`);
    },

    /** The time at which the next transaction that stores such a value has committed. */
    committed<Value>(matches: (storeName: string, value: Value) => boolean) {
      const { put } = IDBObjectStore.prototype;
      return new Promise<number>((resolve) => {
        IDBObjectStore.prototype.put = function (value, key) {
          if (matches(this.name, value)) {
            IDBObjectStore.prototype.put = put;
            // The app's own listener comes first, and draws the change.
            this.transaction.addEventListener('complete', ({ timeStamp }) => resolve(timeStamp));
          }
          return put.call(this, value, key);
        };
      });
    },

    /** How long after the browser's next `online` event something ends. */
    async sinceOnline(end: Promise<number>) {
      const { timeStamp } = await new Promise<Event>((resolve) => addEventListener('online', resolve));
      return (await end) - timeStamp;
    },

    /** Found the way React's developer tools would find it. */
    engine(): Engine {
      const [, start] = Object.entries(document.querySelector('main')!).find(([key]) => key.includes('reactFiber'))!;
      let fiber = start;
      while (!fiber.memoizedProps?.engine) fiber = fiber.return;
      return fiber.memoizedProps.engine;
    },

    /** Returns a function that stops watching, and gives the lengths of the tasks that took over 50 ms. */
    watchLongTasks() {
      const tasks: PerformanceEntry[] = [];
      const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
      observer.observe({ type: 'longtask' });
      return () => {
        tasks.push(...observer.takeRecords());
        observer.disconnect();
        return tasks.map(({ duration }) => duration);
      };
    },

    /** Times each item by itself, a frame and a pause apart. Drawing without a GPU can outlast the short pause. */
    async timeEach<Item>(items: Item[], work: (item: Item) => Promise<number | void>, pause = 5) {
      const times: number[] = [];
      for (const item of items) {
        const startedAt = performance.now();
        times.push(((await work(item)) ?? performance.now()) - startedAt);
        await afterPaint();
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
      return times;
    },
  };
  Object.assign(globalThis, { probes });
  return probes;
}
