import { indexNamesakes, resolveMentions, type Mentioned } from '@/domain/messages/mentioned';
import { hasSigil, type NameIndex } from '@/domain/messages/mentions';
import type { MessageRow } from '@/domain/rows/row';
import type { Database, MessageRecord } from '../db/tables';
import { readPeopleSeenBy } from '../guests/sight';
import { findSuccessors } from '../people/merged';
import { listNames } from '../people/people';
import { mentionsOf } from '../sync/feed/message-row';
import { viewsAsGuest } from '../sync/feed/viewer';

interface People {
  /** Each account's id, and for one that was merged that of its successor. */
  ids: Map<string, string>;
  namesakes: NameIndex<Mentioned>;
}

export function mentionedIds(mentions: Mentioned[] | undefined): string[] {
  return mentions?.flatMap(({ userIds }) => userIds) ?? [];
}

/** Says whom texts mention. It reads the workspace's people once, and only if a text needs them. */
export class MentionResolver {
  #people: People | undefined;
  readonly #peopleByAuthor = new Map<string, People>();

  constructor(
    private readonly db: Database,
    private readonly workspaceId: string,
  ) {}

  /** The column `mentions` for a text as it arrives. Forwarded words are someone else's, and call nobody. */
  async columnFor(
    text: string,
    content: MessageRow['content'],
    picks: Mentioned[],
    authorId: string,
  ): Promise<string | null> {
    const mentions = content?.type === 'forward' ? [] : await this.#resolve(text, picks, authorId);
    return mentions ? JSON.stringify(mentions) : null;
  }

  /** A message from an earlier release has stored none, and goes by today's names. */
  async of(message: Pick<MessageRecord, 'text' | 'mentions'>): Promise<Mentioned[]> {
    return mentionsOf(message) ?? (await this.#resolve(message.text, [])) ?? [];
  }

  async #resolve(text: string, picks: Mentioned[], authorId?: string): Promise<Mentioned[] | undefined> {
    if (!hasSigil(text, '@')) return undefined;
    const { ids, namesakes } = await (authorId ? this.#seenBy(authorId) : this.#everyone());
    const known = picks
      .map(({ name, userIds }) => ({ name, userIds: [...new Set(userIds.flatMap((id) => ids.get(id) ?? []))] }))
      .filter(({ userIds }) => userIds.length > 0);
    return resolveMentions(text, known, namesakes);
  }

  async #everyone(): Promise<People> {
    return (this.#people ??= await this.#index(await listNames(this.db, this.workspaceId)));
  }

  /** A guest mentions only those whom they see, or the stored mention would tell them who else there is. */
  async #seenBy(userId: string): Promise<People> {
    const { db, workspaceId } = this;
    const people =
      this.#peopleByAuthor.get(userId) ??
      ((await viewsAsGuest(db, userId))
        ? await this.#index(await readPeopleSeenBy(db, { userId, workspaceId }))
        : await this.#everyone());
    this.#peopleByAuthor.set(userId, people);
    return people;
  }

  async #index(people: { id: string; name: string }[]): Promise<People> {
    const successors = await findSuccessors(this.db, this.workspaceId);
    const ids = new Map(people.map(({ id }) => [id, id]));
    for (const [goneId, keptId] of successors) if (ids.has(keptId)) ids.set(goneId, keptId);
    return { ids, namesakes: indexNamesakes(people) };
  }
}
