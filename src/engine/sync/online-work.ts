import type { Intake } from '../files/intake';
import type { Store } from '../store/store';
import type { Link } from './connection/link';
import type { Ports } from './connection/ports';
import type { ServerCalls } from './connection/server-calls';
import { History } from './receiving/history';
import { MarkPacer } from './sending/mark-pacer';
import { Sender } from './sending/sender';
import { Uploader } from './uploading/uploader';

export interface OnlineWork {
  sender: Sender;
  pacer: MarkPacer;
  history: History;
  uploader: Uploader;
}

interface Collaborators {
  store: Store;
  calls: ServerCalls;
  link: Link;
  intake: Intake;
  /** How many of a channel's members have a live connection. */
  countConnected: (channelId: string) => number;
}

/** What a tab needs only once it has reached its server, and so not in the first screen's script. */
export function createOnlineWork(
  ports: Ports,
  { store, calls, link, intake, countConnected }: Collaborators,
): OnlineWork {
  const pacer = new MarkPacer(store.environment, countConnected);
  return {
    sender: new Sender(store, calls, ports, pacer),
    pacer,
    history: new History(store, calls),
    uploader: new Uploader(store, ports, {
      sourceOf: (id) => intake.sources.get().get(id),
      onSourceLost: (id) => intake.forget(id),
      isLinkUp: () => link.state.get().up,
      onLinkDoubt: () => link.report({ class: 'network' }, 1),
    }),
  };
}
