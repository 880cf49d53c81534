import type { Observable } from '../base/observable';
import type { Intake } from '../files/intake';
import type { Store } from '../store/store';
import type { ReplicaData } from '../view/replica-data';
import type { Link } from './connection/link';
import type { LivePorts } from './connection/ports';
import { ServerCalls } from './connection/server-calls';
import { MeteredSync } from './metered/metered-sync';
import { meteredRetryDelay, timeUntilSync, type Standing } from './metered/schedule';
import type { Activity } from './receiving/activity';
import { History } from './receiving/history';
import { Live } from './receiving/live';
import { fetchMissedRows } from './receiving/missed-rows';
import { Receiver } from './receiving/receiver';
import { crowdIn } from './sending/crowd';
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
  metered: MeteredSync;
  /** The metered schedule, by what the tab holds. */
  isSyncDue: () => boolean;
  meteredRetryDelay: (attempt: number) => number | null;
}

interface Collaborators {
  store: Store;
  link: Link;
  intake: Intake;
  activity: Activity;
  progress: Observable<number | null>;
  isExchanging: Observable<boolean>;
  data: () => ReplicaData;
  catchUp: () => void;
}

/** What a tab needs only once it has reached its server, and so not in the first screen's script. */
export function createOnlineWork(
  ports: LivePorts,
  { store, link, intake, activity, progress, isExchanging, data, catchUp }: Collaborators,
): OnlineWork {
  const calls = new ServerCalls(store, ports);
  const pacer = new MarkPacer(store.environment, (channelId) =>
    crowdIn(data().directory, activity.connected.get(), channelId),
  );
  const standing = (): Standing => ({ ...data(), channels: data().channels.values() });
  return {
    calls,
    metered: new MeteredSync(store, calls, ports, isExchanging),
    isSyncDue: () => timeUntilSync(standing(), ports.clock.now()) === 0,
    meteredRetryDelay: (attempt) =>
      meteredRetryDelay(standing(), [...data().uploads.values()], attempt, ports.clock.now()),
    receiver: new Receiver(store, calls, progress),
    live: new Live({
      link,
      calls,
      ports,
      activity,
      catchUp,
      syncState: () => data().sync,
      isMetered: () => data().options.metered,
    }),
    fetchMissedRows: () => fetchMissedRows(store, calls),
    sender: new Sender(store, calls, ports, pacer),
    pacer,
    history: new History(store, calls, () => data().channels.values()),
    uploader: new Uploader(store, ports, {
      sourceOf: (id) => intake.sources.get().get(id),
      onSourceLost: (id) => intake.forget(id),
      isLinkUp: () => link.state.get().up,
      onLinkDoubt: () => link.report({ class: 'network' }, 1),
    }),
  };
}
