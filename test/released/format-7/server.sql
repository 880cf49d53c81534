-- Sample data, as format 7 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-31T10:27:03.776Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-31T10:27:03.777Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-31T10:27:03.788Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-31T10:27:03.789Z');
insert into kysely_migration values ('0005-message-content', '2026-12-31T10:27:03.794Z');
insert into kysely_migration values ('0006-threads', '2026-12-31T10:27:03.796Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 44, 'KmYQN1ubqWd8x_H9', 0, 1798712824064);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'GnKQ0i_dQLAsAOBq', 1798712824064);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '_EYY-tb8benTuDhI', 1798712824103);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'AIyqflmFWbEL2ZaU', 1798712824197);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'Mi96WXr_meDMdcL_', 1798712824338);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '4vJWgaqSUszBCPFx', 1798712824375);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'qsp51Bd9egXQk2Q4', 1798712824393);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'HX8YUpRJZ0uwI7vA', 1798712824438);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'xc6GgcWTbxymHkMC', 1798712824467);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'PzloDioIDG5W0X_K', 1798712824489);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'miPh_3FXcslOX42_', 1798712824508);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'fZ1CpmjaXorQEc5W', 1798712824526);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '43r5cTOLVOy2YlIL', 1798712824545);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '4HX_uha_RkdIIsXv', 1798712824568);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '5ohLCqotOwvYb5-f', 1798712824589);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'ERuGJEPibJ2d8P88', 1798712824602);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'O_1D6bW-vg17uLjk', 1798712824818);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'XQPpQgXCsh7lryU0', 1798712824902);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '3rbecWZ0dDMsFEEc', 1798712825079);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'A0wJnInIYiPclVWY', 1798712825136);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'nLLtlE2SMrzzqHzS', 1798712825180);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'RMBCCsWhAazidBCA', 1798712825204);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '7FB_KeLcMiyRfE-I', 1798712827224);
insert into commits values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 'KmYQN1ubqWd8x_H9', 1798712827261);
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
  , time_zone text);
insert into users values ('01a2cba3-9186-74b8-95e9-38d2036cd954', '01a2cba3-90fe-72c2-8f16-62037df78a95', 'owner@example.org', 'Owner', 'scrypt$64$8$1$BmESQtLSO4LHEsC87nnqnA==$BcHpQFWDRoNDj+kX9Zj+3W8k1Q8GiMClAgMNVDqaPOE=', 'owner', 'online', 1798712827261, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2cba3-933d-7007-94c3-e36f71e24306":6},"changedAt":1798712825222,"changedOn":"Sample device"}}', NULL);
insert into users values ('01a2cba3-9213-77a0-bcee-69e879f071d4', '01a2cba3-90fe-72c2-8f16-62037df78a95', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$fs5MZEWuETKXD37Bti7gjw==$Zbv+KMNeNP6gO6PWuYm8A7oyAJh+m9BoROEl7PeFf/0=', 'member', 'online', NULL, 1, NULL, '{}', NULL);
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
insert into sessions values ('01a2cba3-9198-752e-b2ec-15244ce333d5', '5fb4018a8f8887a620d97edf140309f5048745f2e05927f24023af1c5326e613', '01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', 'device', 'Sample device', 1798712824659, 0);
insert into sessions values ('01a2cba3-9222-739c-a6c1-a2b41fae9ae0', 'e275e39a372711b285692d360eebde6bb8c325bf809c4c7fb4859f0f20969ab3', '01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9213-77a0-bcee-69e879f071d4', 'device', NULL, 1798712824354, 0);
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
insert into secrets values ('vapid', '{"publicKey":"BEfSmh8f1Y5l75McOzEDFnuls5uDaFqQAyLyebgFOgk-du3ZK6OEA1sUEGxR-f17--jLNYulwDUiMJpB1LLjT5I","privateKey":"b8mQ4Dxtwlvka1EizJOSIM21eBlW0IK1NwqWa4XvTaM"}');
insert into secrets values ('clock', '{"reading":1798712824107,"trusted":1798712824107,"latest":1798712824107}');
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
insert into channels values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9100-70fc-8914-a455cc51bf9f', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general');
insert into channels values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9231-718a-a8cb-9c918bf108a3', 'sample-deck', 0, 0, '', 0, '01a2cba3-9213-77a0-bcee-69e879f071d4', NULL, 4, 'sample-deck');
insert into channels values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', 'sample-yard', 0, 0, '', 0, '01a2cba3-9186-74b8-95e9-38d2036cd954', NULL, 2, 'sample-yard');
insert into channels values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9530-71dc-b274-ea5198e2544e', 'sample-archive', 0, 0, '', 1, '01a2cba3-9186-74b8-95e9-38d2036cd954', NULL, 0, 'sample-archive');
CREATE TABLE memberships (
    workspace_id text not null,
    channel_id text not null,
    user_id text not null references users (id),
    active integer not null,
    generation integer not null,
    muted integer not null,
    read_position integer not null,
    received_position integer not null,
    delivered_position integer not null, silent integer not null default 0, favourite integer not null default 0,
    primary key (user_id, channel_id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9100-70fc-8914-a455cc51bf9f', '01a2cba3-9186-74b8-95e9-38d2036cd954', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9100-70fc-8914-a455cc51bf9f', '01a2cba3-9213-77a0-bcee-69e879f071d4', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9231-718a-a8cb-9c918bf108a3', '01a2cba3-9213-77a0-bcee-69e879f071d4', 1, 1, 0, 0, 0, 4, 0, 0);
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9231-718a-a8cb-9c918bf108a3', '01a2cba3-9186-74b8-95e9-38d2036cd954', 1, 1, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', '01a2cba3-9186-74b8-95e9-38d2036cd954', 1, 1, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', '01a2cba3-9213-77a0-bcee-69e879f071d4', 1, 1, 0, 0, 0, 2, 0, 0);
insert into memberships values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9530-71dc-b274-ea5198e2544e', '01a2cba3-9186-74b8-95e9-38d2036cd954', 1, 1, 0, 0, 0, 0, 0, 0);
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
    seq bigint not null, operation_id text, content text, thread_id text, reply_number integer, also_in_channel integer not null default 0, thread text, mentions text,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '0538c930-7a9a-41c5-9a25-d1eaaf8d1253', '01a2cba3-9231-718a-a8cb-9c918bf108a3', 1, '01a2cba3-9213-77a0-bcee-69e879f071d4', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798712824438, 1798712824438, NULL, NULL, 0, 16, 'd65aa4a2-efb2-4fe3-98da-102ecbc126ee', NULL, NULL, NULL, 0, NULL, NULL);
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '8c05220a-8a09-482a-a29b-5ba5b90de749', '01a2cba3-9231-718a-a8cb-9c918bf108a3', 2, '01a2cba3-9213-77a0-bcee-69e879f071d4', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798712824438, 1798712824438, NULL, NULL, 0, 17, '17fb37a9-59a8-4e96-8053-1c279d1fa931', NULL, NULL, NULL, 0, NULL, NULL);
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '54b64920-1ebf-442d-9b14-edd4cba266a2', '01a2cba3-9231-718a-a8cb-9c918bf108a3', 3, '01a2cba3-9213-77a0-bcee-69e879f071d4', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798712824438, 1798712824438, NULL, NULL, 0, 18, 'f8162c29-7be1-4a6a-9596-7d0060fb051e', NULL, NULL, NULL, 0, NULL, NULL);
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '48d00de1-aa0f-4bd4-84d1-0239a19a1f9c', '01a2cba3-9231-718a-a8cb-9c918bf108a3', 4, '01a2cba3-9213-77a0-bcee-69e879f071d4', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798712824467, 1798712824467, NULL, NULL, 0, 19, 'e35397c7-a4b5-43e7-b93c-050f17ffbe38', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL);
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92ce-7310-9f94-e079de3485a0', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', 1, '01a2cba3-9186-74b8-95e9-38d2036cd954', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2cba3-9213-77a0-bcee-69e879f071d4"}]', '[]', NULL, NULL, '{}', 1798712824526, 1798712824526, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798712824545,"userIds":["01a2cba3-9213-77a0-bcee-69e879f071d4"],"resolvedBy":null}', NULL);
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92e0-7661-ae29-e4588f8e84a0', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', 2, '01a2cba3-9213-77a0-bcee-69e879f071d4', 'Sample reply for @Owner', '01a2cba3-92ce-7310-9f94-e079de3485a0', 1, '[]', '[]', NULL, NULL, '{}', 1798712824545, 1798712824545, NULL, NULL, 0, 26, NULL, NULL, '01a2cba3-92ce-7310-9f94-e079de3485a0', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2cba3-9186-74b8-95e9-38d2036cd954"]}]');
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9434-7007-94c3-ef8f0101765c', '01a2cba3-9100-70fc-8914-a455cc51bf9f', 1, '01a2cba3-9186-74b8-95e9-38d2036cd954', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798712824894, 1798712824902, NULL, NULL, 0, 36, '01a2cba3-9435-7007-94c3-f2571d9d9329', NULL, NULL, NULL, 0, NULL, NULL);
insert into messages values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9467-7007-94c3-fb32334676f0', '01a2cba3-9100-70fc-8914-a455cc51bf9f', 2, '01a2cba3-9186-74b8-95e9-38d2036cd954', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2cba3-9464-7007-94c3-f47e667a1b6d","name":"sample.bin","type":"application/octet-stream","size":6,"image":null}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798712824940, 1798712825079, NULL, NULL, 0, 37, '01a2cba3-9468-7007-94c3-ff288ffa700b', NULL, NULL, NULL, 0, NULL, NULL);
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
insert into files values ('01a2cba3-9464-7007-94c3-f47e667a1b6d', '01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmNiYTMtOTQ2NC03MDA3LTk0YzMtZjQ3ZTY2N2ExYjZk,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2cba3-9467-7007-94c3-fb32334676f0', 1798712825008);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, 1798713724190);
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
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 1, 'workspace', 'channel', '01a2cba3-9100-70fc-8914-a455cc51bf9f', '{"kind":"channel","id":"01a2cba3-9100-70fc-8914-a455cc51bf9f","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 2, 'workspace', 'workspace', '01a2cba3-90fe-72c2-8f16-62037df78a95', '{"kind":"workspace","id":"01a2cba3-90fe-72c2-8f16-62037df78a95","maxFileBytes":2147483648,"pushKey":"BEfSmh8f1Y5l75McOzEDFnuls5uDaFqQAyLyebgFOgk-du3ZK6OEA1sUEGxR-f17--jLNYulwDUiMJpB1LLjT5I","seq":2}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 44, 'workspace', 'person', '01a2cba3-9186-74b8-95e9-38d2036cd954', '{"kind":"person","id":"01a2cba3-9186-74b8-95e9-38d2036cd954","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798712827261,"seq":44}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 43, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'preferences', '01a2cba3-9186-74b8-95e9-38d2036cd954', '{"kind":"preferences","id":"01a2cba3-9186-74b8-95e9-38d2036cd954","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2cba3-933d-7007-94c3-e36f71e24306":6}}},"seq":43,"operationId":"01a2cba3-957d-7007-94c4-0941a179b743"}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 5, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'membership', '01a2cba3-9100-70fc-8914-a455cc51bf9f', '{"kind":"membership","id":"01a2cba3-9100-70fc-8914-a455cc51bf9f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 6, 'channel:01a2cba3-9100-70fc-8914-a455cc51bf9f', 'member', '01a2cba3-9100-70fc-8914-a455cc51bf9f:01a2cba3-9186-74b8-95e9-38d2036cd954', '{"kind":"member","id":"01a2cba3-9100-70fc-8914-a455cc51bf9f:01a2cba3-9186-74b8-95e9-38d2036cd954","channelId":"01a2cba3-9100-70fc-8914-a455cc51bf9f","userId":"01a2cba3-9186-74b8-95e9-38d2036cd954","active":true,"readPosition":0,"seq":6}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 7, 'workspace', 'person', '01a2cba3-9213-77a0-bcee-69e879f071d4', '{"kind":"person","id":"01a2cba3-9213-77a0-bcee-69e879f071d4","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 8, 'user:01a2cba3-9213-77a0-bcee-69e879f071d4', 'preferences', '01a2cba3-9213-77a0-bcee-69e879f071d4', '{"kind":"preferences","id":"01a2cba3-9213-77a0-bcee-69e879f071d4","presence":"online","settings":{},"seq":8}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 9, 'user:01a2cba3-9213-77a0-bcee-69e879f071d4', 'membership', '01a2cba3-9100-70fc-8914-a455cc51bf9f', '{"kind":"membership","id":"01a2cba3-9100-70fc-8914-a455cc51bf9f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 10, 'channel:01a2cba3-9100-70fc-8914-a455cc51bf9f', 'member', '01a2cba3-9100-70fc-8914-a455cc51bf9f:01a2cba3-9213-77a0-bcee-69e879f071d4', '{"kind":"member","id":"01a2cba3-9100-70fc-8914-a455cc51bf9f:01a2cba3-9213-77a0-bcee-69e879f071d4","channelId":"01a2cba3-9100-70fc-8914-a455cc51bf9f","userId":"01a2cba3-9213-77a0-bcee-69e879f071d4","active":true,"readPosition":0,"seq":10}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 11, 'workspace', 'channel', '01a2cba3-9231-718a-a8cb-9c918bf108a3', '{"kind":"channel","id":"01a2cba3-9231-718a-a8cb-9c918bf108a3","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cba3-9213-77a0-bcee-69e879f071d4","participants":null,"seq":11}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 34, 'user:01a2cba3-9213-77a0-bcee-69e879f071d4', 'membership', '01a2cba3-9231-718a-a8cb-9c918bf108a3', '{"kind":"membership","id":"01a2cba3-9231-718a-a8cb-9c918bf108a3","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":34}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 13, 'channel:01a2cba3-9231-718a-a8cb-9c918bf108a3', 'member', '01a2cba3-9231-718a-a8cb-9c918bf108a3:01a2cba3-9213-77a0-bcee-69e879f071d4', '{"kind":"member","id":"01a2cba3-9231-718a-a8cb-9c918bf108a3:01a2cba3-9213-77a0-bcee-69e879f071d4","channelId":"01a2cba3-9231-718a-a8cb-9c918bf108a3","userId":"01a2cba3-9213-77a0-bcee-69e879f071d4","active":true,"readPosition":0,"seq":13}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 14, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'membership', '01a2cba3-9231-718a-a8cb-9c918bf108a3', '{"kind":"membership","id":"01a2cba3-9231-718a-a8cb-9c918bf108a3","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 15, 'channel:01a2cba3-9231-718a-a8cb-9c918bf108a3', 'member', '01a2cba3-9231-718a-a8cb-9c918bf108a3:01a2cba3-9186-74b8-95e9-38d2036cd954', '{"kind":"member","id":"01a2cba3-9231-718a-a8cb-9c918bf108a3:01a2cba3-9186-74b8-95e9-38d2036cd954","channelId":"01a2cba3-9231-718a-a8cb-9c918bf108a3","userId":"01a2cba3-9186-74b8-95e9-38d2036cd954","active":true,"readPosition":0,"seq":15}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 20, 'workspace', 'channel', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', '{"kind":"channel","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cba3-9186-74b8-95e9-38d2036cd954","participants":null,"seq":20}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 21, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'membership', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', '{"kind":"membership","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 22, 'channel:01a2cba3-92a8-72fc-b3c8-3ed8342315db', 'member', '01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-9186-74b8-95e9-38d2036cd954', '{"kind":"member","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-9186-74b8-95e9-38d2036cd954","channelId":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","userId":"01a2cba3-9186-74b8-95e9-38d2036cd954","active":true,"readPosition":0,"seq":22}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 35, 'user:01a2cba3-9213-77a0-bcee-69e879f071d4', 'membership', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', '{"kind":"membership","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":35}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 24, 'channel:01a2cba3-92a8-72fc-b3c8-3ed8342315db', 'member', '01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-9213-77a0-bcee-69e879f071d4', '{"kind":"member","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-9213-77a0-bcee-69e879f071d4","channelId":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","userId":"01a2cba3-9213-77a0-bcee-69e879f071d4","active":true,"readPosition":0,"seq":24}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 28, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'follow', '01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0', '{"kind":"follow","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0","channelId":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","messageId":"01a2cba3-92ce-7310-9f94-e079de3485a0","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2cba3-92e0-7661-ae29-e4588f8e84a0","position":2,"number":1},"mentions":[{"messageId":"01a2cba3-92e0-7661-ae29-e4588f8e84a0","position":2,"number":1}],"seq":28}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 29, 'user:01a2cba3-9213-77a0-bcee-69e879f071d4', 'follow', '01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0', '{"kind":"follow","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0","channelId":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","messageId":"01a2cba3-92ce-7310-9f94-e079de3485a0","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 31, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'attention', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', '{"kind":"attention","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2cba3-92ce-7310-9f94-e079de3485a0","position":1,"at":1798712824568}],"seq":31}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 32, 'channel:01a2cba3-92a8-72fc-b3c8-3ed8342315db', 'pin', '01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0', '{"kind":"pin","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0","channelId":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","messageId":"01a2cba3-92ce-7310-9f94-e079de3485a0","position":1,"pinnedBy":"01a2cba3-9186-74b8-95e9-38d2036cd954","pinnedAt":1798712824589,"seq":32,"operationId":"1913494f-5ae6-4002-9c0d-bfab8d06b2d0"}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 33, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'saved', '01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0', '{"kind":"saved","id":"01a2cba3-92a8-72fc-b3c8-3ed8342315db:01a2cba3-92ce-7310-9f94-e079de3485a0","channelId":"01a2cba3-92a8-72fc-b3c8-3ed8342315db","messageId":"01a2cba3-92ce-7310-9f94-e079de3485a0","position":1,"savedAt":1798712824602,"seq":33,"operationId":"88f5f809-878f-4b6a-86b3-eb05fa6732a0"}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 42, 'workspace', 'channel', '01a2cba3-9530-71dc-b274-ea5198e2544e', '{"kind":"channel","id":"01a2cba3-9530-71dc-b274-ea5198e2544e","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2cba3-9186-74b8-95e9-38d2036cd954","participants":null,"seq":42,"operationId":"bb5a4736-d2b1-48b0-803b-e79e22c31c65"}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 39, 'user:01a2cba3-9186-74b8-95e9-38d2036cd954', 'membership', '01a2cba3-9530-71dc-b274-ea5198e2544e', '{"kind":"membership","id":"01a2cba3-9530-71dc-b274-ea5198e2544e","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":39}', NULL);
insert into changes values ('01a2cba3-90fe-72c2-8f16-62037df78a95', 40, 'channel:01a2cba3-9530-71dc-b274-ea5198e2544e', 'member', '01a2cba3-9530-71dc-b274-ea5198e2544e:01a2cba3-9186-74b8-95e9-38d2036cd954', '{"kind":"member","id":"01a2cba3-9530-71dc-b274-ea5198e2544e:01a2cba3-9186-74b8-95e9-38d2036cd954","channelId":"01a2cba3-9530-71dc-b274-ea5198e2544e","userId":"01a2cba3-9186-74b8-95e9-38d2036cd954","active":true,"readPosition":0,"seq":40}', NULL);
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
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', '01a2cba3-9435-7007-94c3-f2571d9d9329', 'APPLIED', 36, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', '01a2cba3-9468-7007-94c3-ff288ffa700b', 'APPLIED', 37, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', '01a2cba3-9571-7007-94c4-0714a553cf24', 'REFUSED', 42, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', '01a2cba3-957d-7007-94c4-0941a179b743', 'APPLIED', 43, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', '1913494f-5ae6-4002-9c0d-bfab8d06b2d0', 'APPLIED', 32, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', '88f5f809-878f-4b6a-86b3-eb05fa6732a0', 'APPLIED', 33, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9186-74b8-95e9-38d2036cd954', 'bb5a4736-d2b1-48b0-803b-e79e22c31c65', 'APPLIED', 42, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9213-77a0-bcee-69e879f071d4', '17fb37a9-59a8-4e96-8053-1c279d1fa931', 'APPLIED', 18, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9213-77a0-bcee-69e879f071d4', 'd65aa4a2-efb2-4fe3-98da-102ecbc126ee', 'APPLIED', 18, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9213-77a0-bcee-69e879f071d4', 'e35397c7-a4b5-43e7-b93c-050f17ffbe38', 'APPLIED', 19, NULL);
insert into operations values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-9213-77a0-bcee-69e879f071d4', 'f8162c29-7be1-4a6a-9596-7d0060fb051e', 'APPLIED', 18, NULL);
CREATE INDEX channels_by_name on channels (workspace_id, name_key);
CREATE INDEX channels_by_creator on channels (workspace_id, created_by);
CREATE UNIQUE INDEX messages_by_thread on messages (workspace_id, thread_id, reply_number) where thread_id is not null;
CREATE TABLE follows (
    workspace_id text not null,
    thread_id text not null,
    user_id text not null references users (id),
    channel_id text not null,
    root_position integer not null,
    following integer not null,
    read_number integer not null,
    unread text not null,
    primary key (workspace_id, thread_id, user_id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into follows values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92ce-7310-9f94-e079de3485a0', '01a2cba3-9186-74b8-95e9-38d2036cd954', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2cba3-92e0-7661-ae29-e4588f8e84a0","position":2,"number":1},"mentions":[{"messageId":"01a2cba3-92e0-7661-ae29-e4588f8e84a0","position":2,"number":1}]}');
insert into follows values ('01a2cba3-90fe-72c2-8f16-62037df78a95', '01a2cba3-92ce-7310-9f94-e079de3485a0', '01a2cba3-9213-77a0-bcee-69e879f071d4', '01a2cba3-92a8-72fc-b3c8-3ed8342315db', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
CREATE INDEX follows_by_member on follows (user_id, channel_id);
