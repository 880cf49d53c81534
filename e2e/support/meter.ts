import type { Page } from '@playwright/test';
import type { Usage } from '@/engine/meter/usage';

/** All that the browser's meter holds, by kind, once this tab has written down what it has gathered. */
export function readMeter(page: Page) {
  return page.evaluate(async () => {
    const heard = new BroadcastChannel('waypost-meter');
    const written = new Promise<Usage>((resolve) => (heard.onmessage = ({ data }) => resolve(data)));
    dispatchEvent(new Event('pagehide'));
    const days = Object.values(await written).flatMap(({ metered, other }) => [metered, other]);
    heard.close();
    const sum = (kind: 'messages' | 'files' | 'app') => days.reduce((bytes, day) => bytes + day[kind], 0);
    const [messages, files, app] = [sum('messages'), sum('files'), sum('app')];
    return { messages, files, app, total: messages + files + app };
  });
}
