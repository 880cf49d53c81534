import { RequestError } from '@/engine/base/failures';
import type {
  LiveListener,
  LiveSocket,
  Ports,
  LiveRequest,
  Transport,
  UploadTransport,
} from '@/engine/sync/connection/ports';
import { stopWaitingForFirstScreen } from '../startup/first-screen';
import type * as client from './client';

/** Apollo is not needed for the first screen, so a tab loads it afterwards. */
export function loadApi(): Promise<typeof client> {
  stopWaitingForFirstScreen();
  return import('./client').catch(() => {
    throw new RequestError({});
  });
}

const transportOnDemand: Transport = {
  applyOperations: async (...input) => (await loadApi()).transport.applyOperations(...input),
  exchange: async (...input) => (await loadApi()).transport.exchange(...input),
  snapshot: async (...input) => (await loadApi()).transport.snapshot(...input),
  channelSnapshots: async (...input) => (await loadApi()).transport.channelSnapshots(...input),
  changes: async (...input) => (await loadApi()).transport.changes(...input),
  missedRows: async (...input) => (await loadApi()).transport.missedRows(...input),
  history: async (...input) => (await loadApi()).transport.history(...input),
  threadHistory: async (...input) => (await loadApi()).transport.threadHistory(...input),
  urgentRows: async (...input) => (await loadApi()).transport.urgentRows(...input),
  rollCallRows: async (...input) => (await loadApi()).transport.rollCallRows(...input),
  messagesAt: async (...input) => (await loadApi()).transport.messagesAt(...input),
  search: async (...input) => (await loadApi()).transport.search(...input),
  messageAtTime: async (...input) => (await loadApi()).transport.messageAtTime(...input),
  messagePosition: async (...input) => (await loadApi()).transport.messagePosition(...input),
  readerIds: async (...input) => (await loadApi()).transport.readerIds(...input),
  lastSeen: async (...input) => (await loadApi()).transport.lastSeen(...input),
  registerDeviceKey: async (...input) => (await loadApi()).transport.registerDeviceKey(...input),
};

export function serverOnDemand(accountId: string): Pick<Ports, 'transport' | 'uploads'> {
  const load = async (): Promise<UploadTransport> => (await loadApi()).serverFor(accountId).uploads;
  return {
    transport: transportOnDemand,
    uploads: {
      create: async (...input) => (await load()).create(...input),
      offsetOf: async (...input) => (await load()).offsetOf(...input),
      append: async (...input) => (await load()).append(...input),
      join: async (...input) => (await load()).join(...input),
    },
  };
}

export function openLiveOnDemand(request: LiveRequest, listener: LiveListener): LiveSocket {
  const opening = loadApi().then(
    (api) => api.openLive(request, listener),
    () => void listener.onEnd(),
  );
  return {
    applyOperations: async (...input) => (await opening)?.applyOperations(...input) ?? null,
    changes: async (...input) => (await opening)?.changes(...input) ?? null,
    signalTyping: (channelId) => void opening.then((socket) => socket?.signalTyping(channelId)),
    watchPeople: async (userIds) => (await opening)?.watchPeople(userIds) ?? false,
    close: () => void opening.then((socket) => socket?.close()),
  };
}
