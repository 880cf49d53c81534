-- Sample data, as format 5 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-25T17:14:06.044Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-25T17:14:06.050Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-25T17:14:06.056Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-25T17:14:06.058Z');
insert into kysely_migration values ('0005-message-content', '2026-12-25T17:14:06.059Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 23, 'X6I59UIpgRUpO1Hf', 0, 1798218846554);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'JpjDHDa0Fi4gBRwD', 1798218846554);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'G0QMHBWsTPH6j0_5', 1798218846572);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'n7sF6vNJkl_ovsc1', 1798218846750);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '_JCtdP4EWiooS1Sd', 1798218846968);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'BvuCI_oJzSvu6-rn', 1798218847048);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '9Xe0dweSUSxm0x_1', 1798218847112);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'kFOHNwAYKyMQXOLf', 1798218847196);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'UD2RuFP2wmbsKB0L', 1798218847336);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'FOZ4opdQL0BnN9JE', 1798218848074);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'qzih-yLrr-bMCoYc', 1798218848204);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'mINB2mb1uesm5P_b', 1798218848529);
insert into commits values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'X6I59UIpgRUpO1Hf', 1798218848646);
CREATE TABLE users (
    id text primary key,
    workspace_id text not null references workspaces (id),
    email text not null unique,
    name text not null,
    password_hash text not null,
    role text not null,
    presence text not null,
    last_seen_at bigint,
    active integer not null,
    picture_version text,
    settings text not null
  );
insert into users values ('01a2ae32-1220-744c-811e-c0dfd8b85145', '01a2ae32-114f-70ac-af6e-300d77bc27ea', 'owner@example.org', 'Owner', 'scrypt$64$8$1$8l/P3gU4CW6rj0ZxeASkPQ==$JRZTTFXwDP6YpkwqMyC2oFvK9kxEYJlr72ubxMx3/Jc=', 'owner', 'online', 1798218848646, 1, NULL, '{}');
insert into users values ('01a2ae32-12f9-713e-8a6a-bac5e940a985', '01a2ae32-114f-70ac-af6e-300d77bc27ea', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$Ge29++HUMt/h8oPPYKnY0w==$tar0BTC0YfF7cC/VdQmo2UVdL3ErZGB0MRqqlh49TTA=', 'member', 'online', NULL, 1, NULL, '{}');
CREATE TABLE pictures (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    data_url text not null
  );
CREATE TABLE sessions (
    id text primary key,
    token_hash text not null unique,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    kind text not null,
    name text,
    used_at bigint not null,
    revoked integer not null
  );
insert into sessions values ('01a2ae32-1235-71e0-87bf-f834447f6f72', 'd936ebd06a94c4e4d56d06de6466990b898c4b9263cd5e1670729723a9b77b34', '01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1220-744c-811e-c0dfd8b85145', 'device', 'Sample device', 1798218847615, 0);
insert into sessions values ('01a2ae32-1320-704a-b34d-b1d2ca86b7bc', '96eaf7031f7b5636fa5583e0e0c99b1387ff90429f98aef0d0e212111b5cfc9f', '01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'device', NULL, 1798218847008, 0);
CREATE TABLE push_subscriptions (
    session_id text primary key references sessions (id) on delete cascade,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    endpoint text not null unique,
    p256dh text not null,
    auth text not null,
    time_zone text not null
  );
CREATE TABLE invites (
    id text primary key,
    token_hash text not null unique,
    workspace_id text not null references workspaces (id),
    role text not null,
    created_by text references users (id),
    expires_at bigint not null
  );
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  );
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BDfGRWGeRvmZlZGIoiAlAE9q2ie34L4tv9rIFhaXAEocW4NH--XXMhGMZGR91A4qYJxpCEsjSx2LwmdiExE4EPY","privateKey":"DUDJb_TFw9ehUZM8xtVWwV85glkfEc9BqKXqDyNMIqc"}');
insert into secrets values ('clock', '{"reading":1798218846582,"trusted":1798218846582,"latest":1798218846582}');
CREATE TABLE channels (
    workspace_id text not null references workspaces (id),
    id text not null,
    name text not null,
    private integer not null,
    general integer not null,
    topic text not null,
    archived integer not null,
    created_by text references users (id),
    participants text,
    last_position integer not null, name_key text not null default '',
    primary key (workspace_id, id)
  );
insert into channels values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-115a-7454-aa72-873a158c355b', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general');
insert into channels values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1347-748e-855b-ed5741249729', 'sample-deck', 0, 0, '', 0, '01a2ae32-12f9-713e-8a6a-bac5e940a985', NULL, 4, 'sample-deck');
CREATE TABLE memberships (
    workspace_id text not null,
    channel_id text not null,
    user_id text not null references users (id),
    active integer not null,
    generation integer not null,
    muted integer not null,
    read_position integer not null,
    received_position integer not null,
    delivered_position integer not null,
    primary key (user_id, channel_id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into memberships values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-115a-7454-aa72-873a158c355b', '01a2ae32-1220-744c-811e-c0dfd8b85145', 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-115a-7454-aa72-873a158c355b', '01a2ae32-12f9-713e-8a6a-bac5e940a985', 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1347-748e-855b-ed5741249729', '01a2ae32-12f9-713e-8a6a-bac5e940a985', 1, 1, 0, 0, 0, 4);
insert into memberships values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1347-748e-855b-ed5741249729', '01a2ae32-1220-744c-811e-c0dfd8b85145', 1, 1, 0, 0, 4, 0);
CREATE TABLE messages (
    workspace_id text not null,
    id text not null,
    channel_id text not null,
    position integer not null,
    author_id text not null references users (id),
    text text not null,
    reply_to_id text,
    reply_to_position integer,
    reactions text not null,
    attachments text not null,
    preview text,
    search_text text,
    version text not null,
    written_at bigint not null,
    arrived_at bigint not null,
    changed_at bigint,
    changed_on text,
    deleted integer not null,
    seq bigint not null, operation_id text, content text,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into messages values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'e7d0a77f-2663-4cfa-a22b-80f9dbc62a67', '01a2ae32-1347-748e-855b-ed5741249729', 1, '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798218847196, 1798218847196, NULL, NULL, 0, 16, 'da79fd26-9cb3-475a-acf9-8e84066b4aa2', NULL);
insert into messages values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '420bbf0e-ae94-4a0d-b049-f0973174884b', '01a2ae32-1347-748e-855b-ed5741249729', 2, '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798218847196, 1798218847196, NULL, NULL, 0, 17, '1a65c5fa-4859-4b00-8437-29dd9bfa68a8', NULL);
insert into messages values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 'e6461c05-ce80-4a43-8cd2-a872ed424a91', '01a2ae32-1347-748e-855b-ed5741249729', 3, '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798218847196, 1798218847196, NULL, NULL, 0, 18, '57df4493-f9ff-403d-86a8-0a380ad3693a', NULL);
insert into messages values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '7394b944-0e76-4dba-8c6e-da81b7fc7e03', '01a2ae32-1347-748e-855b-ed5741249729', 4, '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798218847336, 1798218847336, NULL, NULL, 0, 19, 'e21a9864-2ebb-4502-af8c-cea5fb2bae61', '{"type":"sample","version":1}');
insert into messages values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-17b4-700f-875a-24a94edee99e', '01a2ae32-115a-7454-aa72-873a158c355b', 1, '01a2ae32-1220-744c-811e-c0dfd8b85145', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798218848193, 1798218848204, NULL, NULL, 0, 21, '01a2ae32-17b5-700f-875a-2805623b4e60', NULL);
insert into messages values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-17fb-700f-875a-31d003b5249e', '01a2ae32-115a-7454-aa72-873a158c355b', 2, '01a2ae32-1220-744c-811e-c0dfd8b85145', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2ae32-17f2-700f-875a-2e1099286ba7","name":"sample.bin","type":"application/octet-stream","size":6,"image":null}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798218848270, 1798218848529, NULL, NULL, 0, 22, '01a2ae32-17fc-700f-875a-35d9a6c0ac93', NULL);
CREATE UNIQUE INDEX messages_by_position on messages (workspace_id, channel_id, position);
CREATE TABLE early_deletions (
    workspace_id text not null references workspaces (id),
    message_id text not null,
    channel_id text not null,
    user_id text not null references users (id),
    as_admin integer not null,
    created_at bigint not null,
    primary key (workspace_id, message_id, user_id)
  );
CREATE TABLE files (
    id text primary key,
    workspace_id text not null references workspaces (id),
    owner_id text not null references users (id),
    name text not null,
    type text not null,
    size bigint,
    metadata text,
    concat text,
    expected_sha256 text,
    sha256 text,
    used_by text,
    touched_at bigint not null
  );
insert into files values ('01a2ae32-17f2-700f-875a-2e1099286ba7', '01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1220-744c-811e-c0dfd8b85145', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmFlMzItMTdmMi03MDBmLTg3NWEtMmUxMDk5Mjg2YmE3,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2ae32-17fb-700f-875a-31d003b5249e', 1798218848412);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, 1798219746729);
CREATE INDEX sessions_by_user on sessions (user_id);
CREATE INDEX users_by_workspace on users (workspace_id);
CREATE INDEX push_subscriptions_by_workspace on push_subscriptions (workspace_id);
CREATE INDEX commits_by_age on commits (workspace_id, created_at);
CREATE INDEX messages_by_seq on messages (workspace_id, seq);
CREATE TABLE changes (
      workspace_id text not null references workspaces (id),
      seq bigint not null,
      audience text not null,
      kind text not null check (kind <> 'message'),
      row_id text not null,
      data text not null,
      ended_at bigint,
      primary key (workspace_id, seq)
    );
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 1, 'workspace', 'channel', '01a2ae32-115a-7454-aa72-873a158c355b', '{"kind":"channel","id":"01a2ae32-115a-7454-aa72-873a158c355b","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 2, 'workspace', 'workspace', '01a2ae32-114f-70ac-af6e-300d77bc27ea', '{"kind":"workspace","id":"01a2ae32-114f-70ac-af6e-300d77bc27ea","maxFileBytes":2147483648,"pushKey":"BDfGRWGeRvmZlZGIoiAlAE9q2ie34L4tv9rIFhaXAEocW4NH--XXMhGMZGR91A4qYJxpCEsjSx2LwmdiExE4EPY","seq":2}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 23, 'workspace', 'person', '01a2ae32-1220-744c-811e-c0dfd8b85145', '{"kind":"person","id":"01a2ae32-1220-744c-811e-c0dfd8b85145","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798218848646,"seq":23}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 4, 'user:01a2ae32-1220-744c-811e-c0dfd8b85145', 'preferences', '01a2ae32-1220-744c-811e-c0dfd8b85145', '{"kind":"preferences","id":"01a2ae32-1220-744c-811e-c0dfd8b85145","presence":"online","settings":{},"seq":4}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 5, 'user:01a2ae32-1220-744c-811e-c0dfd8b85145', 'membership', '01a2ae32-115a-7454-aa72-873a158c355b', '{"kind":"membership","id":"01a2ae32-115a-7454-aa72-873a158c355b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 6, 'channel:01a2ae32-115a-7454-aa72-873a158c355b', 'member', '01a2ae32-115a-7454-aa72-873a158c355b:01a2ae32-1220-744c-811e-c0dfd8b85145', '{"kind":"member","id":"01a2ae32-115a-7454-aa72-873a158c355b:01a2ae32-1220-744c-811e-c0dfd8b85145","channelId":"01a2ae32-115a-7454-aa72-873a158c355b","userId":"01a2ae32-1220-744c-811e-c0dfd8b85145","active":true,"readPosition":0,"seq":6}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 7, 'workspace', 'person', '01a2ae32-12f9-713e-8a6a-bac5e940a985', '{"kind":"person","id":"01a2ae32-12f9-713e-8a6a-bac5e940a985","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 8, 'user:01a2ae32-12f9-713e-8a6a-bac5e940a985', 'preferences', '01a2ae32-12f9-713e-8a6a-bac5e940a985', '{"kind":"preferences","id":"01a2ae32-12f9-713e-8a6a-bac5e940a985","presence":"online","settings":{},"seq":8}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 9, 'user:01a2ae32-12f9-713e-8a6a-bac5e940a985', 'membership', '01a2ae32-115a-7454-aa72-873a158c355b', '{"kind":"membership","id":"01a2ae32-115a-7454-aa72-873a158c355b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 10, 'channel:01a2ae32-115a-7454-aa72-873a158c355b', 'member', '01a2ae32-115a-7454-aa72-873a158c355b:01a2ae32-12f9-713e-8a6a-bac5e940a985', '{"kind":"member","id":"01a2ae32-115a-7454-aa72-873a158c355b:01a2ae32-12f9-713e-8a6a-bac5e940a985","channelId":"01a2ae32-115a-7454-aa72-873a158c355b","userId":"01a2ae32-12f9-713e-8a6a-bac5e940a985","active":true,"readPosition":0,"seq":10}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 11, 'workspace', 'channel', '01a2ae32-1347-748e-855b-ed5741249729', '{"kind":"channel","id":"01a2ae32-1347-748e-855b-ed5741249729","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2ae32-12f9-713e-8a6a-bac5e940a985","participants":null,"seq":11}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 20, 'user:01a2ae32-12f9-713e-8a6a-bac5e940a985', 'membership', '01a2ae32-1347-748e-855b-ed5741249729', '{"kind":"membership","id":"01a2ae32-1347-748e-855b-ed5741249729","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":20}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 13, 'channel:01a2ae32-1347-748e-855b-ed5741249729', 'member', '01a2ae32-1347-748e-855b-ed5741249729:01a2ae32-12f9-713e-8a6a-bac5e940a985', '{"kind":"member","id":"01a2ae32-1347-748e-855b-ed5741249729:01a2ae32-12f9-713e-8a6a-bac5e940a985","channelId":"01a2ae32-1347-748e-855b-ed5741249729","userId":"01a2ae32-12f9-713e-8a6a-bac5e940a985","active":true,"readPosition":0,"seq":13}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 14, 'user:01a2ae32-1220-744c-811e-c0dfd8b85145', 'membership', '01a2ae32-1347-748e-855b-ed5741249729', '{"kind":"membership","id":"01a2ae32-1347-748e-855b-ed5741249729","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL);
insert into changes values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', 15, 'channel:01a2ae32-1347-748e-855b-ed5741249729', 'member', '01a2ae32-1347-748e-855b-ed5741249729:01a2ae32-1220-744c-811e-c0dfd8b85145', '{"kind":"member","id":"01a2ae32-1347-748e-855b-ed5741249729:01a2ae32-1220-744c-811e-c0dfd8b85145","channelId":"01a2ae32-1347-748e-855b-ed5741249729","userId":"01a2ae32-1220-744c-811e-c0dfd8b85145","active":true,"readPosition":0,"seq":15}', NULL);
CREATE UNIQUE INDEX changes_by_row on changes (workspace_id, kind, audience, row_id);
CREATE INDEX changes_by_end on changes (workspace_id, ended_at) where ended_at is not null;
CREATE TABLE operations (
      workspace_id text not null,
      user_id text not null references users (id),
      id text not null,
      outcome text not null,
      seq bigint not null,
      error text,
      primary key (user_id, id)
    ) without rowid;
insert into operations values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1220-744c-811e-c0dfd8b85145', '01a2ae32-17b5-700f-875a-2805623b4e60', 'APPLIED', 21, NULL);
insert into operations values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-1220-744c-811e-c0dfd8b85145', '01a2ae32-17fc-700f-875a-35d9a6c0ac93', 'APPLIED', 22, NULL);
insert into operations values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-12f9-713e-8a6a-bac5e940a985', '1a65c5fa-4859-4b00-8437-29dd9bfa68a8', 'APPLIED', 18, NULL);
insert into operations values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-12f9-713e-8a6a-bac5e940a985', '57df4493-f9ff-403d-86a8-0a380ad3693a', 'APPLIED', 18, NULL);
insert into operations values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'da79fd26-9cb3-475a-acf9-8e84066b4aa2', 'APPLIED', 18, NULL);
insert into operations values ('01a2ae32-114f-70ac-af6e-300d77bc27ea', '01a2ae32-12f9-713e-8a6a-bac5e940a985', 'e21a9864-2ebb-4502-af8c-cea5fb2bae61', 'APPLIED', 19, NULL);
CREATE INDEX channels_by_name on channels (workspace_id, name_key);
CREATE INDEX channels_by_creator on channels (workspace_id, created_by);
