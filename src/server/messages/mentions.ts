import { indexNamesakes, resolveMentions, type Mentioned } from '@/domain/messages/mentioned';
import { hasSigil, type NameIndex } from '@/domain/messages/mentions';
import type { MessageRow } from '@/domain/rows/row';
import type { Database, MessageRecord } from '../db/tables';
import { findSuccessors } from '../people/merged';
import { listNames } from '../people/people';
import { mentionsOf } from '../sync/feed/message-row';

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

  constructor(
    private readonly db: Database,
    private readonly workspaceId: string,
  ) {}

  /** The column `mentions` for a text as it arrives. Forwarded words are someone else's, and call nobody. */
  async columnFor(text: string, content: MessageRow['content'], picks: Mentioned[]): Promise<string | null> {
    const mentions = content?.type === 'forward' ? [] : await this.#resolve(text, picks);
    return mentions ? JSON.stringify(mentions) : null;
  }

  /** A message from an earlier release has stored none, and goes by today's names. */
  async of(message: Pick<MessageRecord, 'text' | 'mentions'>): Promise<Mentioned[]> {
    return mentionsOf(message) ?? (await this.#resolve(message.text, [])) ?? [];
  }

  async #resolve(text: string, picks: Mentioned[]): Promise<Mentioned[] | undefined> {
    if (!hasSigil(text, '@')) return undefined;
    const { ids, namesakes } = (this.#people ??= await this.#readPeople());
    const known = picks
      .map(({ name, userIds }) => ({ name, userIds: [...new Set(userIds.flatMap((id) => ids.get(id) ?? []))] }))
      .filter(({ userIds }) => userIds.length > 0);
    return resolveMentions(text, known, namesakes);
  }

  async #readPeople(): Promise<People> {
    const people = await listNames(this.db, this.workspaceId);
    const successors = await findSuccessors(this.db, this.workspaceId);
    return {
      ids: new Map([...people.map(({ id }) => [id, id] as const), ...successors]),
      namesakes: indexNamesakes(people),
    };
  }
}
