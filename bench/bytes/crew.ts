import { v7 as uuidv7 } from 'uuid';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { operation, sendAction, type Api } from '../../test/support/api';
import { Audience } from '../server/audience';
import type { Stage } from '../support/stage';
import type { Workspace } from '../support/workspace';

const AT_WORK = 20;
const RELIEVED_AT_A_TIME = 3;
const CONVERSATIONS = 3;
const MESSAGES_PER_DIRECT = 7;

export interface Written {
  channelId: string;
  messageId: string;
  text: string;
}

/** With ids as the app makes them, since those of one day share their first digits. */
function apply(person: Api, actions: object[]) {
  return person.apply(actions.map((action) => operation(action, { id: uuidv7() })));
}

/** The other people of a workspace, who write, read, come and go. All are in every channel. */
export class Crew {
  readonly #atWork: { person: Api; socket: Audience }[] = [];
  readonly #latest = new Map<string, Written>();
  #arrivals = 0;
  #messages = 0;

  private constructor(
    private readonly workspace: Workspace,
    private readonly subject: Api,
    private readonly people: Api[],
    readonly channelIds: string[],
    private readonly nextText: () => string,
  ) {}

  /** `subject` is the person whose device is measured. The counts include them and `general`. */
  static async gather(
    stage: Stage,
    workspace: Workspace,
    subject: Api,
    { people = 60, channels = 5, nextText }: { people?: number; channels?: number; nextText: () => string },
  ) {
    const [others, channelIds] = [[workspace.owner], [workspace.channelId]];
    while (others.length < people - 1) others.push(await workspace.invite());
    while (channelIds.length < channels)
      channelIds.push(await workspace.owner.createChannel(`channel-${channelIds.length}`));
    const joins = channelIds.slice(1).map((channelId) => ({ kind: 'joinChannel', channelId }));
    for (const person of [subject, ...others.slice(1)]) await apply(person, joins);
    const crew = new Crew(workspace, subject, others, channelIds, nextText);
    stage.atEnd(() => crew.#atWork.forEach(({ socket }) => socket.close()));
    return crew;
  }

  /** Some leave. Others connect, and read what they have missed. */
  async changeWatch() {
    for (const { person, socket } of this.#atWork.splice(0, RELIEVED_AT_A_TIME)) {
      await apply(person, [{ kind: 'setPresence', presence: 'away' }]);
      socket.close();
    }
    while (this.#atWork.length < AT_WORK) {
      const [person, socket] = [
        this.people[this.#arrivals++ % this.people.length]!,
        new Audience(this.workspace.server.port),
      ];
      await socket.grow([{ id: person.id, token: person.cookie.split('=')[1]!, channelId: this.workspace.channelId }]);
      await apply(person, [{ kind: 'setPresence', presence: 'online' }]);
      await this.#mark(person, [...this.#latest.values()]);
      this.#atWork.push({ person, socket });
    }
  }

  /** Writes to the channels in turn, and now and then to the subject alone. */
  async write(count: number): Promise<Written[]> {
    const written = [];
    while (written.length < count) {
      const turn = ++this.#messages;
      const isDirect = turn % MESSAGES_PER_DIRECT === 0;
      const author = this.people[isDirect ? turn % CONVERSATIONS : (turn * 13) % this.people.length]!;
      const participants = [author.id, this.subject.id];
      const channelId = isDirect ? conversationIdOf(participants) : this.channelIds[turn % this.channelIds.length]!;
      const action = { ...sendAction(channelId, this.nextText()), messageId: uuidv7() };
      await apply(author, [{ ...action, ...(isDirect && { participants }) }]);
      if (!isDirect) this.#latest.set(channelId, action);
      written.push(action);
    }
    return written;
  }

  /** Everyone who is connected reads these. */
  async read(messages: Written[]) {
    const inChannels = messages.filter(({ channelId }) => this.channelIds.includes(channelId));
    await Promise.all(this.#atWork.map(({ person }) => this.#mark(person, inChannels)));
  }

  async #mark(person: Api, messages: Written[]) {
    const marks = messages.flatMap(({ channelId, messageId }) =>
      ['markDelivered', 'markRead'].map((kind) => ({ kind, channelId, messageId, position: 0 })),
    );
    if (marks.length === 0) return;
    const refused = (await apply(person, marks)).find(({ error }) => error);
    if (refused) throw new Error(refused.error.message);
  }
}
