-- Sample data, as format 4 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-25T15:05:53.005Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-25T15:05:53.007Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-25T15:05:53.013Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-25T15:05:53.016Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 22, 'MUh8OStekj3cxMlN', 0, 1798211153302);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'xzhmpG-LNpTFP9L-', 1798211153302);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '_sYEtJyv--ZPqJb1', 1798211153321);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'lBSAn4_AM8H1oewy', 1798211153440);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '3R02xYFGZzxORqLk', 1798211153518);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'HYrV2dxred4chOEo', 1798211153535);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'ArTNcHS8sqe493fP', 1798211153551);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'VuTE9Tk_C9CUZxpF', 1798211153590);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'QMbFhpAM-kPH6jqS', 1798211154005);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'dz6uBQPhrTpITUbU', 1798211154090);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '36Yfv0LsVETVLvWd', 1798211154231);
insert into commits values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'MUh8OStekj3cxMlN', 1798211154329);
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
insert into users values ('01a2adbc-ae23-753c-aaef-fc5c145292b3', '01a2adbc-ad92-70fc-81ff-87c70a173008', 'owner@example.org', 'Owner', 'scrypt$64$8$1$F7apcJl33KnZwgMETWihgw==$HxF1WPS7buESIKEXDRdseXjDyGJgALd6NjR5QWNOWDk=', 'owner', 'online', 1798211154329, 1, NULL, '{}');
insert into users values ('01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '01a2adbc-ad92-70fc-81ff-87c70a173008', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$EtW8yC5G8tVP9IUP5Z5Tnw==$7ROfm9BghkvA59FnzkV3mucOV5JnroLjuBBwRI/mC+c=', 'member', 'online', NULL, 1, NULL, '{}');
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
insert into sessions values ('01a2adbc-ae2b-76fd-ba42-d76fb675507b', 'c393af0840f5fc6f838f21d78fb7e2e9ff14625f69c9711ed781c11bcbbaefc1', '01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae23-753c-aaef-fc5c145292b3', 'device', 'Sample device', 1798211153715, 0);
insert into sessions values ('01a2adbc-ae75-72c7-a04f-2b325d35547f', 'ff3dd553d9311aa10c7551f35eb916800dcb472d9f8d2feeecb85c885e7d6e40', '01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'device', NULL, 1798211153525, 0);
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
insert into secrets values ('vapid', '{"publicKey":"BJpCnO_hiRVKR5HAcuf27xMZIa3G1ek8tH_k7dhzVqgvRlNcuAF39KaWpaOKCGX_dDCSeGxvG5OlgbhTcP7CRMk","privateKey":"u4u2KYUITmC0l1u9O8YO0BHGZWzyG2OccmMaBqaG2EM"}');
insert into secrets values ('clock', '{"reading":1798211153329,"trusted":1798211153329,"latest":1798211153329}');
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
insert into channels values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ad96-7456-a4ac-b772ba29317c', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general');
insert into channels values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', 'sample-deck', 0, 0, '', 0, '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', NULL, 3, 'sample-deck');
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
insert into memberships values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ad96-7456-a4ac-b772ba29317c', '01a2adbc-ae23-753c-aaef-fc5c145292b3', 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ad96-7456-a4ac-b772ba29317c', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 1, 1, 0, 0, 0, 3);
insert into memberships values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', '01a2adbc-ae23-753c-aaef-fc5c145292b3', 1, 1, 0, 0, 3, 0);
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
    seq bigint not null, operation_id text,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into messages values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'a83dded6-149c-41cd-b8fb-a6cece3ece39', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', 1, '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798211153590, 1798211153590, NULL, NULL, 0, 16, '4748a3d8-2278-48a1-aabe-530a6e5d73d7');
insert into messages values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 'cad45df8-6077-4527-8c4b-bd957a1e5d78', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', 2, '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798211153590, 1798211153590, NULL, NULL, 0, 17, '65d59b21-9857-4df0-a92f-cf4d8cdda1dc');
insert into messages values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '2d880d6a-ee77-43ea-9753-053c66c87305', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', 3, '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798211153590, 1798211153590, NULL, NULL, 0, 18, '0d190002-d802-4fac-812d-c322cb279375');
insert into messages values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-b096-700a-a168-e929c80fe91b', '01a2adbc-ad96-7456-a4ac-b772ba29317c', 1, '01a2adbc-ae23-753c-aaef-fc5c145292b3', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798211154083, 1798211154090, NULL, NULL, 0, 20, '01a2adbc-b098-700a-a168-ec1cf45d831e');
insert into messages values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-b0cd-700a-a168-f5022a14aece', '01a2adbc-ad96-7456-a4ac-b772ba29317c', 2, '01a2adbc-ae23-753c-aaef-fc5c145292b3', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2adbc-b0c7-700a-a168-f135c7c3b1ba","name":"sample.bin","type":"application/octet-stream","size":6,"image":null}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798211154137, 1798211154231, NULL, NULL, 0, 21, '01a2adbc-b0cf-700a-a168-f87aefcc8e11');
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
insert into files values ('01a2adbc-b0c7-700a-a168-f135c7c3b1ba', '01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae23-753c-aaef-fc5c145292b3', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmFkYmMtYjBjNy03MDBhLWExNjgtZjEzNWM3YzNiMWJh,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2adbc-b0cd-700a-a168-f5022a14aece', 1798211154183);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, 1798212053432);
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
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 1, 'workspace', 'channel', '01a2adbc-ad96-7456-a4ac-b772ba29317c', '{"kind":"channel","id":"01a2adbc-ad96-7456-a4ac-b772ba29317c","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 2, 'workspace', 'workspace', '01a2adbc-ad92-70fc-81ff-87c70a173008', '{"kind":"workspace","id":"01a2adbc-ad92-70fc-81ff-87c70a173008","maxFileBytes":2147483648,"pushKey":"BJpCnO_hiRVKR5HAcuf27xMZIa3G1ek8tH_k7dhzVqgvRlNcuAF39KaWpaOKCGX_dDCSeGxvG5OlgbhTcP7CRMk","seq":2}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 22, 'workspace', 'person', '01a2adbc-ae23-753c-aaef-fc5c145292b3', '{"kind":"person","id":"01a2adbc-ae23-753c-aaef-fc5c145292b3","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798211154329,"seq":22}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 4, 'user:01a2adbc-ae23-753c-aaef-fc5c145292b3', 'preferences', '01a2adbc-ae23-753c-aaef-fc5c145292b3', '{"kind":"preferences","id":"01a2adbc-ae23-753c-aaef-fc5c145292b3","presence":"online","settings":{},"seq":4}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 5, 'user:01a2adbc-ae23-753c-aaef-fc5c145292b3', 'membership', '01a2adbc-ad96-7456-a4ac-b772ba29317c', '{"kind":"membership","id":"01a2adbc-ad96-7456-a4ac-b772ba29317c","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 6, 'channel:01a2adbc-ad96-7456-a4ac-b772ba29317c', 'member', '01a2adbc-ad96-7456-a4ac-b772ba29317c:01a2adbc-ae23-753c-aaef-fc5c145292b3', '{"kind":"member","id":"01a2adbc-ad96-7456-a4ac-b772ba29317c:01a2adbc-ae23-753c-aaef-fc5c145292b3","channelId":"01a2adbc-ad96-7456-a4ac-b772ba29317c","userId":"01a2adbc-ae23-753c-aaef-fc5c145292b3","active":true,"readPosition":0,"seq":6}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 7, 'workspace', 'person', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '{"kind":"person","id":"01a2adbc-ae6f-7379-a6e3-efd8c49bf410","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 8, 'user:01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'preferences', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '{"kind":"preferences","id":"01a2adbc-ae6f-7379-a6e3-efd8c49bf410","presence":"online","settings":{},"seq":8}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 9, 'user:01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'membership', '01a2adbc-ad96-7456-a4ac-b772ba29317c', '{"kind":"membership","id":"01a2adbc-ad96-7456-a4ac-b772ba29317c","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 10, 'channel:01a2adbc-ad96-7456-a4ac-b772ba29317c', 'member', '01a2adbc-ad96-7456-a4ac-b772ba29317c:01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '{"kind":"member","id":"01a2adbc-ad96-7456-a4ac-b772ba29317c:01a2adbc-ae6f-7379-a6e3-efd8c49bf410","channelId":"01a2adbc-ad96-7456-a4ac-b772ba29317c","userId":"01a2adbc-ae6f-7379-a6e3-efd8c49bf410","active":true,"readPosition":0,"seq":10}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 11, 'workspace', 'channel', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', '{"kind":"channel","id":"01a2adbc-ae7e-74a0-a827-94a70af12b2f","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2adbc-ae6f-7379-a6e3-efd8c49bf410","participants":null,"seq":11}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 19, 'user:01a2adbc-ae6f-7379-a6e3-efd8c49bf410', 'membership', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', '{"kind":"membership","id":"01a2adbc-ae7e-74a0-a827-94a70af12b2f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":19}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 13, 'channel:01a2adbc-ae7e-74a0-a827-94a70af12b2f', 'member', '01a2adbc-ae7e-74a0-a827-94a70af12b2f:01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '{"kind":"member","id":"01a2adbc-ae7e-74a0-a827-94a70af12b2f:01a2adbc-ae6f-7379-a6e3-efd8c49bf410","channelId":"01a2adbc-ae7e-74a0-a827-94a70af12b2f","userId":"01a2adbc-ae6f-7379-a6e3-efd8c49bf410","active":true,"readPosition":0,"seq":13}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 14, 'user:01a2adbc-ae23-753c-aaef-fc5c145292b3', 'membership', '01a2adbc-ae7e-74a0-a827-94a70af12b2f', '{"kind":"membership","id":"01a2adbc-ae7e-74a0-a827-94a70af12b2f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL);
insert into changes values ('01a2adbc-ad92-70fc-81ff-87c70a173008', 15, 'channel:01a2adbc-ae7e-74a0-a827-94a70af12b2f', 'member', '01a2adbc-ae7e-74a0-a827-94a70af12b2f:01a2adbc-ae23-753c-aaef-fc5c145292b3', '{"kind":"member","id":"01a2adbc-ae7e-74a0-a827-94a70af12b2f:01a2adbc-ae23-753c-aaef-fc5c145292b3","channelId":"01a2adbc-ae7e-74a0-a827-94a70af12b2f","userId":"01a2adbc-ae23-753c-aaef-fc5c145292b3","active":true,"readPosition":0,"seq":15}', NULL);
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
insert into operations values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae23-753c-aaef-fc5c145292b3', '01a2adbc-b098-700a-a168-ec1cf45d831e', 'APPLIED', 20, NULL);
insert into operations values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae23-753c-aaef-fc5c145292b3', '01a2adbc-b0cf-700a-a168-f87aefcc8e11', 'APPLIED', 21, NULL);
insert into operations values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '0d190002-d802-4fac-812d-c322cb279375', 'APPLIED', 18, NULL);
insert into operations values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '4748a3d8-2278-48a1-aabe-530a6e5d73d7', 'APPLIED', 18, NULL);
insert into operations values ('01a2adbc-ad92-70fc-81ff-87c70a173008', '01a2adbc-ae6f-7379-a6e3-efd8c49bf410', '65d59b21-9857-4df0-a92f-cf4d8cdda1dc', 'APPLIED', 18, NULL);
CREATE INDEX channels_by_name on channels (workspace_id, name_key);
CREATE INDEX channels_by_creator on channels (workspace_id, created_by);
