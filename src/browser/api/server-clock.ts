import { ServerClock } from '@/engine/base/server-clock';

export const serverClock = new ServerClock(() => Date.now());
