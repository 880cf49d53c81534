import type { Bytes } from '@/domain/parcels/bytes';
import { parcelAnswerSchema } from '@/domain/parcels/contents';
import { readEnvelope } from '@/domain/parcels/envelope';
import { openAnswer, openParcel } from '@/domain/parcels/sealing';
import { unpackOperations } from '@/domain/protocol/packed-batch';
import { RequestError } from '@/engine/base/failures';
import { findParcelKey } from '@/server/accounts/parcel-key';
import { answerParcel } from '@/server/parcels/answer-parcel';
import { select } from './attention-checks';
import type { World } from './world';

/** Where parcels reach the server. It reads each one and its answer, to judge what the server did with it (G15). */
export class ParcelDesk {
  readonly #answers = new Map<string, object>();
  readonly #opened = new Map<string, object>();
  readonly #delivered = new Set<string>();

  constructor(private world: World) {}

  async deliver(parcel: Bytes) {
    const { world } = this;
    const { sqlite, isUp } = world.server;
    const answer =
      isUp && (await this.#answer(parcel, () => sqlite.open).catch((error) => sqlite.open && world.report(error)));
    if (!answer) throw new RequestError({});
    return answer;
  }

  wasDelivered(id: string) {
    return this.#delivered.has(id);
  }

  /** What an answer would bring to its author. */
  newsIn(answer: Bytes) {
    return this.#answers.get(nameOf(answer));
  }

  async #answer(parcel: Bytes, isRunning: () => boolean) {
    const { world } = this;
    const { server, choices } = world;
    // A label has whole milliseconds.
    const services = { ...server.services, now: () => Math.floor(world.scheduler.now) };
    const { id, accountId, madeAt, keyId, answerKey, operations, sentAt } = await this.#open(parcel, services);
    const isSignedOut = !server.isSignedIn(server.tokensByKey.get(keyId));
    const [marks, judgeChoices] = [this.#marksOf(accountId), choices.beforeParcel(accountId, operations)];

    const bytes = await answerParcel(isSignedOut ? this.#readOnly(services) : services, parcel);
    const answer = parcelAnswerSchema.parse(await openAnswer(readEnvelope(bytes), answerKey));
    if (!isRunning()) return undefined;

    world.count(this.#delivered.has(id) ? 'parcel repeated' : 'parcel delivered');
    this.#delivered.add(id);
    this.#answers.set(nameOf(bytes), answer.news);
    if (answer.refusal) world.count(`parcel refused as ${answer.refusal.code}`);
    if (answer.news?.cursor < answer.head?.seq) world.count('cut answer');
    if (answer.news?.channels.length > 0) world.count('snapshot in an answer');
    if (isSignedOut && !answer.refusal) world.report('a signed-out device’s parcel was accepted');
    if (answer.refusal && !['UNAUTHENTICATED', 'HISTORY_LOST'].includes(answer.refusal.code))
      world.report(`a parcel was refused: ${answer.refusal.message}`);

    judgeChoices(server.noteResults(operations, answer.results ?? []), madeAt - sentAt);
    for (const [mark, position] of this.#marksOf(accountId))
      if (position < (marks.get(mark) ?? 0)) world.report(`a parcel has moved a mark back: ${mark}`);
    return bytes;
  }

  async #open(parcel: Bytes, { db }) {
    const envelope = readEnvelope(parcel);
    const { id, workspaceId } = envelope.label;
    if (!this.#opened.has(id)) {
      const { keyId, answerKey, readContents } = await openParcel(envelope, (await findParcelKey(db, workspaceId))!);
      const { operations, sentAt } = (await readContents()).json;
      this.#opened.set(id, { ...envelope.label, keyId, answerKey, sentAt, operations: unpackOperations(operations) });
    }
    return this.#opened.get(id)!;
  }

  /** Leaving a channel, and a merge, begin a generation with marks of its own. */
  #marksOf(userId: string) {
    const memberships = select(this.world, `select * from memberships where user_id = '${userId}' and active`);
    return new Map<string, number>(
      memberships.flatMap((row) =>
        ['read_position', 'delivered_position'].map((mark) => [
          `${mark} ${row.channel_id} ${row.generation}`,
          row[mark],
        ]),
      ),
    );
  }

  #readOnly(services) {
    const complain = () => this.world.report('a signed-out device’s parcel has changed something');
    return {
      ...services,
      db: services.db.withPlugin({
        transformQuery: ({ node }) => (node.kind === 'SelectQueryNode' || complain(), node),
        transformResult: async ({ result }) => result,
      }),
      committer: { commit: (...input) => (complain(), services.committer.commit(...input)) },
    };
  }
}

/** An answer ends in its tag and checksum, which no other has. */
const nameOf = (answer: Bytes) => answer.subarray(-16).join();
