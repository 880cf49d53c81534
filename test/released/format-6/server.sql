-- Sample data, as format 6 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-25T20:17:00.768Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-25T20:17:00.770Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-25T20:17:00.775Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-25T20:17:00.778Z');
insert into kysely_migration values ('0005-message-content', '2026-12-25T20:17:00.779Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2aed9-8657-715b-b971-21304ec3e952', 29, 'yR3xKrdvyuKj4Zhk', 0, 1798229821019);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'Ff0vuFKVOR8OsDDc', 1798229821020);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 't6RAJJn92b9D_FHi', 1798229821034);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'jbrAAbTYzSoMTezJ', 1798229821135);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'mlMkZIa5XGvAk3pd', 1798229821230);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', '2h_4ZMwvMYjTulmj', 1798229821260);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'vTkntMoTThILh4oa', 1798229821279);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'KEZ0wTdW3NjMXD9L', 1798229821309);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', '4mxBiOsYkIDRHP8e', 1798229821332);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'WhcZnulAtH4aMwAP', 1798229821560);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'DuSH_kM8cI-EStQY', 1798229821617);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'ycXYWnn7Sf3DRtgf', 1798229821730);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', '8Kol7zBr6wNVXeO8', 1798229821784);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'Y7frDszExEKSyuaM', 1798229821847);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'qu4YoExS3G3x2Mpt', 1798229821877);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'xUFF-mROo1EEtfXT', 1798229823904);
insert into commits values ('01a2aed9-8657-715b-b971-21304ec3e952', 'yR3xKrdvyuKj4Zhk', 1798229823936);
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
insert into users values ('01a2aed9-86d1-708a-ae7c-21fdb551c041', '01a2aed9-8657-715b-b971-21304ec3e952', 'owner@example.org', 'Owner', 'scrypt$64$8$1$fn0MheMZNjvwS3knRjm8aA==$Qe90dNLitbXvhb0hGtXeZoN4mGWaUOL7fF7H+3CyOZE=', 'owner', 'online', 1798229823936, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2aed9-87c0-7007-851a-6319d3c2896b":5},"changedAt":1798229821897,"changedOn":"Sample device"}}');
insert into users values ('01a2aed9-872f-71e7-8f4c-222a8332610b', '01a2aed9-8657-715b-b971-21304ec3e952', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$wcXxtJ2f7/Fxu79Ctc3jsw==$2Je7BdYt4JDDZFFXDj4SZGohvSgtkrypMgCADiIDM4M=', 'member', 'online', NULL, 1, NULL, '{}');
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
insert into sessions values ('01a2aed9-86dc-7453-998b-2a793e5f2320', 'ee7c0f767d84d82577c2177deaed394eba1e0e874c7557da596807b59c945fcb', '01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', 'device', 'Sample device', 1798229821415, 0);
insert into sessions values ('01a2aed9-873e-736b-99b2-9fdaf4cb7ace', 'd2bd6f7c50e84e869b87002aba27d8ddffe9c43580244d4deea28191ce9b97e3', '01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-872f-71e7-8f4c-222a8332610b', 'device', NULL, 1798229821247, 0);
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
insert into secrets values ('vapid', '{"publicKey":"BK-7imw4SKP8_rvQt-TNLZOA2JVXjGC24Z3VioqaaNqYu-kdHRtek27jy0axGUSvI7zCWKFCpwjsF0S7EGQdP-Y","privateKey":"hw7FpmZrl2KfHaQFEW_oqga0RcaNtCKd7MdBraFTrqo"}');
insert into secrets values ('clock', '{"reading":1798229821039,"trusted":1798229821039,"latest":1798229821039}');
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
insert into channels values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general');
insert into channels values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-874a-7133-889f-f2918dbc6d34', 'sample-deck', 0, 0, '', 0, '01a2aed9-872f-71e7-8f4c-222a8332610b', NULL, 4, 'sample-deck');
insert into channels values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-8957-73bd-a434-071a3e2f1d1f', 'sample-archive', 0, 0, '', 1, '01a2aed9-86d1-708a-ae7c-21fdb551c041', NULL, 0, 'sample-archive');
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
insert into memberships values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', '01a2aed9-86d1-708a-ae7c-21fdb551c041', 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', '01a2aed9-872f-71e7-8f4c-222a8332610b', 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-874a-7133-889f-f2918dbc6d34', '01a2aed9-872f-71e7-8f4c-222a8332610b', 1, 1, 0, 0, 0, 4);
insert into memberships values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-874a-7133-889f-f2918dbc6d34', '01a2aed9-86d1-708a-ae7c-21fdb551c041', 1, 1, 0, 0, 4, 0);
insert into memberships values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-8957-73bd-a434-071a3e2f1d1f', '01a2aed9-86d1-708a-ae7c-21fdb551c041', 1, 1, 0, 0, 0, 0);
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
insert into messages values ('01a2aed9-8657-715b-b971-21304ec3e952', '7b8e6586-ada3-4ffb-95dc-76ba9bade944', '01a2aed9-874a-7133-889f-f2918dbc6d34', 1, '01a2aed9-872f-71e7-8f4c-222a8332610b', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798229821308, 1798229821309, NULL, NULL, 0, 16, '7d561119-d88c-4ef1-81f8-023dc225e02a', NULL);
insert into messages values ('01a2aed9-8657-715b-b971-21304ec3e952', '0adbc19c-a32e-4459-8a4c-06dfaff69ea7', '01a2aed9-874a-7133-889f-f2918dbc6d34', 2, '01a2aed9-872f-71e7-8f4c-222a8332610b', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798229821308, 1798229821309, NULL, NULL, 0, 17, 'e08dea87-45eb-411f-91da-86127888830b', NULL);
insert into messages values ('01a2aed9-8657-715b-b971-21304ec3e952', '98fc9baf-1133-4328-afd2-aa614c3b49f1', '01a2aed9-874a-7133-889f-f2918dbc6d34', 3, '01a2aed9-872f-71e7-8f4c-222a8332610b', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798229821308, 1798229821309, NULL, NULL, 0, 18, '092a49d4-bde7-4b04-9ec2-7cb1a8e4131a', NULL);
insert into messages values ('01a2aed9-8657-715b-b971-21304ec3e952', '8fb468a3-422c-4723-9dc9-c407c3c8d535', '01a2aed9-874a-7133-889f-f2918dbc6d34', 4, '01a2aed9-872f-71e7-8f4c-222a8332610b', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798229821332, 1798229821332, NULL, NULL, 0, 19, '213fdd03-2efa-4881-994b-3852296606be', '{"type":"sample","version":1}');
insert into messages values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-88a4-7007-851a-6ac2ea7ac0bf', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', 1, '01a2aed9-86d1-708a-ae7c-21fdb551c041', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798229821613, 1798229821617, NULL, NULL, 0, 21, '01a2aed9-88a6-7007-851a-6cdfd009f09b', NULL);
insert into messages values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-88cd-7007-851a-756ffabe999b', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', 2, '01a2aed9-86d1-708a-ae7c-21fdb551c041', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2aed9-88c9-7007-851a-71d5f95bdaa7","name":"sample.bin","type":"application/octet-stream","size":6,"image":null}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798229821657, 1798229821730, NULL, NULL, 0, 22, '01a2aed9-88cf-7007-851a-7a4250f2c492', NULL);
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
insert into files values ('01a2aed9-88c9-7007-851a-71d5f95bdaa7', '01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmFlZDktODhjOS03MDA3LTg1MWEtNzFkNWY5NWJkYWE3,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2aed9-88cd-7007-851a-756ffabe999b', 1798229821693);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, 1798230721128);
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
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 1, 'workspace', 'channel', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', '{"kind":"channel","id":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 2, 'workspace', 'workspace', '01a2aed9-8657-715b-b971-21304ec3e952', '{"kind":"workspace","id":"01a2aed9-8657-715b-b971-21304ec3e952","maxFileBytes":2147483648,"pushKey":"BK-7imw4SKP8_rvQt-TNLZOA2JVXjGC24Z3VioqaaNqYu-kdHRtek27jy0axGUSvI7zCWKFCpwjsF0S7EGQdP-Y","seq":2}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 29, 'workspace', 'person', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '{"kind":"person","id":"01a2aed9-86d1-708a-ae7c-21fdb551c041","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798229823936,"seq":29}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 28, 'user:01a2aed9-86d1-708a-ae7c-21fdb551c041', 'preferences', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '{"kind":"preferences","id":"01a2aed9-86d1-708a-ae7c-21fdb551c041","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2aed9-87c0-7007-851a-6319d3c2896b":5}}},"seq":28,"operationId":"01a2aed9-89c1-7007-851a-8b443ef44206"}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 5, 'user:01a2aed9-86d1-708a-ae7c-21fdb551c041', 'membership', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', '{"kind":"membership","id":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 6, 'channel:01a2aed9-865c-7755-8f60-b88c0b4a3d3c', 'member', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c:01a2aed9-86d1-708a-ae7c-21fdb551c041', '{"kind":"member","id":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c:01a2aed9-86d1-708a-ae7c-21fdb551c041","channelId":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c","userId":"01a2aed9-86d1-708a-ae7c-21fdb551c041","active":true,"readPosition":0,"seq":6}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 7, 'workspace', 'person', '01a2aed9-872f-71e7-8f4c-222a8332610b', '{"kind":"person","id":"01a2aed9-872f-71e7-8f4c-222a8332610b","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 8, 'user:01a2aed9-872f-71e7-8f4c-222a8332610b', 'preferences', '01a2aed9-872f-71e7-8f4c-222a8332610b', '{"kind":"preferences","id":"01a2aed9-872f-71e7-8f4c-222a8332610b","presence":"online","settings":{},"seq":8}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 9, 'user:01a2aed9-872f-71e7-8f4c-222a8332610b', 'membership', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c', '{"kind":"membership","id":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 10, 'channel:01a2aed9-865c-7755-8f60-b88c0b4a3d3c', 'member', '01a2aed9-865c-7755-8f60-b88c0b4a3d3c:01a2aed9-872f-71e7-8f4c-222a8332610b', '{"kind":"member","id":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c:01a2aed9-872f-71e7-8f4c-222a8332610b","channelId":"01a2aed9-865c-7755-8f60-b88c0b4a3d3c","userId":"01a2aed9-872f-71e7-8f4c-222a8332610b","active":true,"readPosition":0,"seq":10}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 11, 'workspace', 'channel', '01a2aed9-874a-7133-889f-f2918dbc6d34', '{"kind":"channel","id":"01a2aed9-874a-7133-889f-f2918dbc6d34","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2aed9-872f-71e7-8f4c-222a8332610b","participants":null,"seq":11}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 20, 'user:01a2aed9-872f-71e7-8f4c-222a8332610b', 'membership', '01a2aed9-874a-7133-889f-f2918dbc6d34', '{"kind":"membership","id":"01a2aed9-874a-7133-889f-f2918dbc6d34","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":20}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 13, 'channel:01a2aed9-874a-7133-889f-f2918dbc6d34', 'member', '01a2aed9-874a-7133-889f-f2918dbc6d34:01a2aed9-872f-71e7-8f4c-222a8332610b', '{"kind":"member","id":"01a2aed9-874a-7133-889f-f2918dbc6d34:01a2aed9-872f-71e7-8f4c-222a8332610b","channelId":"01a2aed9-874a-7133-889f-f2918dbc6d34","userId":"01a2aed9-872f-71e7-8f4c-222a8332610b","active":true,"readPosition":0,"seq":13}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 14, 'user:01a2aed9-86d1-708a-ae7c-21fdb551c041', 'membership', '01a2aed9-874a-7133-889f-f2918dbc6d34', '{"kind":"membership","id":"01a2aed9-874a-7133-889f-f2918dbc6d34","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 15, 'channel:01a2aed9-874a-7133-889f-f2918dbc6d34', 'member', '01a2aed9-874a-7133-889f-f2918dbc6d34:01a2aed9-86d1-708a-ae7c-21fdb551c041', '{"kind":"member","id":"01a2aed9-874a-7133-889f-f2918dbc6d34:01a2aed9-86d1-708a-ae7c-21fdb551c041","channelId":"01a2aed9-874a-7133-889f-f2918dbc6d34","userId":"01a2aed9-86d1-708a-ae7c-21fdb551c041","active":true,"readPosition":0,"seq":15}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 27, 'workspace', 'channel', '01a2aed9-8957-73bd-a434-071a3e2f1d1f', '{"kind":"channel","id":"01a2aed9-8957-73bd-a434-071a3e2f1d1f","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2aed9-86d1-708a-ae7c-21fdb551c041","participants":null,"seq":27,"operationId":"55eb5173-bee5-4db9-957c-7aff756fa20f"}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 24, 'user:01a2aed9-86d1-708a-ae7c-21fdb551c041', 'membership', '01a2aed9-8957-73bd-a434-071a3e2f1d1f', '{"kind":"membership","id":"01a2aed9-8957-73bd-a434-071a3e2f1d1f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":24}', NULL);
insert into changes values ('01a2aed9-8657-715b-b971-21304ec3e952', 25, 'channel:01a2aed9-8957-73bd-a434-071a3e2f1d1f', 'member', '01a2aed9-8957-73bd-a434-071a3e2f1d1f:01a2aed9-86d1-708a-ae7c-21fdb551c041', '{"kind":"member","id":"01a2aed9-8957-73bd-a434-071a3e2f1d1f:01a2aed9-86d1-708a-ae7c-21fdb551c041","channelId":"01a2aed9-8957-73bd-a434-071a3e2f1d1f","userId":"01a2aed9-86d1-708a-ae7c-21fdb551c041","active":true,"readPosition":0,"seq":25}', NULL);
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
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '01a2aed9-88a6-7007-851a-6cdfd009f09b', 'APPLIED', 21, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '01a2aed9-88cf-7007-851a-7a4250f2c492', 'APPLIED', 22, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '01a2aed9-89ae-7007-851a-846fae6df5ca', 'REFUSED', 27, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '01a2aed9-89c1-7007-851a-8b443ef44206', 'APPLIED', 28, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-86d1-708a-ae7c-21fdb551c041', '55eb5173-bee5-4db9-957c-7aff756fa20f', 'APPLIED', 27, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-872f-71e7-8f4c-222a8332610b', '092a49d4-bde7-4b04-9ec2-7cb1a8e4131a', 'APPLIED', 18, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-872f-71e7-8f4c-222a8332610b', '213fdd03-2efa-4881-994b-3852296606be', 'APPLIED', 19, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-872f-71e7-8f4c-222a8332610b', '7d561119-d88c-4ef1-81f8-023dc225e02a', 'APPLIED', 18, NULL);
insert into operations values ('01a2aed9-8657-715b-b971-21304ec3e952', '01a2aed9-872f-71e7-8f4c-222a8332610b', 'e08dea87-45eb-411f-91da-86127888830b', 'APPLIED', 18, NULL);
CREATE INDEX channels_by_name on channels (workspace_id, name_key);
CREATE INDEX channels_by_creator on channels (workspace_id, created_by);
