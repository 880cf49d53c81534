import { loginOf } from '../../accounts/logins';
import type { Database } from '../../db/tables';
import { settingsOf } from '../../people/people';
import type { ChatPreview } from '../chat-preview';
import { sourceKeyOf } from '../../import-keys/ids';
import { readSettledPeople } from '../../import-keys/settled-people';
import type { ExportFile } from '../source';
import { previewChat } from '../whatsapp/open-chat';

export interface SettledPreview extends ChatPreview {
  authors: (ChatPreview['authors'][number] & { settled: boolean })[];
}

/** An author whom an earlier import has brought keeps that account, whoever their name suggests. */
export async function previewWithAccounts(
  db: Database,
  workspaceId: string,
  file: ExportFile,
): Promise<SettledPreview> {
  const people = await db
    .selectFrom('users')
    .select(['id', 'name', 'email', 'settings'])
    .where((user) => user.and({ workspace_id: workspaceId, kind: 'person', active: 1 }))
    .execute();
  const candidates = people.map((person) => ({
    id: person.id,
    name: person.name,
    login: loginOf(person) ?? '',
    phone: settingsOf(person)['profile.phone'],
  }));
  const preview = await previewChat(file, candidates, { db, workspaceId });
  const settled = await readSettledPeople(db, workspaceId);
  const authors = preview.authors.map((author) => {
    const userId = settled.get(sourceKeyOf('whatsapp', author.key));
    return { ...author, suggestedUserId: userId ?? author.suggestedUserId, settled: userId !== undefined };
  });
  return { ...preview, authors };
}
