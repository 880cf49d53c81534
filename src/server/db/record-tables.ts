import type { OrderState } from '@/domain/messages/orders';

interface OfMessage {
  workspace_id: string;
  message_id: string;
}

/** A wording that an edit has replaced. */
export interface KeptWordingRecord extends OfMessage {
  /** Counts the kept ones from 1. */
  number: number;
  text: string;
  written_at: number;
  /** When the edit was made, and when the server heard of it. */
  replaced_at: number;
  replacement_arrived_at: number;
  /** The wording before this one was replaced while no record was kept. */
  follows_gap: number;
  /** The message's version after the edit, which tells whether the next kept wording is its direct successor. */
  next_version: string;
}

export interface KeptDeletionRecord extends OfMessage {
  /** The columns that the deletion emptied, as JSON. The rest are still the message's own. */
  message: string;
  deleted_by: string;
  /** When it was deleted, and when the server heard of it. */
  deleted_at: number;
  arrived_at: number;
}

export interface RecordTables {
  kept_wordings: KeptWordingRecord;
  kept_deletions: KeptDeletionRecord;
  /** A deleted order's `wordings` and `answers`. */
  kept_roll_calls: OfMessage & { wording: number; arrived_at: number; replaced_text: string | null };
  kept_answers: OfMessage & {
    wording: number;
    user_id: string;
    state: OrderState;
    given_at: number | null;
    arrived_at: number | null;
    has_left: number;
  };
}
