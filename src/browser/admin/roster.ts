import * as z from 'zod/mini';
import { phraseFields } from '@/domain/language/phrase';
import { toBase64 } from '@/domain/primitives/base64';
import { rosterLimits } from '@/domain/roster/limits';
import { request } from './request';
import * as documents from './documents.generated';

const lineSchema = z.object({
  row: z.number(),
  userId: z.string(),
  name: z.string(),
  login: z.nullable(z.string()),
  role: z.string(),
  outcome: z.enum(['NEW', 'NEW_NAMESAKE', 'KNOWN', 'KNOWN_BY_NAME', 'DEACTIVATED']),
  channels: z.array(z.string()),
});
export type RosterLine = z.infer<typeof lineSchema>;

const reportSchema = z.object({
  people: z.array(lineSchema),
  problems: z.array(z.object({ row: z.number(), message: z.string(), ...phraseFields })),
  ignoredColumns: z.array(z.string()),
});
export type RosterReport = z.infer<typeof reportSchema>;

/** In Base64. Of a file that is too large, just enough for the server to say what is wrong with it. */
export async function readRosterFile(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, rosterLimits.kilobytes * 1_000 + 1).arrayBuffer());
  return toBase64(bytes);
}

export function importRoster(file: string, { dryRun }: { dryRun: boolean }): Promise<RosterReport> {
  return request(documents.ImportRosterDocument, { file, dryRun }, reportSchema);
}
