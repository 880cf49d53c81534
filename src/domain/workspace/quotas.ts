import type { PlainKey } from '../language/phrase';

/** Whose quota a file would exceed. */
export type QuotaKind = 'workspace' | 'person';

/** Names the kind on a 413. An older app reads only the status, and shows the file as too large. */
export const QUOTA_HEADER = 'upload-quota';

export const quotaRefusals = { workspace: 'refusal.workspaceFull', person: 'refusal.personFull' } as const;

/** Why the server has answered an upload with 413, given that header. */
export function whyTooLarge(quota: string | null | undefined): PlainKey {
  return quota === 'workspace' || quota === 'person' ? quotaRefusals[quota] : 'upload.overLimit';
}

/** A petabyte, which keeps every sum a safe integer. */
export const LARGEST_QUOTA = 1e15;
