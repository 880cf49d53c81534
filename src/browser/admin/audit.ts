import * as z from 'zod/mini';
import * as documents from './documents.generated';
import { request } from './request';

const entrySchema = z.object({
  id: z.string(),
  at: z.number(),
  kind: z.string(),
  actorId: z.nullable(z.string()),
  personId: z.nullable(z.string()),
  channelId: z.nullable(z.string()),
  address: z.nullable(z.string()),
  details: z.record(z.string(), z.unknown()),
});
export type AuditEntry = z.infer<typeof entrySchema>;

const pageSchema = z.object({ entries: z.array(entrySchema), next: z.nullable(z.string()) });

export interface AuditFilter {
  kinds?: string[];
  personId?: string;
  from?: number;
  to?: number;
}

export function readAuditLog(filter: AuditFilter, before: string | undefined): Promise<z.infer<typeof pageSchema>> {
  return request(documents.AuditLogDocument, { ...filter, before }, pageSchema);
}
