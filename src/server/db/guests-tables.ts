export interface GuestsTables {
  /** Who has written in a channel, up to a position. It is kept up only while the channel has a guest. */
  channel_authors: { workspace_id: string; channel_id: string; read_up_to: number; author_ids: string };
}
