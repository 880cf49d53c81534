/** Whose quota a file would exceed. */
export type QuotaKind = 'workspace' | 'person';

/** Names the kind on a 413. An older app reads only the status, and shows the file as too large. */
export const QUOTA_HEADER = 'upload-quota';

export const quotaRefusals = { workspace: 'upload.workspaceFull', person: 'upload.personFull' } as const;
