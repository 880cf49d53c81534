-- Sample data, as format 9 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-31T13:57:26.393Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-31T13:57:26.394Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-31T13:57:26.396Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-31T13:57:26.397Z');
insert into kysely_migration values ('0005-message-content', '2026-12-31T13:57:26.398Z');
insert into kysely_migration values ('0006-threads', '2026-12-31T13:57:26.400Z');
insert into kysely_migration values ('0007-field-work', '2026-12-31T13:57:26.404Z');
insert into kysely_migration values ('0008-moving-in', '2026-12-31T13:57:26.405Z');
insert into kysely_migration values ('0009-imports', '2026-12-31T13:57:26.406Z');
insert into kysely_migration values ('0010-invitations', '2026-12-31T13:57:26.409Z');
insert into kysely_migration values ('0011-set-up', '2026-12-31T13:57:26.410Z');
insert into kysely_migration values ('0012-incoming', '2026-12-31T13:57:26.411Z');
insert into kysely_migration values ('0013-outgoing', '2026-12-31T13:57:26.412Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 131, 'DibGg-xOftMNq6Br', 0, 1798725446532);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'DxbhVpSvjuh9BBDb', 1798725446532);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'iyMfHGZLR4F6qmmo', 1798725446538);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'hXJFv8FvtdDIGPSX', 1798725446587);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'hoo--v6VKEv44MQ9', 1798725446625);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'uHknl4-04n0AiMLA', 1798725446634);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'MLV3Ys0oXegilfeT', 1798725446652);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'Xck_UzLFklE8mzeY', 1798725446665);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'iaErF1LvKpS5R65s', 1798725446675);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'rSY_4m-kZl1ESZ1d', 1798725446682);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '30W8ELggxVbD1Kyv', 1798725446688);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'CdMjljx_J8XKXvi0', 1798725446695);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'A9DYVDnFKroTitWU', 1798725446702);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '3Jmci-mST1Z1KZ2w', 1798725446723);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '7xCGadkUqB0eDPzL', 1798725446743);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'o4mACyA6J1RZIvaB', 1798725446760);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'bT3PGowMzE8wm77s', 1798725446768);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'DxpwMYSzCFRwkO1n', 1798725446773);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'sgY152n8iuOBZwWL', 1798725446778);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'XN3DVeYJUbweOPOu', 1798725446786);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '24F6CLnuD5vz81Wa', 1798725446792);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'O7MkdRQ035UinO_A', 1798725446798);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'lxey8WcF30rkT6yb', 1798725446835);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'kMch4f__LDYdh8lm', 1798725446842);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '6_OZsz2wCrWzLwAV', 1798725446846);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'Ryus8RSL1MXWPueu', 1798725446853);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'TcUtwb8AZ3gDYcaf', 1798725446857);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'mIJVjQSEvGaEpiB3', 1798725446870);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '-RHX1qfjtc8uEcy4', 1798725446879);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'KllvRBBWXyXCEGWJ', 1798725446893);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'RLG_SlJ6UjfXKohL', 1798725446898);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'MvKrKxSRiz0tZhC3', 1798725446907);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'slLKiOyUBvjGkI9o', 1798725446913);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'OEEcgLoyGNsXO8Kj', 1798725446916);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'ft4rZN_vqFfU8jDx', 1798725446936);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'f21Ga0HnC54eQ710', 1798725446942);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '1NQNXi-uWQ7nYyvJ', 1798725446960);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'IVdIAP8heZKBgf5L', 1798725446974);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'ZVw-2XR9SpXJ39g2', 1798725446980);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'Xp_X7YZNW1w_NMp2', 1798725447109);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'P4OYKZd9e0o16fRi', 1798725447157);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'Z00OmWJbcL9wnhkO', 1798725447188);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'Gyah8sUNhxm9djPU', 1798725447225);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'xHj4ZkSANdMajlWD', 1798725447262);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'gvQA0kf2rEgFk1Wd', 1798725447299);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'Lo4nAnSWa4g0n06x', 1798725447328);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'foGp-Shey_MUkmOm', 1798725447356);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'cjIfkzWn3EUY-KUs', 1798725449365);
insert into commits values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'DibGg-xOftMNq6Br', 1798725449391);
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
  , time_zone text, kind text not null default 'person');
insert into users values ('01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'owner@example.org', 'Owner', 'scrypt$64$8$1$PydaEgTsNM/VWmjWjN7GaQ==$6zHdvDt40zopp3tXsNEHf0oaB0qSTGkronhU5O3cG1k=', 'owner', 'online', 1798725449391, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2cc64-2d66-700f-9e31-57622a062ea1":11},"changedAt":1798725447363,"changedOn":"Sample device"}}', NULL, 'person');
insert into users values ('01a2cc64-2be1-7562-b0f6-35788b0fcf61', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$jafRnJ3wkYWLnh6eborAoQ==$bY6RWvwtDBSerU/y1Z5gBbQlhoCuOdT9ZgyN/yNOr90=', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person');
insert into users values ('52afaf62-1f38-5a83-b04c-7f60b34c0545', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '#52afaf62-1f38-5a83-b04c-7f60b34c0545', '', '', 'member', 'online', NULL, 0, NULL, '{}', NULL, 'merged');
insert into users values ('e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '#e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 'Sample absentee', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person');
insert into users values ('01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '#01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', 'Sample monitor', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot');
insert into users values ('01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '#01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', 'Sample bot', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot');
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
insert into sessions values ('01a2cc64-2bc2-75db-9393-07c0ebadda3b', '817cecf1f076a9c67984eaad386acd178bf554d056cc46856f2f052e38d114ca', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'device', 'Sample device', 1798725447028, 0);
insert into sessions values ('01a2cc64-2be5-732e-857d-36410e355b9e', 'd2fe46b7a7e9bdf4f4100182d154eb9c54bdf5c13360a37b4f2836251c82752f', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'device', NULL, 1798725446629, 0);
insert into sessions values ('01a2cc64-2d4b-76bd-ac6c-fbf9eb06f11d', '1caae595b2dd98a5868602542fea684c426569f386384f4a6228944b72f44c36', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', 'token', 'Sample', 0, 0);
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
  , uses integer not null default 1, used integer not null default 0, days integer not null default 7, label text, channel_ids text);
insert into invites values ('01a2cc64-2d28-70f1-b969-98afa86949ea', '09e54b630371aab1dc4b7daf8ed772837c0e2d4be6255f4223053e1582887c67', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'member', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1799330246952, 5, 0, 7, 'Sample', '["605e5103-368b-568e-aa00-8b7cb5540487"]');
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  , created_by text references users (id));
insert into account_links values ('22d5fedf59b0472258966697932ad33e0916810d6742d820e2f28291b44ca88a', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 'claim', 1801317446953, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a');
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BHcW9EJlzB788s4ZZU2JPNRYjUcFYZQveACzNLo4nvrbVmFg0q5minpmdwNkvzDx6BT5uKQ3TWgFDkNEWCMUBls","privateKey":"w2OteZSL5Kug45g4Rg00xrf6C8vHqhZsiVNKZvMc-5s"}');
insert into secrets values ('clock', '{"reading":1798725446540,"trusted":1798725446540,"latest":1798725446540}');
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
    last_position integer not null, name_key text not null default '', rules text, is_default integer not null default 0, importing_until bigint, importing_after integer,
    primary key (workspace_id, id)
  );
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 'sample-deck', 0, 0, '', 0, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', NULL, 4, 'sample-deck', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', 'sample-yard', 0, 0, '', 0, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', NULL, 2, 'sample-yard', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c6f-7407-a152-63d77476fea6', 'sample-site', 0, 0, '', 0, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', NULL, 3, 'sample-site', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', 'sample-history', 0, 0, '', 0, NULL, NULL, 3, 'sample-history', NULL, 1, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'dm-03931aed-6807-5eac-a277-8e677c3e8bc5', '', 1, 0, '', 0, NULL, '["01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","52afaf62-1f38-5a83-b04c-7f60b34c0545"]', 0, '', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', '', 1, 0, '', 0, NULL, '["01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","01a2cc64-2be1-7562-b0f6-35788b0fcf61"]', 1, '', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2e83-72df-8f5f-b72520f84018', 'sample-archive', 0, 0, '', 1, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', NULL, 0, 'sample-archive', NULL, 0, NULL, NULL);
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
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 1, 0, 0, 0, 4, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 1, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 1, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 1, 0, 0, 0, 2, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c6f-7407-a152-63d77476fea6', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 1, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c6f-7407-a152-63d77476fea6', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 1, 0, 0, 0, 1, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 1, 3, 0, 2, 2, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 3, 0, 2, 3, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'dm-03931aed-6807-5eac-a277-8e677c3e8bc5', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 0, 2, 0, 1, 1, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'dm-03931aed-6807-5eac-a277-8e677c3e8bc5', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 0, 2, 0, 1, 1, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 2, 0, 1, 1, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 2, 0, 1, 0, 1, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 2, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', '01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', 1, 1, 0, 0, 0, 3, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', '01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2e83-72df-8f5f-b72520f84018', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 1, 0, 0, 0, 0, 0, 0);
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
    seq bigint not null, operation_id text, content text, thread_id text, reply_number integer, also_in_channel integer not null default 0, thread text, mentions text, announced text, needs_acknowledgement integer not null default 0, urgent integer not null default 0, wording integer, reminded_at bigint, ticks text, document_id text, revision_number integer, replaced_by text, imported integer not null default 0,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '115307fe-e3f5-4119-80ec-7cfef98d8e46', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 1, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446665, 1798725446665, NULL, NULL, 0, 16, 'a8caaaf1-c9c2-4c04-afe8-6740f601e175', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '0c46122b-dbdc-488d-a43f-89c0d625d640', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 2, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446665, 1798725446665, NULL, NULL, 0, 17, 'db7498ea-20c1-452d-928b-8908c90da1de', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'bb494a79-1204-44f3-b104-12ff85e65684', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 3, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446665, 1798725446665, NULL, NULL, 0, 18, '30aee98a-1e57-4181-9715-0fc2511bc07b', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '3caec10d-33b2-4d9f-aa83-e17232669c04', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 4, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446675, 1798725446675, NULL, NULL, 0, 19, '973efc9e-df83-4c57-8988-9dec51c41472', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', 1, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61"}]', '[]', NULL, NULL, '{}', 1798725446695, 1798725446695, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798725446702,"userIds":["01a2cc64-2be1-7562-b0f6-35788b0fcf61"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c2d-77d0-a215-8dcb17e8ba66', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', 2, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample reply for @Owner', '01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', 1, '[]', '[]', NULL, NULL, '{}', 1798725446702, 1798725446702, NULL, NULL, 0, 26, NULL, NULL, '01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c7a-73eb-8039-f11041cc3bb9', '01a2cc64-2c6f-7407-a152-63d77476fea6', 1, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446778, 1798725446778, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c82-72a9-a604-8caa056c220a', '01a2cc64-2c6f-7407-a152-63d77476fea6', 2, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446786, 1798725446786, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","at":1798725446798,"seq":48}}', NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2cb3-7262-93a0-befbf479e005', '01a2cc64-2c6f-7407-a152-63d77476fea6', 3, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2cc64-2c99-7106-9e7c-8f57d75fbf3c","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798725446835, 1798725446835, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', '605e5103-368b-568e-aa00-8b7cb5540487', 1, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1000000001000,"userIds":["e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'i7e5d3f7d471341_93c1a2c54ba4a5a8111f0d2f', '605e5103-368b-568e-aa00-8b7cb5540487', 2, 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 'Sample imported reply', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, '[]', '[]', NULL, NULL, '{}', 1000000001000, 1000000001000, NULL, NULL, 0, 0, NULL, NULL, 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'i9ead59860b9c14_8edff4ad52cca7463d10579f', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', 1, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2d3e-76ab-b6fb-af7919f806e1', '605e5103-368b-568e-aa00-8b7cb5540487', 3, '01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', '**Sample alert**

**Site**: Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725446974, 1798725446974, NULL, NULL, 0, 109, NULL, '{"type":"alert","version":1,"cards":[{"color":"#a30200","parts":[{"role":"title","start":0,"end":16},{"role":"label","start":18,"end":26},{"role":"wideField","start":28,"end":34}]}]}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2e0b-700f-9e31-707497785e6d', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', 1, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798725447184, 1798725447188, NULL, NULL, 0, 122, '01a2cc64-2e0c-700f-9e31-7611c82cc6dc', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2e2f-700f-9e31-82afe44f3656', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', 2, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2cc64-2e2c-700f-9e31-7e86c7874702","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798725447220, 1798725447225, NULL, NULL, 0, 124, '01a2cc64-2e30-700f-9e31-8c06ae2673b6', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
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
insert into files values ('01a2cc64-2c99-7106-9e7c-8f57d75fbf3c', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2cc64-2cb3-7262-93a0-befbf479e005', 1798725446825);
insert into files values ('01a2cc64-2e2c-700f-9e31-7e86c7874702', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmNjNjQtMmUyYy03MDBmLTllMzEtN2U4NmM3ODc0NzAy,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2cc64-2e2f-700f-9e31-82afe44f3656', 1798725447250);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('9af5ff1df6b863e91d834c890bc03bef36636caa59cc9bf1091e657ebf098f69', 0, 1798726346584);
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
      ended_at bigint, lapses_at bigint,
      primary key (workspace_id, seq)
    );
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 1, 'workspace', 'channel', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', '{"kind":"channel","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 53, 'workspace', 'workspace', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '{"kind":"workspace","id":"01a2cc64-2b82-7106-8d67-c40bce5d4f93","maxFileBytes":2147483648,"pushKey":"BHcW9EJlzB788s4ZZU2JPNRYjUcFYZQveACzNLo4nvrbVmFg0q5minpmdwNkvzDx6BT5uKQ3TWgFDkNEWCMUBls","seq":53,"name":"Sample workspace","picture":"/pictures/01a2cc64-2b82-7106-8d67-c40bce5d4f93?v=bde6da8e9d39"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 131, 'workspace', 'person', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"person","id":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798725449391,"seq":131}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 130, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'preferences', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"preferences","id":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2cc64-2d66-700f-9e31-57622a062ea1":11}}},"seq":130,"operationId":"01a2cc64-2ec0-700f-9e31-a1833c8088ff"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 5, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', '{"kind":"membership","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 6, 'channel:01a2cc64-2b84-73d8-970d-4345eef2b1d9', 'member', '01a2cc64-2b84-73d8-970d-4345eef2b1d9:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":0,"seq":6}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 7, 'workspace', 'person', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"person","id":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 8, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'preferences', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"preferences","id":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","presence":"online","settings":{},"seq":8}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 9, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', '{"kind":"membership","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 10, 'channel:01a2cc64-2b84-73d8-970d-4345eef2b1d9', 'member', '01a2cc64-2b84-73d8-970d-4345eef2b1d9:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"member","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","active":true,"readPosition":0,"seq":10}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 11, 'workspace', 'channel', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', '{"kind":"channel","id":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","participants":null,"seq":11}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 118, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', '{"kind":"membership","id":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":118}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 13, 'channel:01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 'member', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"member","id":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","active":true,"readPosition":0,"seq":13}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 14, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6', '{"kind":"membership","id":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 15, 'channel:01a2cc64-2bea-71b5-af31-b2e4b52d58d6', 'member', '01a2cc64-2bea-71b5-af31-b2e4b52d58d6:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2bea-71b5-af31-b2e4b52d58d6","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":0,"seq":15}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 20, 'workspace', 'channel', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', '{"kind":"channel","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","participants":null,"seq":20}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 21, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', '{"kind":"membership","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 22, 'channel:01a2cc64-2c19-761e-a2d8-8b6743af15cb', 'member', '01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":0,"seq":22}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 119, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', '{"kind":"membership","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":119}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 24, 'channel:01a2cc64-2c19-761e-a2d8-8b6743af15cb', 'member', '01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"member","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","active":true,"readPosition":0,"seq":24}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 28, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'follow', '01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '{"kind":"follow","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","channelId":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","messageId":"01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2cc64-2c2d-77d0-a215-8dcb17e8ba66","position":2,"number":1},"mentions":[{"messageId":"01a2cc64-2c2d-77d0-a215-8dcb17e8ba66","position":2,"number":1}],"seq":28}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 29, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'follow', '01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '{"kind":"follow","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","channelId":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","messageId":"01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 31, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'attention', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', '{"kind":"attention","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","position":1,"at":1798725446723}],"seq":31}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 32, 'channel:01a2cc64-2c19-761e-a2d8-8b6743af15cb', 'pin', '01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '{"kind":"pin","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","channelId":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","messageId":"01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","position":1,"pinnedBy":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","pinnedAt":1798725446743,"seq":32,"operationId":"05462483-11b1-444d-a730-dc0b2d743e0b"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 33, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'saved', '01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '{"kind":"saved","id":"01a2cc64-2c19-761e-a2d8-8b6743af15cb:01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","channelId":"01a2cc64-2c19-761e-a2d8-8b6743af15cb","messageId":"01a2cc64-2c27-77b0-93f9-f9a4bb23c36d","position":1,"savedAt":1798725446760,"seq":33,"operationId":"b3c82d83-181d-446a-aa83-fafc5ad3c2af"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 34, 'workspace', 'channel', '01a2cc64-2c6f-7407-a152-63d77476fea6', '{"kind":"channel","id":"01a2cc64-2c6f-7407-a152-63d77476fea6","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","participants":null,"seq":34}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 35, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', '01a2cc64-2c6f-7407-a152-63d77476fea6', '{"kind":"membership","id":"01a2cc64-2c6f-7407-a152-63d77476fea6","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 36, 'channel:01a2cc64-2c6f-7407-a152-63d77476fea6', 'member', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":0,"seq":36}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 117, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', '01a2cc64-2c6f-7407-a152-63d77476fea6', '{"kind":"membership","id":"01a2cc64-2c6f-7407-a152-63d77476fea6","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":117}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 38, 'channel:01a2cc64-2c6f-7407-a152-63d77476fea6', 'member', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"member","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","active":true,"readPosition":0,"seq":38}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 114, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'order', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9', '{"kind":"order","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c7a-73eb-8039-f11041cc3bb9","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798725446778,"lapsesAt":null,"seq":114}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 41, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'rollCall', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9', '{"kind":"rollCall","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c7a-73eb-8039-f11041cc3bb9","position":1,"wording":1,"userIds":["01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a"],"lapsesAt":1801317446778,"seq":41}', NULL, 1801317446778);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 42, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'rollCall', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9', '{"kind":"rollCall","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c7a-73eb-8039-f11041cc3bb9","position":1,"wording":1,"userIds":["01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a"],"lapsesAt":1801317446778,"seq":42}', NULL, 1801317446778);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 46, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'order', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a', '{"kind":"order","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c82-72a9-a604-8caa056c220a","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798725446792,"askedAt":1798725446786,"lapsesAt":1801317446792,"seq":46}', NULL, 1801317446792);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 45, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'rollCall', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a', '{"kind":"rollCall","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c82-72a9-a604-8caa056c220a","position":2,"wording":1,"userIds":["01a2cc64-2be1-7562-b0f6-35788b0fcf61"],"lapsesAt":1801317446786,"seq":45}', NULL, 1801317446786);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 47, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'answer', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"answer","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c82-72a9-a604-8caa056c220a","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","wording":1,"state":"acknowledged","at":1798725446792,"arrivedAt":1798725446792,"lapsesAt":1801317446786,"seq":47}', NULL, 1801317446786);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 48, 'channel:01a2cc64-2c6f-7407-a152-63d77476fea6', 'tick', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c82-72a9-a604-8caa056c220a:jovvk7zxa6q4-1","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c82-72a9-a604-8caa056c220a","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","at":1798725446798,"seq":48,"operationId":"b571a6ad-c81f-4282-9c02-e329a9a27a7e"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 50, 'channel:01a2cc64-2c6f-7407-a152-63d77476fea6', 'pin', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2cb3-7262-93a0-befbf479e005', '{"kind":"pin","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2cb3-7262-93a0-befbf479e005","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2cb3-7262-93a0-befbf479e005","position":3,"pinnedBy":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","pinnedAt":1798725446842,"seq":50,"operationId":"de136659-e059-4916-a6dc-cbfa2eb82b31"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 51, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'holder', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2cb3-7262-93a0-befbf479e005:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"holder","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2cb3-7262-93a0-befbf479e005:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2cb3-7262-93a0-befbf479e005","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","since":1798725446846,"seq":51}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 104, 'workspace', 'person', '52afaf62-1f38-5a83-b04c-7f60b34c0545', '{"kind":"removal","of":"person","id":"52afaf62-1f38-5a83-b04c-7f60b34c0545","seq":104}', 1798725446942, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 95, 'channel:01a2cc64-2b84-73d8-970d-4345eef2b1d9', 'member', '01a2cc64-2b84-73d8-970d-4345eef2b1d9:52afaf62-1f38-5a83-b04c-7f60b34c0545', '{"kind":"member","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9:52afaf62-1f38-5a83-b04c-7f60b34c0545","channelId":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","userId":"52afaf62-1f38-5a83-b04c-7f60b34c0545","active":false,"readPosition":null,"seq":95}', 1798725446916, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 58, 'workspace', 'person', 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', '{"kind":"person","id":"e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":58}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 59, 'user:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 'preferences', 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', '{"kind":"preferences","id":"e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea","presence":"online","settings":{},"seq":59}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 60, 'user:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 'membership', '01a2cc64-2b84-73d8-970d-4345eef2b1d9', '{"kind":"membership","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":60}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 61, 'channel:01a2cc64-2b84-73d8-970d-4345eef2b1d9', 'member', '01a2cc64-2b84-73d8-970d-4345eef2b1d9:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', '{"kind":"member","id":"01a2cc64-2b84-73d8-970d-4345eef2b1d9:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea","channelId":"01a2cc64-2b84-73d8-970d-4345eef2b1d9","userId":"e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea","active":true,"readPosition":0,"seq":61}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 62, 'workspace', 'channel', '605e5103-368b-568e-aa00-8b7cb5540487', '{"kind":"channel","id":"605e5103-368b-568e-aa00-8b7cb5540487","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"seq":62}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 101, 'user:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', 'membership', '605e5103-368b-568e-aa00-8b7cb5540487', '{"kind":"membership","id":"605e5103-368b-568e-aa00-8b7cb5540487","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":101}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 64, 'channel:605e5103-368b-568e-aa00-8b7cb5540487', 'member', '605e5103-368b-568e-aa00-8b7cb5540487:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea', '{"kind":"member","id":"605e5103-368b-568e-aa00-8b7cb5540487:e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea","channelId":"605e5103-368b-568e-aa00-8b7cb5540487","userId":"e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea","active":true,"readPosition":0,"seq":64}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 96, 'channel:605e5103-368b-568e-aa00-8b7cb5540487', 'member', '605e5103-368b-568e-aa00-8b7cb5540487:52afaf62-1f38-5a83-b04c-7f60b34c0545', '{"kind":"member","id":"605e5103-368b-568e-aa00-8b7cb5540487:52afaf62-1f38-5a83-b04c-7f60b34c0545","channelId":"605e5103-368b-568e-aa00-8b7cb5540487","userId":"52afaf62-1f38-5a83-b04c-7f60b34c0545","active":false,"readPosition":null,"seq":96}', 1798725446936, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 102, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', '605e5103-368b-568e-aa00-8b7cb5540487', '{"kind":"membership","id":"605e5103-368b-568e-aa00-8b7cb5540487","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":102}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 68, 'channel:605e5103-368b-568e-aa00-8b7cb5540487', 'member', '605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"605e5103-368b-568e-aa00-8b7cb5540487","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":0,"seq":68}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 83, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', 'dm-03931aed-6807-5eac-a277-8e677c3e8bc5', '{"kind":"membership","id":"dm-03931aed-6807-5eac-a277-8e677c3e8bc5","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","seq":83}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 80, 'channel:dm-0379117e-c045-5e72-b229-a679b2f1cf46', 'channel', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', '{"kind":"channel","id":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","name":"","topic":"","private":true,"general":false,"archived":false,"createdBy":null,"participants":["01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","01a2cc64-2be1-7562-b0f6-35788b0fcf61"],"seq":80}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 93, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', '{"kind":"membership","id":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"seq":93}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 90, 'channel:dm-0379117e-c045-5e72-b229-a679b2f1cf46', 'member', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"dm-0379117e-c045-5e72-b229-a679b2f1cf46:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":1,"seq":90}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 121, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46', '{"kind":"membership","id":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":1,"seq":121}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 92, 'channel:dm-0379117e-c045-5e72-b229-a679b2f1cf46', 'member', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"member","id":"dm-0379117e-c045-5e72-b229-a679b2f1cf46:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","active":true,"readPosition":1,"seq":92}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 87, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', 'dm-03931aed-6807-5eac-a277-8e677c3e8bc5', '{"kind":"membership","id":"dm-03931aed-6807-5eac-a277-8e677c3e8bc5","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-0379117e-c045-5e72-b229-a679b2f1cf46","seq":87}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 103, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'membership', '605e5103-368b-568e-aa00-8b7cb5540487', '{"kind":"membership","id":"605e5103-368b-568e-aa00-8b7cb5540487","active":true,"generation":2,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":103}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 100, 'channel:605e5103-368b-568e-aa00-8b7cb5540487', 'member', '605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2be1-7562-b0f6-35788b0fcf61', '{"kind":"member","id":"605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2be1-7562-b0f6-35788b0fcf61","channelId":"605e5103-368b-568e-aa00-8b7cb5540487","userId":"01a2cc64-2be1-7562-b0f6-35788b0fcf61","active":true,"readPosition":2,"seq":100}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 105, 'workspace', 'person', '01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', '{"kind":"person","id":"01a2cc64-2d31-7450-a2ed-c6b7e85b74b1","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":105}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 106, 'user:01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', 'preferences', '01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', '{"kind":"preferences","id":"01a2cc64-2d31-7450-a2ed-c6b7e85b74b1","presence":"online","settings":{},"seq":106}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 120, 'user:01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', 'membership', '605e5103-368b-568e-aa00-8b7cb5540487', '{"kind":"membership","id":"605e5103-368b-568e-aa00-8b7cb5540487","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":120}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 108, 'channel:605e5103-368b-568e-aa00-8b7cb5540487', 'member', '605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', '{"kind":"member","id":"605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2d31-7450-a2ed-c6b7e85b74b1","channelId":"605e5103-368b-568e-aa00-8b7cb5540487","userId":"01a2cc64-2d31-7450-a2ed-c6b7e85b74b1","active":true,"readPosition":null,"seq":108}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 110, 'workspace', 'person', '01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', '{"kind":"person","id":"01a2cc64-2d44-71eb-b955-b5ef12a4d4d5","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":110}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 111, 'user:01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', 'preferences', '01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', '{"kind":"preferences","id":"01a2cc64-2d44-71eb-b955-b5ef12a4d4d5","presence":"online","settings":{},"seq":111}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 112, 'user:01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', 'membership', '605e5103-368b-568e-aa00-8b7cb5540487', '{"kind":"membership","id":"605e5103-368b-568e-aa00-8b7cb5540487","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":112}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 113, 'channel:605e5103-368b-568e-aa00-8b7cb5540487', 'member', '605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', '{"kind":"member","id":"605e5103-368b-568e-aa00-8b7cb5540487:01a2cc64-2d44-71eb-b955-b5ef12a4d4d5","channelId":"605e5103-368b-568e-aa00-8b7cb5540487","userId":"01a2cc64-2d44-71eb-b955-b5ef12a4d4d5","active":true,"readPosition":null,"seq":113}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 115, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'answer', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"answer","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c7a-73eb-8039-f11041cc3bb9","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","wording":1,"state":"onDevice","at":1798725447102,"arrivedAt":1798725447109,"lapsesAt":1801317446778,"seq":115}', NULL, 1801317446778);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 116, 'user:01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'answer', '01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"answer","id":"01a2cc64-2c6f-7407-a152-63d77476fea6:01a2cc64-2c7a-73eb-8039-f11041cc3bb9:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2c6f-7407-a152-63d77476fea6","messageId":"01a2cc64-2c7a-73eb-8039-f11041cc3bb9","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","wording":1,"state":"onDevice","at":1798725447102,"arrivedAt":1798725447109,"lapsesAt":1801317446778,"seq":116}', NULL, 1801317446778);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 129, 'workspace', 'channel', '01a2cc64-2e83-72df-8f5f-b72520f84018', '{"kind":"channel","id":"01a2cc64-2e83-72df-8f5f-b72520f84018","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","participants":null,"seq":129,"operationId":"5e10d33b-4794-4b24-9862-1a7413637a25"}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 126, 'user:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'membership', '01a2cc64-2e83-72df-8f5f-b72520f84018', '{"kind":"membership","id":"01a2cc64-2e83-72df-8f5f-b72520f84018","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":126}', NULL, NULL);
insert into changes values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 127, 'channel:01a2cc64-2e83-72df-8f5f-b72520f84018', 'member', '01a2cc64-2e83-72df-8f5f-b72520f84018:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '{"kind":"member","id":"01a2cc64-2e83-72df-8f5f-b72520f84018:01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","channelId":"01a2cc64-2e83-72df-8f5f-b72520f84018","userId":"01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a","active":true,"readPosition":0,"seq":127}', NULL, NULL);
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
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2dba-700f-9e31-5aa6f351e032', 'APPLIED', 116, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2e0c-700f-9e31-7611c82cc6dc', 'APPLIED', 122, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2e30-700f-9e31-8736520c4aeb', 'APPLIED', 123, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2e30-700f-9e31-8c06ae2673b6', 'APPLIED', 124, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2eb8-700f-9e31-9a4cc8646949', 'REFUSED', 129, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2ec0-700f-9e31-a1833c8088ff', 'APPLIED', 130, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '05462483-11b1-444d-a730-dc0b2d743e0b', 'APPLIED', 32, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '5e10d33b-4794-4b24-9862-1a7413637a25', 'APPLIED', 129, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'b3c82d83-181d-446a-aa83-fafc5ad3c2af', 'APPLIED', 33, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'de136659-e059-4916-a6dc-cbfa2eb82b31', 'APPLIED', 50, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '30aee98a-1e57-4181-9715-0fc2511bc07b', 'APPLIED', 18, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '7bc76004-a31c-4407-b3a0-0c46f82e954a', 'APPLIED', 47, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '973efc9e-df83-4c57-8988-9dec51c41472', 'APPLIED', 19, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'a8caaaf1-c9c2-4c04-afe8-6740f601e175', 'APPLIED', 18, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'b571a6ad-c81f-4282-9c02-e329a9a27a7e', 'APPLIED', 48, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'd6223034-4904-4354-90a9-92e12c0882bc', 'APPLIED', 51, NULL);
insert into operations values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'db7498ea-20c1-452d-928b-8908c90da1de', 'APPLIED', 18, NULL);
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
insert into follows values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2cc64-2c2d-77d0-a215-8dcb17e8ba66","position":2,"number":1},"mentions":[{"messageId":"01a2cc64-2c2d-77d0-a215-8dcb17e8ba66","position":2,"number":1}]}');
insert into follows values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c27-77b0-93f9-f9a4bb23c36d', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '01a2cc64-2c19-761e-a2d8-8b6743af15cb', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
CREATE INDEX follows_by_member on follows (user_id, channel_id);
CREATE UNIQUE INDEX messages_by_document on messages (workspace_id, document_id, revision_number)
    where document_id is not null;
CREATE INDEX changes_by_lapse on changes (workspace_id, lapses_at) where lapses_at is not null;
CREATE TABLE wordings (
    workspace_id text not null,
    message_id text not null,
    wording integer not null,
    channel_id text not null,
    position integer not null,
    thread_id text,
    author_id text not null references users (id),
    needs_acknowledgement integer not null,
    urgent integer not null,
    arrived_at bigint not null,
    asked_at bigint not null,
    repeats_left integer not null,
    replaced_text text,
    primary key (workspace_id, message_id, wording),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into wordings values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c7a-73eb-8039-f11041cc3bb9', 1, '01a2cc64-2c6f-7407-a152-63d77476fea6', 1, NULL, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 1, 1, 1798725446778, 1798725446778, 3, NULL);
insert into wordings values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c82-72a9-a604-8caa056c220a', 1, '01a2cc64-2c6f-7407-a152-63d77476fea6', 2, NULL, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1, 0, 1798725446786, 1798725446786, 0, NULL);
CREATE INDEX wordings_by_channel on wordings (workspace_id, channel_id, position);
CREATE INDEX wordings_to_repeat on wordings (asked_at) where repeats_left > 0;
CREATE TABLE answers (
    workspace_id text not null,
    message_id text not null,
    wording integer not null,
    user_id text not null,
    state text not null,
    given_at bigint,
    arrived_at bigint,
    has_left integer not null,
    primary key (workspace_id, message_id, wording, user_id)
  );
insert into answers values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c7a-73eb-8039-f11041cc3bb9', 1, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 'onDevice', 1798725447102, 1798725447109, 0);
insert into answers values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2c82-72a9-a604-8caa056c220a', 1, '01a2cc64-2be1-7562-b0f6-35788b0fcf61', 'acknowledged', 1798725446792, 1798725446792, 0);
CREATE TABLE holdings (
    workspace_id text not null,
    message_id text not null,
    user_id text not null references users (id),
    device_id text not null,
    session_id text not null,
    channel_id text not null,
    pinned_by text not null,
    since bigint not null,
    primary key (workspace_id, message_id, user_id, device_id)
  );
insert into holdings values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2cb3-7262-93a0-befbf479e005', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', '93619b98-4173-4d8b-a3c7-49d3f26541c8', '01a2cc64-2be5-732e-857d-36410e355b9e', '01a2cc64-2c6f-7407-a152-63d77476fea6', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1798725446846);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
CREATE TABLE merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  );
insert into merges values ('52afaf62-1f38-5a83-b04c-7f60b34c0545', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2be1-7562-b0f6-35788b0fcf61', NULL);
CREATE INDEX channels_being_imported on channels (importing_until) where importing_until is not null;
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null and imported = 0;
CREATE TABLE import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  );
insert into import_people values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'slack:Sample twin', '01a2cc64-2be1-7562-b0f6-35788b0fcf61');
insert into import_people values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'slack:Sample absentee', 'e223bee7-8d08-51f1-bfbe-5b9f1c1c82ea');
insert into import_people values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'slack:owner', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a');
CREATE TABLE import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  );
insert into import_channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'slack:sample-history', '605e5103-368b-568e-aa00-8b7cb5540487');
insert into import_channels values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'slack:direct', 'dm-0379117e-c045-5e72-b229-a679b2f1cf46');
CREATE TABLE import_locks (
    workspace_id text primary key references workspaces (id),
    run_id text not null,
    host text not null,
    pid integer not null,
    held_until bigint not null
  );
CREATE TABLE import_jobs (
    id text primary key,
    workspace_id text not null references workspaces (id),
    created_by text not null,
    created_at bigint not null,
    kind text not null,
    file_name text not null,
    state text not null,
    choices text not null,
    done integer not null,
    total integer,
    error text,
    chat text,
    report text,
    has_written integer not null,
    run_id text,
    claimed_until bigint
  );
CREATE INDEX account_links_by_user on account_links (user_id);
CREATE TABLE workspace_pictures (workspace_id text primary key references workspaces (id), data_url text not null);
insert into workspace_pictures values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', 'data:image/png;base64,AAAA');
CREATE TABLE incoming_webhooks (
    workspace_id text not null,
    id text not null,
    channel_id text not null,
    bot_id text not null references users (id),
    token_hash text unique,
    created_by text not null references users (id),
    created_at bigint not null,
    last_used_at bigint,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into incoming_webhooks values ('01a2cc64-2b82-7106-8d67-c40bce5d4f93', '01a2cc64-2d30-7208-a2ba-3e614ca87541', '605e5103-368b-568e-aa00-8b7cb5540487', '01a2cc64-2d31-7450-a2ed-c6b7e85b74b1', 'c2b691fec2df629f8c572217691b9ec579a7d20b8ca2dca987c692b8916fe446', '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1798725446960, 1798725446974);
CREATE TABLE bots (
    user_id text primary key references users (id),
    workspace_id text not null,
    created_at bigint not null
  );
insert into bots values ('01a2cc64-2d44-71eb-b955-b5ef12a4d4d5', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', 1798725446980);
CREATE TABLE outgoing_webhooks (
    id text primary key,
    workspace_id text not null,
    channel_id text not null,
    url text not null,
    secret text not null,
    skips_bots integer not null,
    sponsor_id text not null references users (id),
    created_at bigint not null,
    state text not null,
    position integer not null,
    failures integer not null,
    next_try_at bigint,
    tried_at bigint,
    outcome text,
    status integer,
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into outgoing_webhooks values ('01a2cc64-2d4f-70f2-ba73-3e5a004682ed', '01a2cc64-2b82-7106-8d67-c40bce5d4f93', '605e5103-368b-568e-aa00-8b7cb5540487', 'https://receiver.example/sample', 'whsec_5LQWHD4+VewHi3sVQg40QVstBINS0K1A57dYn0FtjYM=', 0, '01a2cc64-2bbc-74a1-a5dc-e1bbb85fe20a', 1798725446996, 'ACTIVE', 3, 0, NULL, NULL, NULL, NULL);
