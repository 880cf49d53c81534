import { limits } from '@/domain/validation/limits';
import { Api, operation, sendAction } from '../../test/support/api';
import { ServerProcess } from '../../test/support/server-process';
import { Audience } from '../server/audience';
import { Device } from './device';
import { textsOf } from './messages';
import type { Stage } from './stage';

// An account may send only so much in a minute.
const MESSAGES_PER_AUTHOR = 10_000;

/** The production server, and the channel that devices open. */
export class Workspace {
  #people = 0;
  readonly #otherChannelIds: string[] = [];

  private constructor(
    private readonly stage: Stage,
    readonly server: ServerProcess,
    readonly owner: Api,
    readonly channelId: string,
  ) {}

  static async start(stage: Stage) {
    const server = await new ServerProcess(stage.folder()).start();
    stage.atEnd(() => server.kill());
    const owner = await new Api(server.url).signUp(server.ownerInvite, 'Owner');
    return new Workspace(stage, server, owner, await owner.general());
  }

  /** A new person's browser, installed and up to date. They may be in more channels, each with someone else's message. */
  async openDevice({ otherChannels = 0 } = {}) {
    const account = await this.invite();
    for (const [index, text] of textsOf(otherChannels).entries()) {
      const author = await this.invite();
      const channelId = await author.createChannel(`channel-${index}`);
      this.#otherChannelIds.push(channelId);
      await account.join(channelId);
      await author.send(channelId, text);
    }
    return this.openDeviceOf(account);
  }

  async openDeviceOf(account: Api) {
    const link = await this.stage.link(this.server.port);
    return Device.signIn(this.stage, { link, account, channelId: this.channelId });
  }

  /** Has other people keep a live socket open. */
  async connectOthers(count: number) {
    const audience = new Audience(this.server.port);
    this.stage.atEnd(() => audience.close());
    const people = [];
    while (people.length < count) {
      const { id, cookie } = await this.invite();
      people.push({ id, token: cookie.split('=')[1]!, channelId: this.channelId });
    }
    await audience.grow(people);
  }

  async write(count: number) {
    const written = await this.count();
    let author = this.owner;
    for (let first = 0; first < count; first += limits.batchOperations) {
      if (first % MESSAGES_PER_AUTHOR === 0) author = await this.invite();
      const texts = textsOf(Math.min(limits.batchOperations, count - first), written + first);
      await author.apply(texts.map((text) => operation(sendAction(this.channelId, text))));
    }
  }

  /** Writes to the other channels in turn. */
  async scatter(count: number) {
    const [author, ids] = [await this.invite(), this.#otherChannelIds];
    for (const id of ids) await author.join(id);
    const sends = textsOf(count, 500_000).map((text, index) => operation(sendAction(ids[index % ids.length]!, text)));
    while (sends.length > 0) await author.apply(sends.splice(0, limits.batchOperations));
  }

  /** How many messages the server has. */
  async count(): Promise<number> {
    const query = 'query($channelId: ID!) { messages(channelId: $channelId, limit: 1) { position } }';
    return (await this.owner.call(query, { channelId: this.channelId }))[0]?.position ?? 0;
  }

  invite() {
    return this.owner.invite(`Person ${++this.#people}`);
  }
}
