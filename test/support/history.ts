import type { ImportServices } from '@/server/imports/run';
import { runImport } from '@/server/imports/run-import';
import type { SourceChannel, SourceMessage } from '@/server/imports/source';

export type SampleChannel = Partial<Omit<SourceChannel, 'read'>> & {
  key: string;
  memberKeys: string[];
  messages: (Partial<SourceMessage> & Pick<SourceMessage, 'authorKey' | 'text'>)[];
  /** Runs each time that the import begins to read the channel. */
  onRead?: () => Promise<unknown>;
};

/**
 * Imports sample history with no file behind it. `people` gives each key's account, or null for a new, unclaimed one.
 * A message's key is its text unless it has one. Returns the ids of people, and of named channels, by key.
 */
export async function importHistory(
  services: ImportServices,
  people: Record<string, string | null>,
  channels: SampleChannel[],
) {
  const { id } = await services.db
    .selectFrom('workspaces')
    .select('id')
    .orderBy('created_at')
    .executeTakeFirstOrThrow();
  const source = {
    kind: 'slack' as const,
    people: new Map(Object.keys(people).map((key) => [key, { key, name: key, kind: 'person' as const }])),
    channels: channels.map(({ messages, onRead, ...channel }) => ({
      name: channel.key,
      kind: 'public' as const,
      ...channel,
      async *read() {
        await onRead?.();
        yield messages.map((message, index) => ({ key: message.text, at: 1e12 + 1000 * index, ...message }));
      },
    })),
    skips: [],
    close: async () => {},
  };
  const matches = Object.entries(people).map(([key, userId]) => ({ key, userId }));
  const report = await runImport(services, id, source, { matches });
  const ids = [
    ...report.people.map(({ key, userId }) => [key, userId]),
    ...report.channels.map((each) => [each.sourceName, each.id]),
  ];
  return Object.fromEntries(ids) as Record<string, string>;
}
