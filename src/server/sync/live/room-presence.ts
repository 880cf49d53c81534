import type { LiveEvent } from '@/domain/protocol/row-sets';
import type { RowOf } from '@/domain/rows/row';
import { limits } from '@/domain/validation/limits';
import type { Siblings } from '../../cluster/siblings';
import { inChunks } from '../../db/chunks';
import type { Database } from '../../db/tables';
import type { Background } from '../../runtime/background';
import type { Change } from '../feed/change';
import { readPublishedRow } from '../feed/feed';
import type { Viewer } from '../feed/viewer';
import { Connections } from './connections';
import type { LiveReader } from './live-reader';

// Everyone hears of every arrival. In a crowd they are gathered first, or the work would grow with its square.
const CROWD_DELAY = 2_000;

export interface PresencePorts {
  background: Background;
  siblings: Siblings;
  onLastDisconnect: (viewer: Viewer) => Promise<void>;
}

/** What is read for a reader in the transaction with which it joins. */
interface Arrival {
  person: RowOf<'person'> | undefined;
}

/** Tells the live readers of one workspace who is connected. */
export class RoomPresence {
  readonly #readers = new Set<LiveReader>();
  readonly #readerCounts = new Map<string, number>();
  readonly #connections = new Connections();
  #gathering: NodeJS.Timeout | undefined;

  constructor(
    private readonly ports: PresencePorts,
    private readonly workspaceId: string,
  ) {
    ports.siblings.tell({ kind: 'rollCall', workspaceId });
  }

  async readArrival(db: Database, userId: string): Promise<Arrival> {
    return { person: await readPublishedRow(db, this.workspaceId, 'person', userId) };
  }

  /** Returns what the reader's first event lists. */
  join(reader: LiveReader, { person }: Arrival): LiveEvent['connections'] {
    const { userId } = reader.session;
    this.#showConnected(userId, Boolean(person?.presence));
    this.#readers.add(reader);
    this.#readerCounts.set(userId, (this.#readerCounts.get(userId) ?? 0) + 1);
    return reader.options.connectedDigest === this.#connections.digest() ? undefined : this.#connections.shown();
  }

  leave(reader: LiveReader): void {
    const { userId } = reader.session;
    this.#readers.delete(reader);
    const others = (this.#readerCounts.get(userId) ?? 0) - 1;
    if (others > 0) return void this.#readerCounts.set(userId, others);
    this.#readerCounts.delete(userId);
    this.#showConnected(userId, false);
    this.ports.background.run(this.ports.onLastDisconnect(reader.session));
  }

  /** Takes every change of the workspace, those on request too. */
  follow(changes: Change[]): void {
    for (const { row } of changes) {
      if (row.kind === 'person') this.#showConnected(row.id, row.presence !== null && this.#readerCounts.has(row.id));
    }
  }

  beat(): void {
    this.#connections.beat();
    this.#shareConnections();
    this.answerRollCall();
  }

  isShownConnected(userId: string): boolean {
    return this.#connections.here.has(userId);
  }

  answerRollCall(): void {
    // A notification holds 8,000 bytes.
    for (const userIds of inChunks([...this.#connections.here]))
      this.ports.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds, connected: true });
  }

  hearOfConnections(sibling: string, userIds: string[], connected: boolean): void {
    for (const userId of userIds) this.#connections.setElsewhere(sibling, userId, connected);
    this.#shareConnections();
  }

  #showConnected(userId: string, connected: boolean): void {
    if (!this.#connections.setHere(userId, connected)) return;
    this.ports.siblings.tell({ kind: 'presence', workspaceId: this.workspaceId, userIds: [userId], connected });
    this.#shareConnections();
  }

  #shareConnections(): void {
    const share = (): void => {
      this.#gathering = undefined;
      const event = { connections: this.#connections.takeChanges() };
      if (event.connections.length > 0) for (const reader of this.#readers) reader.events.push(event);
    };
    if (this.#gathering) return;
    if (this.#readers.size < limits.crowd) share();
    else this.#gathering = setTimeout(share, CROWD_DELAY).unref();
  }
}
