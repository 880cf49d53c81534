import { v7 as uuidv7 } from 'uuid';
import { phrase, toPhrase, type Phrase, type PlainKey } from '@/domain/language/phrase';
import { limits } from '@/domain/validation/limits';
import { conversationIdOf } from '@/domain/workspace/conversations';
import { isInvisible, nameKeyOf } from '@/domain/workspace/names';
import { numbered } from '../channels/names';
import { findChannel } from '../channels/queries';
import type { ChannelRecord, Database, MessageQuery } from '../db/tables';
import { derivedIdOf } from '../import-keys/ids';
import { fitName } from './people';
import type { SourceChannel } from './source';

/** An export's channel, once it has been read through. */
export interface WantedChannel {
  source: SourceChannel;
  sourceKey: string;
  /** For a direct conversation that cannot be one here, its people's names. */
  name: string;
  memberIds: string[];
  hasNewMessages: boolean;
}

export interface Placement {
  /** It goes on in the channel of an earlier import, fills an empty one, or gets a new one. */
  how: 'continue' | 'fill' | 'create';
  channel: Pick<ChannelRecord, 'id' | 'name' | 'private' | 'participants'>;
  newcomerIds: string[];
  /** How many of its members are not admitted, since they would see what was written here. */
  withheld: number;
  notes?: Phrase[];
}

/** Decides where each channel goes. It only reads, and remembers its decisions, so that a dry run decides as a real one. */
export class ChannelPlacer {
  readonly #takenIds = new Set<string>();
  readonly #takenNames = new Set<string>();

  constructor(private readonly workspaceId: string) {}

  async place(db: Database, wanted: WantedChannel): Promise<Placement> {
    const placement = await this.#decide(db, wanted);
    this.#takenIds.add(placement.channel.id);
    this.#takenNames.add(nameKeyOf(placement.channel.name));
    return placement;
  }

  async #decide(db: Database, wanted: WantedChannel): Promise<Placement> {
    const earlier = await this.#findEarlier(db, wanted);
    if (earlier && wanted.hasNewMessages && (await this.#wouldExpose(db, earlier, wanted)))
      return this.#create(db, wanted, 'importNote.branched');
    if (earlier) return this.#enter(db, 'continue', earlier, wanted);
    if (wanted.source.kind === 'direct') return this.#placeConversation(db, wanted);
    for (const channel of await this.#findCandidates(db, wanted))
      if (await this.#mayFill(db, channel, wanted)) return this.#enter(db, 'fill', channel, wanted);
    return this.#create(db, wanted);
  }

  #findEarlier(db: Database, { sourceKey }: WantedChannel): Promise<ChannelRecord | undefined> {
    const mapped = db.selectFrom('import_channels').select('channel_id');
    return db
      .selectFrom('channels')
      .selectAll()
      .where('workspace_id', '=', this.workspaceId)
      .where('id', 'in', mapped.where('workspace_id', '=', this.workspaceId).where('source_key', '=', sourceKey))
      .executeTakeFirst();
  }

  /** Slack's channel for everyone may have any name, and so may ours. */
  #findCandidates(db: Database, { source, name }: WantedChannel): Promise<ChannelRecord[]> {
    return db
      .selectFrom('channels')
      .selectAll()
      .where('workspace_id', '=', this.workspaceId)
      .where((eb) =>
        eb.or([eb('name_key', '=', nameKeyOf(name)), ...(source.isGeneral ? [eb('general', '=', 1)] : [])]),
      )
      .where('participants', 'is', null)
      .orderBy('general', 'desc')
      .orderBy('id')
      .execute();
  }

  async #hasOutsider(db: Database, channel: ChannelRecord, { memberIds }: WantedChannel): Promise<boolean> {
    const people = await db
      .selectFrom('memberships')
      .innerJoin('users', 'users.id', 'user_id')
      .select('user_id')
      .where('memberships.workspace_id', '=', this.workspaceId)
      .where('channel_id', '=', channel.id)
      .where('memberships.active', '=', 1)
      .where('kind', '=', 'person')
      .execute();
    const insiders = new Set(memberIds);
    return people.some(({ user_id }) => !insiders.has(user_id));
  }

  /** Where an export does not list the members, those who were added here are taken to be its silent ones. */
  async #wouldExpose(db: Database, earlier: ChannelRecord, wanted: WantedChannel): Promise<boolean> {
    if (wanted.source.kind === 'public') return false;
    return !earlier.private || (wanted.source.memberKeys !== null && this.#hasOutsider(db, earlier, wanted));
  }

  #standingMessages(db: Database, { id }: ChannelRecord): MessageQuery {
    const standing = { workspace_id: this.workspaceId, channel_id: id, deleted: 0 };
    return db
      .selectFrom('messages')
      .where((message) => message.and(standing))
      .limit(1);
  }

  async #isFree(db: Database, channel: ChannelRecord): Promise<boolean> {
    const mapped = await db
      .selectFrom('import_channels')
      .select('source_key')
      .where((each) => each.and({ workspace_id: this.workspaceId, channel_id: channel.id }))
      .executeTakeFirst();
    if (mapped || this.#takenIds.has(channel.id)) return false;
    return !(await this.#standingMessages(db, channel).select('id').executeTakeFirst());
  }

  /** Everyone who joins later would see a private channel that is a default one. */
  async #mayFill(db: Database, channel: ChannelRecord, wanted: WantedChannel): Promise<boolean> {
    const isPrivate = wanted.source.kind === 'private';
    if (channel.archived || channel.private !== Number(isPrivate) || !(await this.#isFree(db, channel))) return false;
    return !isPrivate || (!channel.is_default && !(await this.#hasOutsider(db, channel, wanted)));
  }

  async #placeConversation(db: Database, wanted: WantedChannel): Promise<Placement> {
    const { memberIds } = wanted;
    const id = conversationIdOf(memberIds);
    const existing = await findChannel(db, this.workspaceId, id);
    if (existing && (await this.#isFree(db, existing))) return this.#enter(db, 'fill', existing, wanted);
    if (existing || this.#takenIds.has(id) || memberIds.length > limits.conversationPeople)
      return this.#create(db, wanted, 'importNote.conversationAsChannel');
    const channel = { id, name: '', private: 1, participants: JSON.stringify(memberIds.toSorted()) };
    return { how: 'create', channel, newcomerIds: memberIds, withheld: 0 };
  }

  /** Whoever has left it here stays out. */
  async #enter(db: Database, how: Placement['how'], channel: ChannelRecord, wanted: WantedChannel): Promise<Placement> {
    const memberships = await db
      .selectFrom('memberships')
      .select('user_id')
      .where((member) => member.and({ workspace_id: this.workspaceId, channel_id: channel.id }))
      .execute();
    const known = new Set(memberships.map(({ user_id }) => user_id));
    const newcomerIds = channel.participants ? [] : wanted.memberIds.filter((id) => !known.has(id));
    const own = this.#standingMessages(db, channel).select('id').where('imported', '=', 0).orderBy('position', 'desc');
    const isClosed = channel.private && newcomerIds.length > 0 && (await own.executeTakeFirst());
    return {
      how,
      channel,
      ...(isClosed ? { newcomerIds: [], withheld: newcomerIds.length } : { newcomerIds, withheld: 0 }),
    };
  }

  #findNamed(db: Database, name: string): Promise<ChannelRecord | undefined> {
    return db
      .selectFrom('channels')
      .selectAll()
      .where((channel) => channel.and({ workspace_id: this.workspaceId, name_key: nameKeyOf(name) }))
      .executeTakeFirst();
  }

  async #isNameTaken(db: Database, name: string): Promise<boolean> {
    return this.#takenNames.has(nameKeyOf(name)) || (await this.#findNamed(db, name)) !== undefined;
  }

  /** What this import has written is not the cause, or a dry run would name another. */
  async #explainNumber(db: Database, name: string, channel: string): Promise<Phrase> {
    const holder = this.#takenNames.has(nameKeyOf(name)) ? undefined : await this.#findNamed(db, name);
    const hasMessages = holder && (await this.#standingMessages(db, holder).select('id').executeTakeFirst());
    return phrase(hasMessages ? 'importNote.numberedForMessages' : 'importNote.numbered', { name, channel });
  }

  async #create(db: Database, wanted: WantedChannel, note?: PlainKey): Promise<Placement> {
    let number = 1;
    while (await this.#isNameTaken(db, numbered(wanted.name, number))) number++;
    const name = numbered(wanted.name, number);
    const derivedId = derivedIdOf(this.workspaceId, 'channel', `${wanted.sourceKey} ${name}`);
    const id = (await findChannel(db, this.workspaceId, derivedId)) ? uuidv7() : derivedId;
    const notes = note ? [toPhrase(note)] : [];
    // The report does not say who has a direct conversation with whom.
    if (number > 1 && wanted.source.kind !== 'direct') notes.push(await this.#explainNumber(db, wanted.name, name));
    return {
      how: 'create',
      channel: { id, name, private: Number(wanted.source.kind !== 'public'), participants: null },
      newcomerIds: wanted.memberIds,
      withheld: 0,
      notes,
    };
  }
}

export function channelNameOf(name: string, fallback: string): string {
  const fitted = fitName(name);
  return isInvisible(fitted) ? fitName(fallback) : fitted;
}
