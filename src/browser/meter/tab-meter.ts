import type { Engine } from '@/engine/engine';
import { reviewBudget, reviewed } from '@/engine/meter/budget';
import { Meter } from './meter';

let meter: Meter | undefined;

/** It begins with what the page has loaded so far, and lasts as long as the page. */
export function tabMeter(): Meter {
  if (meter) return meter;
  const started = (meter = new Meter());
  addEventListener('pagehide', () => void started.write());
  document.addEventListener('visibilitychange', () => void started.write());
  return started;
}

/** Tells the meter which link the device is on, and keeps the budget's alarm true. Returns a function that stops. */
export function connectMeter({ view, store }: Engine): () => void {
  const { usage } = tabMeter();
  const review = (): void => {
    const [{ budget }, used] = [view.get().options, usage.get()];
    if (!budget || !used || reviewed(budget, used, Date.now()) === budget) return;
    store.inBackground(store.write((transaction) => reviewBudget(transaction, used)));
  };

  let isMetered: boolean | undefined;
  const followLink = (): void => {
    const { metered } = view.get().options;
    if (metered !== isMetered) void tabMeter().write((isMetered = metered));
  };
  followLink();

  const stops = [usage.subscribe(review), view.subscribe(followLink)];
  return () => stops.forEach((stop) => stop());
}
