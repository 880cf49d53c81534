import type { Observable } from '../base/observable';
import type { Intake } from '../files/intake';
import type { SyncState } from '../store/schema';
import type { Store } from '../store/store';
import type { Link } from './connection/link';
import type { LivePorts } from './connection/ports';
import { ServerCalls } from './connection/server-calls';
import type { Activity } from './receiving/activity';
import { History } from './receiving/history';
import { Live } from './receiving/live';
import { fetchMissedRows } from './receiving/missed-rows';
import { Receiver } from './receiving/receiver';
import { MarkPacer } from './sending/mark-pacer';
import { Sender } from './sending/sender';
import { Uploader } from './uploading/uploader';

export interface OnlineWork {
  calls: ServerCalls;
  receiver: Receiver;
  live: Live;
  fetchMissedRows: () => Promise<number | null>;
  sender: Sender;
  pacer: MarkPacer;
  history: History;
  uploader: Uploader;
}

interface Collaborators {
  store: Store;
  link: Link;
  intake: Intake;
  activity: Activity;
  progress: Observable<number | null>;
  syncState: () => SyncState;
  catchUp: () => void;
  /** How many of a channel's members have a live connection. */
  countConnected: (channelId: string) => number;
}

/** What a tab needs only once it has reached its server, and so not in the first screen's script. */
export function createOnlineWork(
  ports: LivePorts,
  { store, link, intake, activity, progress, syncState, catchUp, countConnected }: Collaborators,
): OnlineWork {
  const calls = new ServerCalls(store, ports);
  const pacer = new MarkPacer(store.environment, countConnected);
  return {
    calls,
    receiver: new Receiver(store, calls, progress),
    live: new Live({ link, calls, ports, activity, syncState, catchUp }),
    fetchMissedRows: () => fetchMissedRows(store, calls),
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
