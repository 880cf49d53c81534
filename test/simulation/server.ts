import Sqlite from 'better-sqlite3';
import { createSourceEventStream, execute, type DocumentNode, type ExecutionResult } from 'graphql';
import { isMark } from '@/domain/actions/action';
import { keyIdOf } from '@/domain/parcels/device-key';
import { packedBatchResultSchema, unpackOperations } from '@/domain/protocol/packed-batch';
import { CodedError } from '@/domain/validation/errors';
import { RequestError } from '@/engine/base/failures';
import { enroll } from '@/server/accounts/enroll';
import { findSession, startSession } from '@/server/accounts/sessions';
import { hashToken } from '@/server/accounts/tokens';
import { prepareFirstWorkspace } from '@/server/accounts/workspaces';
import { noSiblings } from '@/server/cluster/siblings';
import { connectSqlite } from '@/server/db/sqlite';
import { eventWriterFor } from '@/server/graphql/event-writer';
import { loadSchema } from '@/server/graphql/schema';
import { Background } from '@/server/runtime/background';
import { assembleServices, type Services } from '@/server/services';
import { listTables } from '@/server/transfer/tables';
import type { Choices } from './choices';
import type { Scheduler } from './scheduler';

const schema = loadSchema('graphql/schema.graphql');
const overTheWire = (value: unknown) => JSON.parse(JSON.stringify(value));

/** The real resolvers and SQLite, without HTTP. A file is its record: the bytes have tests of their own. */
export class SimulatedServer {
  sqlite!: Sqlite.Database;
  services!: Services;
  readonly workspaceId = 'workspace';
  /** The sign-in that registered each device key. */
  readonly tokensByKey = new Map<string, string>();
  isUp = true;
  /** Null once it has stopped, which drops the work that waits. */
  #running: Background | null = null;
  #stopTimers = () => {};
  #appliedAt = new Map<string, number>();

  constructor(
    private scheduler: Scheduler,
    private report: (problem: unknown) => void,
    private choices: Choices,
  ) {}

  async create(userIds: string[]) {
    await this.#open(new Sqlite(':memory:'));
    await prepareFirstWorkspace(this.services);
    // Imports derive their ids from the workspace's, so a random one would keep a seed from replaying.
    this.sqlite.pragma('foreign_keys = off');
    // The audit log takes no change, and nothing here reads its first entry.
    for (const { name, workspaceColumn } of await listTables(this.services.db))
      if (workspaceColumn && name !== 'audit_entries')
        this.sqlite.prepare(`update ${name} set ${workspaceColumn} = ?`).run(this.workspaceId);
    this.sqlite.pragma('foreign_keys = on');
    for (const [index, id] of userIds.entries()) {
      const account = {
        id,
        email: id,
        name: id,
        password_hash: 'unknown',
        role: index === 0 ? 'owner' : 'member',
      } as const;
      await this.services.committer.commit(this.workspaceId, (commit) => enroll(commit, account));
    }
  }

  signIn(userId: string) {
    return startSession(this.services, { userId, workspaceId: this.workspaceId }, { kind: 'device' });
  }

  isSignedIn(token = '') {
    return Boolean(this.sqlite.prepare('select 1 from sessions where token_hash = ?').get(hashToken(token)));
  }

  endSignIns(userId?: string) {
    this.sqlite.prepare('delete from sessions where ? is null or user_id = ?').run(userId ?? null, userId ?? null);
  }

  /** Loses all that is not in the database. With a backup, it loses that too. */
  async restart(backup?: Buffer) {
    this.stop();
    await this.services.background.idle();
    const next = new Sqlite(backup ?? this.sqlite.serialize());
    this.sqlite.close();
    await this.#open(next);
    if (!backup) return;
    this.choices.forgetStanding();
    this.#appliedAt.clear();
  }

  stop() {
    this.#running = null;
    this.#stopTimers();
    this.services.hub.close();
  }

  async request(token: string, document: DocumentNode, variables: unknown, socket?: object) {
    const { sqlite } = this;
    const { from, batch, publicKey } = variables;
    const contextValue = await this.#contextOf(token, socket);
    const result = await execute({ schema, document, variableValues: overTheWire(variables), contextValue });
    // It was restarted while WebCrypto was at work.
    if (!sqlite.open) throw new RequestError({});
    const answer = this.#answerOf(result);
    if (publicKey) this.tokensByKey.set(keyIdOf(Buffer.from(publicKey, 'hex')), token);
    if (!answer.results) return answer;
    const { results } = packedBatchResultSchema.parse(answer);
    const applied = this.noteResults(unpackOperations(batch.packedOperations), results);
    this.choices.noteSent(from.accountId, applied, this.scheduler.now - batch.sentAt);
    return answer;
  }

  /** Returns the operations that have been applied for the first time. */
  noteResults(operations, results) {
    const applied = [];
    for (const [index, { id, outcome, seq }] of results.entries()) {
      if (outcome !== 'APPLIED' || isMark(operations[index].action)) continue;
      if ((this.#appliedAt.get(id) ?? seq) !== seq) this.report(`applied twice: operation ${id}`);
      if (!this.#appliedAt.has(id)) applied.push(operations[index]);
      this.#appliedAt.set(id, seq);
    }
    return applied;
  }

  /** Returns a function that ends it. The listener stands for the socket. */
  async listen(
    token: string,
    document: DocumentNode,
    variables: unknown,
    listener: { onEvent: (event: unknown) => void; onEnd: () => void },
  ) {
    const args = {
      schema,
      document,
      variableValues: variables as never,
      contextValue: await this.#contextOf(token, listener),
    };
    const events = await createSourceEventStream(args);
    if (!('next' in events)) return (listener.onEnd(), () => {});
    const write = eventWriterFor(args);
    events.pipeTo((live) => listener.onEvent(JSON.parse(write(live)).answer));
    void events.next().then(listener.onEnd);
    return () => void events.return();
  }

  /** An upload that has expired can be made again under its id. */
  storeFile(ownerId: string, { id, size }: { id: string; size: number }) {
    this.sqlite
      .prepare(
        `insert into files (id, workspace_id, owner_id, name, type, size, sha256, touched_at) values (?, ?, ?, 'file', 'text/plain', ?, 'hash', ?)
          on conflict (id) do update set touched_at = excluded.touched_at`,
      )
      .run(id, this.workspaceId, ownerId, size, this.scheduler.now);
  }

  async #contextOf(token: string, request?: object) {
    return {
      services: this.services,
      session: await findSession(this.services, token),
      isRevoked: false,
      address: '',
      request,
    };
  }

  #answerOf({ data, errors }: ExecutionResult) {
    if (!errors) return overTheWire(data!.answer);
    const cause = errors[0]!.originalError;
    if (!(cause instanceof CodedError)) this.report(errors[0]);
    throw new RequestError({ status: 200, code: cause instanceof CodedError ? cause.code : 'INTERNAL' });
  }

  async #open(sqlite: Sqlite.Database) {
    const { scheduler } = this;
    const db = await connectSqlite((this.sqlite = sqlite));
    const log = { error: ({ err }) => this.report(err), warn: ({ err }) => this.report(err) } as never;
    const background = new Background(log);
    background.pause = async () => {};
    background.every = (interval, work) => {
      this.#stopTimers = scheduler.after(interval, () => (background.run(work()), background.every(interval, work)));
    };
    background.after = (delay, work) =>
      void scheduler.after(delay, () => this.#running === background && background.run(work()));
    this.#running = background;
    const fileStore = { remove: async () => {}, requireRoom: async () => {} };
    const now = () => scheduler.now;
    this.services = assembleServices({ db, log, background, fileStore, siblings: noSiblings(), now } as never);
    // These limits count by the real clock.
    this.services.rateLimits.spendParcel = this.services.rateLimits.spendCarriedOperations = async () => {};
  }
}
