/** Slack's words, which tools log or compare. */
const STATUSES = {
  invalid_payload: 400,
  no_text: 400,
  too_many_attachments: 400,
  action_prohibited: 403,
  no_service: 404,
  channel_is_archived: 410,
  payload_too_large: 413,
  rate_limited: 429,
  service_unavailable: 503,
};

export class Refusal extends Error {
  readonly status: number;

  constructor(
    word: keyof typeof STATUSES,
    readonly retryAfterSeconds?: number,
  ) {
    super(word);
    this.status = STATUSES[word];
  }
}
