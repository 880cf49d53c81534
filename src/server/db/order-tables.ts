import type { OrderState } from '@/domain/messages/orders';
import type { Flag } from './flag';

/** One wording of an order or of an urgent message. */
export interface WordingRecord {
  workspace_id: string;
  message_id: string;
  wording: number;
  channel_id: string;
  position: number;
  /** Set for a reply that only its thread shows. */
  thread_id: string | null;
  author_id: string;
  needs_acknowledgement: Flag;
  urgent: Flag;
  arrived_at: number;
  /** When it arrived, or was last repeated or reminded of. */
  asked_at: number;
  repeats_left: number;
  /** What it said. Null for the current wording, whose text is the message's. */
  replaced_text: string | null;
}

/** How far a wording has got with one of those asked. */
export interface AnswerRecord {
  workspace_id: string;
  message_id: string;
  wording: number;
  user_id: string;
  state: OrderState;
  /** When that state came about, and when the server heard of it. Null while they are not reached. */
  given_at: number | null;
  arrived_at: number | null;
  /** They have left the channel since, so only the record lists them. */
  has_left: Flag;
}

/** A device that has every file of a pinned message. */
export interface HoldingRecord {
  workspace_id: string;
  message_id: string;
  user_id: string;
  device_id: string;
  session_id: string;
  channel_id: string;
  pinned_by: string;
  /** When the first of the person's devices had them. */
  since: number;
}

export interface OrderTables {
  wordings: WordingRecord;
  answers: AnswerRecord;
  holdings: HoldingRecord;
}
