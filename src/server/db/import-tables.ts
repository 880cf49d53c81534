export interface ImportJobRecord {
  /** That of its upload. */
  id: string;
  workspace_id: string;
  created_by: string;
  created_at: number;
  kind: 'SLACK' | 'WHATSAPP';
  file_name: string;
  state: 'CHECKING' | 'READY' | 'RUNNING' | 'STOPPED' | 'DONE' | 'FAILED';
  choices: string;
  done: number;
  total: number | null;
  error: string | null;
  chat: string | null;
  report: string | null;
  /** From then on `report` is the plan of its first run, which a later run would count as imported already. */
  has_written: number;
  /** The run that works on it. A run ends once it finds another value here, and another process takes over a stale one. */
  run_id: string | null;
  claimed_until: number | null;
}

export interface ImportLockRecord {
  workspace_id: string;
  run_id: string;
  host: string;
  pid: number;
  held_until: number;
}

export interface ImportTables {
  /** Which account and which channel each of an export's has become. */
  import_people: { workspace_id: string; source_key: string; user_id: string };
  import_channels: { workspace_id: string; source_key: string; channel_id: string };
  import_locks: ImportLockRecord;
  import_jobs: ImportJobRecord;
}
