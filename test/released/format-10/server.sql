-- Sample data, as format 10 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-31T14:49:02.810Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-31T14:49:02.811Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-31T14:49:02.813Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-31T14:49:02.814Z');
insert into kysely_migration values ('0005-message-content', '2026-12-31T14:49:02.815Z');
insert into kysely_migration values ('0006-threads', '2026-12-31T14:49:02.817Z');
insert into kysely_migration values ('0007-field-work', '2026-12-31T14:49:02.827Z');
insert into kysely_migration values ('0008-moving-in', '2026-12-31T14:49:02.828Z');
insert into kysely_migration values ('0009-imports', '2026-12-31T14:49:02.830Z');
insert into kysely_migration values ('0010-invitations', '2026-12-31T14:49:02.832Z');
insert into kysely_migration values ('0011-set-up', '2026-12-31T14:49:02.833Z');
insert into kysely_migration values ('0012-incoming', '2026-12-31T14:49:02.834Z');
insert into kysely_migration values ('0013-outgoing', '2026-12-31T14:49:02.835Z');
insert into kysely_migration values ('0014-minor-changes', '2026-12-31T14:49:02.836Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 133, '9DJtJ4mlDXJ9vEVU', 0, 1798728542938);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '3bWrctYVFNZYiyTe', 1798728542938);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'yZN1aTdLuO-7NI7L', 1798728542944);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'N8Zbqwk554paidBc', 1798728542993);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'ipmyGTDComCYp9Fp', 1798728543050);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '2Xuy4v5beimEgyFZ', 1798728543060);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'KGxwdGv2nm7HMNzZ', 1798728543068);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'Tsx4UaMS-JYVpaAy', 1798728543081);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'D53ggt1COk9-P3wH', 1798728543091);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'k6LC1mGgmTQK63wl', 1798728543097);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'cwNIoVWK5jfu5bs3', 1798728543103);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'rTFACusBrOYuyxik', 1798728543110);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'qaAXBYqBSfHPjILH', 1798728543117);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'xa4xEcOOnIcK87jG', 1798728543129);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '1jVkVRloyZMpX9F1', 1798728543136);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'Qvwy7WD2tKEf3u5v', 1798728543142);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'N38dlhiXFmNCdxkg', 1798728543145);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'LTg9EWBdcdAATDSw', 1798728543150);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '8LjoBaVPB8EsP_pz', 1798728543154);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'VnvvWomsFPZKg4W7', 1798728543162);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'GOkWdNWUtYNzlEJu', 1798728543168);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '4xtleIDtC2FcuVHe', 1798728543173);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '-YTx0Z6Zw3ol2ebq', 1798728543209);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '1on9Co_9tsxtYOhA', 1798728543215);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'PcWdEFO8IylOzfgr', 1798728543219);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'JOLU6nXYem1_xTSY', 1798728543228);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'hpeGy0L6S6iWjJn2', 1798728543232);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'zvuUaU5oU46CjHGA', 1798728543245);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '8hIdovjwnu-6MLrG', 1798728543254);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'ib-T-dQ4ChzNsb-3', 1798728543268);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'U3Coj-Fv4uih2jut', 1798728543271);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'oz5l1CDS_ygBZG71', 1798728543279);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'x6ftzX209PpIdT3y', 1798728543286);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'uiMth7AE_aqfmVV6', 1798728543289);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'tW5ZZO6aid0BLn3F', 1798728543311);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'JNbGI5v_RXp7n2PP', 1798728543316);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '8Qqi7Iu0FsyWT2rk', 1798728543332);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dmZ1QkZoCMcVORvE', 1798728543346);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '4-pdWj6bAQoDO4gM', 1798728543352);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'ZoQRXhgwJGDVGbxi', 1798728543491);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'd8XdgK65c96CiI9Z', 1798728543532);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'PxSODSux2Bbn5bIa', 1798728543551);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'U9qj-rmwPpLkanYz', 1798728543576);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'fKKAlODKQ1GZ9sM1', 1798728544009);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'Si8lwnC-O7FUYlhG', 1798728544028);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'q86XwhHRuVj6k6I5', 1798728544055);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'v40RzduZvYjYFLye', 1798728544086);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 's-zhsxmZvkwMfHUV', 1798728546094);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'tOOYaPntxD5Olshq', 1798728546126);
insert into commits values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '9DJtJ4mlDXJ9vEVU', 1798728546148);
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
insert into users values ('01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6ad8-70e9-a2a0-124accd83158', 'owner@example.org', 'Owner', 'scrypt$64$8$1$PywI+3+u+GykE22bhqHsUQ==$8zViOkWFfUaX7wRIO0Xr4xm1uCPiVmPu1EK1k0I1SDw=', 'owner', 'online', 1798728546126, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2cc93-6c9b-7004-95e3-3a4c28117457":11},"changedAt":1798728544093,"changedOn":"Sample device"}}', NULL, 'person');
insert into users values ('01a2cc93-6b4b-708c-85dc-a4a4178b554c', '01a2cc93-6ad8-70e9-a2a0-124accd83158', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$JwzASYca47jN80E1nAfr4g==$Cp/F8iVbr2uRBfXH0G51EZ7OGnD//0fTfLEWH3PGUp8=', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person');
insert into users values ('233238c4-ec81-58ef-81c5-18b8a5933c80', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '#233238c4-ec81-58ef-81c5-18b8a5933c80', '', '', 'member', 'online', NULL, 0, NULL, '{}', NULL, 'merged');
insert into users values ('facf5e18-7c7c-5562-96da-eb832a597a7f', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '#facf5e18-7c7c-5562-96da-eb832a597a7f', 'Sample absentee', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person');
insert into users values ('01a2cc93-6c65-7274-b222-4af2e5068ec3', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '#01a2cc93-6c65-7274-b222-4af2e5068ec3', 'Sample monitor', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot');
insert into users values ('01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '#01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', 'Sample bot', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot');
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
insert into sessions values ('01a2cc93-6b18-7727-9099-fd21b0e2e16f', 'e1a8a37423ee929e6a83c9e041a35fbc1674b8c02f02c2af7a7cff40d2dd2ed3', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'device', 'Sample device', 1798728543400, 0);
insert into sessions values ('01a2cc93-6b4e-74f5-9568-31b284a206fd', '38251e06a6e75a8a8f5656ebbf71e2e244bbf062b545578bdccc7b28a8f53ed2', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'device', NULL, 1798728543054, 0);
insert into sessions values ('01a2cc93-6c80-736c-a5e7-6bf8ad418442', 'd6335eb4b7d6295d3c6a2907e10c6dac7b63d2000b9bb70e964a64f281d450fb', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', 'token', 'Sample', 0, 0);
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
insert into invites values ('01a2cc93-6c5e-70e9-89cc-3875cccfa866', 'bcf61cf3daf4466f3a085af0d42d69ff126c5020ff73cc18f1bf0f9ac66f933c', '01a2cc93-6ad8-70e9-a2a0-124accd83158', 'member', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1799333343326, 5, 0, 7, 'Sample', '["16039689-8293-53bc-b7c1-3c59d2f8972a"]');
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  , created_by text references users (id));
insert into account_links values ('d7925ff33cecae56d1923c9d2ae0cb649424c5106cad2b37caf664ad493dbdd6', '01a2cc93-6ad8-70e9-a2a0-124accd83158', 'facf5e18-7c7c-5562-96da-eb832a597a7f', 'claim', 1801320543328, '01a2cc93-6b12-7376-8fa5-e9a745b4742e');
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BO6vwTUBT_oQopKVF3VYz66eIliRuDU8UwniaB4ycrqOrJ26d9eMqC3T5rQe2fVNdlfE0BEgq5j6CdkxGwEyFx8","privateKey":"jaB_6aN2eXELC3ZBnAKGaaSuJQvjclyNbI3wEWC5M3Y"}');
insert into secrets values ('clock', '{"reading":1798728542947,"trusted":1798728542947,"latest":1798728542947}');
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
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 'sample-deck', 0, 0, '', 0, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', NULL, 6, 'sample-deck', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', 'sample-yard', 0, 0, '', 0, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', NULL, 2, 'sample-yard', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', 'sample-site', 0, 0, '', 0, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', NULL, 3, 'sample-site', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', 'sample-history', 0, 0, '', 0, NULL, NULL, 3, 'sample-history', NULL, 1, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699', '', 1, 0, '', 0, NULL, '["01a2cc93-6b12-7376-8fa5-e9a745b4742e","233238c4-ec81-58ef-81c5-18b8a5933c80"]', 0, '', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', '', 1, 0, '', 0, NULL, '["01a2cc93-6b12-7376-8fa5-e9a745b4742e","01a2cc93-6b4b-708c-85dc-a4a4178b554c"]', 1, '', NULL, 0, NULL, NULL);
insert into channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6f1b-7575-bce8-4d6e0ba630e4', 'sample-archive', 0, 0, '', 1, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', NULL, 0, 'sample-archive', NULL, 0, NULL, NULL);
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
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 1, 0, 0, 0, 4, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 1, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 1, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 1, 0, 0, 0, 2, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 1, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 1, 0, 0, 0, 1, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', 'facf5e18-7c7c-5562-96da-eb832a597a7f', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', 'facf5e18-7c7c-5562-96da-eb832a597a7f', 1, 3, 0, 2, 2, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 3, 0, 2, 3, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 0, 2, 0, 1, 1, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 0, 2, 0, 1, 1, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 2, 0, 1, 1, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 2, 0, 1, 0, 1, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 2, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', '01a2cc93-6c65-7274-b222-4af2e5068ec3', 1, 1, 0, 0, 0, 3, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', '01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6f1b-7575-bce8-4d6e0ba630e4', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 1, 0, 0, 0, 0, 0, 0);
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
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'd4080b78-30db-41c1-8ab8-589a7011c9d9', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 1, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543081, 1798728543081, NULL, NULL, 0, 16, '9e835980-5764-469f-a888-3679aa7b1f15', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'da7c41c7-43aa-4dc1-81d5-191091a58b6b', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 2, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543081, 1798728543081, NULL, NULL, 0, 17, '6c55748e-ae31-4f40-b98d-26f00da2a33e', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'eac548f1-2239-4f4f-921b-36c9fbd71871', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 3, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543081, 1798728543081, NULL, NULL, 0, 18, 'cce0c68e-9a28-46f8-ba44-5a9619fd9f4f', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '05cfc8af-a42e-4071-acba-2e32ee2340af', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 4, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543091, 1798728543091, NULL, NULL, 0, 19, '563274f8-2a3a-4978-84bc-a18a029953e8', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b86-7359-820e-c68d951b31eb', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', 1, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c"}]', '[]', NULL, NULL, '{}', 1798728543110, 1798728543110, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798728543117,"userIds":["01a2cc93-6b4b-708c-85dc-a4a4178b554c"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b8c-70e6-a4e9-4954a2bd4b74', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', 2, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample reply for @Owner', '01a2cc93-6b86-7359-820e-c68d951b31eb', 1, '[]', '[]', NULL, NULL, '{}', 1798728543117, 1798728543117, NULL, NULL, 0, 26, NULL, NULL, '01a2cc93-6b86-7359-820e-c68d951b31eb', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2cc93-6b12-7376-8fa5-e9a745b4742e"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6bb2-77ad-9b17-25a03b592f21', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', 1, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543154, 1798728543154, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6bba-719a-a4ba-5362eadc633d', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', 2, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543162, 1798728543162, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","at":1798728543173,"seq":48}}', NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6be9-7723-92ac-8a57e5ffca5b', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', 3, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2cc93-6bcf-726f-a191-e623d99b84dc","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798728543209, 1798728543209, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', '16039689-8293-53bc-b7c1-3c59d2f8972a', 1, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1000000001000,"userIds":["facf5e18-7c7c-5562-96da-eb832a597a7f"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'i7e5d3f7d471341_93c1a2c54ba4a5a8111f0d2f', '16039689-8293-53bc-b7c1-3c59d2f8972a', 2, 'facf5e18-7c7c-5562-96da-eb832a597a7f', 'Sample imported reply', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, '[]', '[]', NULL, NULL, '{}', 1000000001000, 1000000001000, NULL, NULL, 0, 0, NULL, NULL, 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'i9ead59860b9c14_8edff4ad52cca7463d10579f', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', 1, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6c72-719b-bf95-59e4fcd08485', '16039689-8293-53bc-b7c1-3c59d2f8972a', 3, '01a2cc93-6c65-7274-b222-4af2e5068ec3', '**Sample alert**

**Site**: Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543346, 1798728543346, NULL, NULL, 0, 109, NULL, '{"type":"alert","version":1,"cards":[{"color":"#a30200","parts":[{"role":"title","start":0,"end":16},{"role":"label","start":18,"end":26},{"role":"wideField","start":28,"end":34}]}]}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6d38-7004-95e3-5708cc6ee501', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', 1, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728543548, 1798728543551, NULL, NULL, 0, 122, '01a2cc93-6d39-7004-95e3-5830bd80c9dd', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6d4f-7004-95e3-643fcd857ec1', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', 2, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2cc93-6d4d-7004-95e3-63dce441fcdc","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798728543572, 1798728543576, NULL, NULL, 0, 124, '01a2cc93-6d50-7004-95e3-720b14b8993f', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '7bff77c4-e29a-4da9-aeb0-2641a026e393', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 5, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample that waits 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728546148, 1798728546148, NULL, NULL, 0, 132, 'e0c77063-28e8-40a7-ae16-2e00ecff4849', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
insert into messages values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '5042e497-c016-4422-8d32-c719d37b450d', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 6, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'Sample that waits 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798728546148, 1798728546148, NULL, NULL, 0, 133, 'f481e169-e9e4-43a1-b685-fba48632c1d0', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0);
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
insert into files values ('01a2cc93-6bcf-726f-a191-e623d99b84dc', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2cc93-6be9-7723-92ac-8a57e5ffca5b', 1798728543199);
insert into files values ('01a2cc93-6d4d-7004-95e3-63dce441fcdc', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmNjOTMtNmQ0ZC03MDA0LTk1ZTMtNjNkY2U0NDFmY2Rj,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2cc93-6d4f-7004-95e3-643fcd857ec1', 1798728543998);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('9af5ff1df6b863e91d834c890bc03bef36636caa59cc9bf1091e657ebf098f69', 0, 1798729442991);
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
      ended_at bigint, lapses_at bigint, minor_seq bigint, major_seq bigint,
      primary key (workspace_id, seq)
    );
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 1, 'workspace', 'channel', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', '{"kind":"channel","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 53, 'workspace', 'workspace', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '{"kind":"workspace","id":"01a2cc93-6ad8-70e9-a2a0-124accd83158","maxFileBytes":2147483648,"pushKey":"BO6vwTUBT_oQopKVF3VYz66eIliRuDU8UwniaB4ycrqOrJ26d9eMqC3T5rQe2fVNdlfE0BEgq5j6CdkxGwEyFx8","seq":53,"name":"Sample workspace","picture":"/pictures/01a2cc93-6ad8-70e9-a2a0-124accd83158?v=bde6da8e9d39"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 131, 'workspace', 'person', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"person","id":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798728546126,"seq":131}', NULL, NULL, 131, 3);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 130, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'preferences', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"preferences","id":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2cc93-6c9b-7004-95e3-3a4c28117457":11}}},"seq":130,"operationId":"01a2cc93-6f5a-7004-95e3-87b388a04520"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 5, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', '{"kind":"membership","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 6, 'channel:01a2cc93-6ada-74f6-9c43-3f48e435fe75', 'member', '01a2cc93-6ada-74f6-9c43-3f48e435fe75:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":0,"seq":6}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 7, 'workspace', 'person', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"person","id":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 8, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'preferences', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"preferences","id":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","presence":"online","settings":{},"seq":8}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 9, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', '{"kind":"membership","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 10, 'channel:01a2cc93-6ada-74f6-9c43-3f48e435fe75', 'member', '01a2cc93-6ada-74f6-9c43-3f48e435fe75:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"member","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","active":true,"readPosition":0,"seq":10}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 11, 'workspace', 'channel', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', '{"kind":"channel","id":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","participants":null,"seq":11}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 118, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', '{"kind":"membership","id":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":118}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 13, 'channel:01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 'member', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"member","id":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","active":true,"readPosition":0,"seq":13}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 14, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', '{"kind":"membership","id":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 15, 'channel:01a2cc93-6b53-73a3-82b9-a4277ca4ea8b', 'member', '01a2cc93-6b53-73a3-82b9-a4277ca4ea8b:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6b53-73a3-82b9-a4277ca4ea8b","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":0,"seq":15}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 20, 'workspace', 'channel', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', '{"kind":"channel","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","participants":null,"seq":20}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 21, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', '{"kind":"membership","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 22, 'channel:01a2cc93-6b79-76d1-a4da-cffa978f6c90', 'member', '01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":0,"seq":22}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 119, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', '{"kind":"membership","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":119}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 24, 'channel:01a2cc93-6b79-76d1-a4da-cffa978f6c90', 'member', '01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"member","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","active":true,"readPosition":0,"seq":24}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 28, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'follow', '01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb', '{"kind":"follow","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb","channelId":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","messageId":"01a2cc93-6b86-7359-820e-c68d951b31eb","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2cc93-6b8c-70e6-a4e9-4954a2bd4b74","position":2,"number":1},"mentions":[{"messageId":"01a2cc93-6b8c-70e6-a4e9-4954a2bd4b74","position":2,"number":1}],"seq":28}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 29, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'follow', '01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb', '{"kind":"follow","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb","channelId":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","messageId":"01a2cc93-6b86-7359-820e-c68d951b31eb","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 31, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'attention', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', '{"kind":"attention","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2cc93-6b86-7359-820e-c68d951b31eb","position":1,"at":1798728543129}],"seq":31}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 32, 'channel:01a2cc93-6b79-76d1-a4da-cffa978f6c90', 'pin', '01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb', '{"kind":"pin","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb","channelId":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","messageId":"01a2cc93-6b86-7359-820e-c68d951b31eb","position":1,"pinnedBy":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","pinnedAt":1798728543136,"seq":32,"operationId":"6ba23d04-d063-496f-95a4-c7b0a8a1d742"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 33, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'saved', '01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb', '{"kind":"saved","id":"01a2cc93-6b79-76d1-a4da-cffa978f6c90:01a2cc93-6b86-7359-820e-c68d951b31eb","channelId":"01a2cc93-6b79-76d1-a4da-cffa978f6c90","messageId":"01a2cc93-6b86-7359-820e-c68d951b31eb","position":1,"savedAt":1798728543142,"seq":33,"operationId":"0671c18d-d10b-48f2-b089-ad9e1ff0700c"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 34, 'workspace', 'channel', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', '{"kind":"channel","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","participants":null,"seq":34}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 35, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', '{"kind":"membership","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 36, 'channel:01a2cc93-6ba9-75f4-8c07-656408e67b3f', 'member', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":0,"seq":36}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 117, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', '{"kind":"membership","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":117}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 38, 'channel:01a2cc93-6ba9-75f4-8c07-656408e67b3f', 'member', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"member","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","active":true,"readPosition":0,"seq":38}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 114, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'order', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21', '{"kind":"order","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bb2-77ad-9b17-25a03b592f21","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798728543154,"lapsesAt":null,"seq":114}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 41, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'rollCall', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21', '{"kind":"rollCall","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bb2-77ad-9b17-25a03b592f21","position":1,"wording":1,"userIds":["01a2cc93-6b12-7376-8fa5-e9a745b4742e"],"lapsesAt":1801320543154,"seq":41}', NULL, 1801320543154, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 42, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'rollCall', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21', '{"kind":"rollCall","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bb2-77ad-9b17-25a03b592f21","position":1,"wording":1,"userIds":["01a2cc93-6b12-7376-8fa5-e9a745b4742e"],"lapsesAt":1801320543154,"seq":42}', NULL, 1801320543154, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 46, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'order', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d', '{"kind":"order","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bba-719a-a4ba-5362eadc633d","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798728543168,"askedAt":1798728543162,"lapsesAt":1801320543168,"seq":46}', NULL, 1801320543168, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 45, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'rollCall', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d', '{"kind":"rollCall","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bba-719a-a4ba-5362eadc633d","position":2,"wording":1,"userIds":["01a2cc93-6b4b-708c-85dc-a4a4178b554c"],"lapsesAt":1801320543162,"seq":45}', NULL, 1801320543162, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 47, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'answer', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"answer","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bba-719a-a4ba-5362eadc633d","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","wording":1,"state":"acknowledged","at":1798728543168,"arrivedAt":1798728543168,"lapsesAt":1801320543162,"seq":47}', NULL, 1801320543162, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 48, 'channel:01a2cc93-6ba9-75f4-8c07-656408e67b3f', 'tick', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bba-719a-a4ba-5362eadc633d:jovvk7zxa6q4-1","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bba-719a-a4ba-5362eadc633d","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","at":1798728543173,"seq":48,"operationId":"795bbacb-75eb-4c1e-b051-6b8c4cb0049b"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 50, 'channel:01a2cc93-6ba9-75f4-8c07-656408e67b3f', 'pin', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6be9-7723-92ac-8a57e5ffca5b', '{"kind":"pin","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6be9-7723-92ac-8a57e5ffca5b","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6be9-7723-92ac-8a57e5ffca5b","position":3,"pinnedBy":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","pinnedAt":1798728543215,"seq":50,"operationId":"d47c4971-cd2e-44fa-9af3-e407d2997836"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 51, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'holder', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6be9-7723-92ac-8a57e5ffca5b:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"holder","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6be9-7723-92ac-8a57e5ffca5b:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6be9-7723-92ac-8a57e5ffca5b","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","since":1798728543219,"seq":51}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 104, 'workspace', 'person', '233238c4-ec81-58ef-81c5-18b8a5933c80', '{"kind":"removal","of":"person","id":"233238c4-ec81-58ef-81c5-18b8a5933c80","seq":104}', 1798728543316, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 95, 'channel:01a2cc93-6ada-74f6-9c43-3f48e435fe75', 'member', '01a2cc93-6ada-74f6-9c43-3f48e435fe75:233238c4-ec81-58ef-81c5-18b8a5933c80', '{"kind":"member","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75:233238c4-ec81-58ef-81c5-18b8a5933c80","channelId":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","userId":"233238c4-ec81-58ef-81c5-18b8a5933c80","active":false,"readPosition":null,"seq":95}', 1798728543289, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 58, 'workspace', 'person', 'facf5e18-7c7c-5562-96da-eb832a597a7f', '{"kind":"person","id":"facf5e18-7c7c-5562-96da-eb832a597a7f","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":58}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 59, 'user:facf5e18-7c7c-5562-96da-eb832a597a7f', 'preferences', 'facf5e18-7c7c-5562-96da-eb832a597a7f', '{"kind":"preferences","id":"facf5e18-7c7c-5562-96da-eb832a597a7f","presence":"online","settings":{},"seq":59}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 60, 'user:facf5e18-7c7c-5562-96da-eb832a597a7f', 'membership', '01a2cc93-6ada-74f6-9c43-3f48e435fe75', '{"kind":"membership","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":60}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 61, 'channel:01a2cc93-6ada-74f6-9c43-3f48e435fe75', 'member', '01a2cc93-6ada-74f6-9c43-3f48e435fe75:facf5e18-7c7c-5562-96da-eb832a597a7f', '{"kind":"member","id":"01a2cc93-6ada-74f6-9c43-3f48e435fe75:facf5e18-7c7c-5562-96da-eb832a597a7f","channelId":"01a2cc93-6ada-74f6-9c43-3f48e435fe75","userId":"facf5e18-7c7c-5562-96da-eb832a597a7f","active":true,"readPosition":0,"seq":61}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 62, 'workspace', 'channel', '16039689-8293-53bc-b7c1-3c59d2f8972a', '{"kind":"channel","id":"16039689-8293-53bc-b7c1-3c59d2f8972a","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"seq":62}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 101, 'user:facf5e18-7c7c-5562-96da-eb832a597a7f', 'membership', '16039689-8293-53bc-b7c1-3c59d2f8972a', '{"kind":"membership","id":"16039689-8293-53bc-b7c1-3c59d2f8972a","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":101}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 64, 'channel:16039689-8293-53bc-b7c1-3c59d2f8972a', 'member', '16039689-8293-53bc-b7c1-3c59d2f8972a:facf5e18-7c7c-5562-96da-eb832a597a7f', '{"kind":"member","id":"16039689-8293-53bc-b7c1-3c59d2f8972a:facf5e18-7c7c-5562-96da-eb832a597a7f","channelId":"16039689-8293-53bc-b7c1-3c59d2f8972a","userId":"facf5e18-7c7c-5562-96da-eb832a597a7f","active":true,"readPosition":0,"seq":64}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 96, 'channel:16039689-8293-53bc-b7c1-3c59d2f8972a', 'member', '16039689-8293-53bc-b7c1-3c59d2f8972a:233238c4-ec81-58ef-81c5-18b8a5933c80', '{"kind":"member","id":"16039689-8293-53bc-b7c1-3c59d2f8972a:233238c4-ec81-58ef-81c5-18b8a5933c80","channelId":"16039689-8293-53bc-b7c1-3c59d2f8972a","userId":"233238c4-ec81-58ef-81c5-18b8a5933c80","active":false,"readPosition":null,"seq":96}', 1798728543311, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 102, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', '16039689-8293-53bc-b7c1-3c59d2f8972a', '{"kind":"membership","id":"16039689-8293-53bc-b7c1-3c59d2f8972a","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":102}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 68, 'channel:16039689-8293-53bc-b7c1-3c59d2f8972a', 'member', '16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"16039689-8293-53bc-b7c1-3c59d2f8972a","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":0,"seq":68}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 83, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', 'dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699', '{"kind":"membership","id":"dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","seq":83}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 80, 'channel:dm-1d416508-58ad-5c78-a371-ba88424cc9e6', 'channel', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', '{"kind":"channel","id":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","name":"","topic":"","private":true,"general":false,"archived":false,"createdBy":null,"participants":["01a2cc93-6b12-7376-8fa5-e9a745b4742e","01a2cc93-6b4b-708c-85dc-a4a4178b554c"],"seq":80}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 93, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', '{"kind":"membership","id":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"seq":93}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 90, 'channel:dm-1d416508-58ad-5c78-a371-ba88424cc9e6', 'member', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":1,"seq":90}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 121, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6', '{"kind":"membership","id":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":1,"seq":121}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 92, 'channel:dm-1d416508-58ad-5c78-a371-ba88424cc9e6', 'member', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"member","id":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","active":true,"readPosition":1,"seq":92}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 87, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', 'dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699', '{"kind":"membership","id":"dm-01727872-a5cd-56ad-ba5d-e6a22f4d6699","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-1d416508-58ad-5c78-a371-ba88424cc9e6","seq":87}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 103, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'membership', '16039689-8293-53bc-b7c1-3c59d2f8972a', '{"kind":"membership","id":"16039689-8293-53bc-b7c1-3c59d2f8972a","active":true,"generation":2,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":103}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 100, 'channel:16039689-8293-53bc-b7c1-3c59d2f8972a', 'member', '16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6b4b-708c-85dc-a4a4178b554c', '{"kind":"member","id":"16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6b4b-708c-85dc-a4a4178b554c","channelId":"16039689-8293-53bc-b7c1-3c59d2f8972a","userId":"01a2cc93-6b4b-708c-85dc-a4a4178b554c","active":true,"readPosition":2,"seq":100}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 105, 'workspace', 'person', '01a2cc93-6c65-7274-b222-4af2e5068ec3', '{"kind":"person","id":"01a2cc93-6c65-7274-b222-4af2e5068ec3","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":105}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 106, 'user:01a2cc93-6c65-7274-b222-4af2e5068ec3', 'preferences', '01a2cc93-6c65-7274-b222-4af2e5068ec3', '{"kind":"preferences","id":"01a2cc93-6c65-7274-b222-4af2e5068ec3","presence":"online","settings":{},"seq":106}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 120, 'user:01a2cc93-6c65-7274-b222-4af2e5068ec3', 'membership', '16039689-8293-53bc-b7c1-3c59d2f8972a', '{"kind":"membership","id":"16039689-8293-53bc-b7c1-3c59d2f8972a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":120}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 108, 'channel:16039689-8293-53bc-b7c1-3c59d2f8972a', 'member', '16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6c65-7274-b222-4af2e5068ec3', '{"kind":"member","id":"16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6c65-7274-b222-4af2e5068ec3","channelId":"16039689-8293-53bc-b7c1-3c59d2f8972a","userId":"01a2cc93-6c65-7274-b222-4af2e5068ec3","active":true,"readPosition":null,"seq":108}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 110, 'workspace', 'person', '01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', '{"kind":"person","id":"01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":110}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 111, 'user:01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', 'preferences', '01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', '{"kind":"preferences","id":"01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f","presence":"online","settings":{},"seq":111}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 112, 'user:01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', 'membership', '16039689-8293-53bc-b7c1-3c59d2f8972a', '{"kind":"membership","id":"16039689-8293-53bc-b7c1-3c59d2f8972a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":112}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 113, 'channel:16039689-8293-53bc-b7c1-3c59d2f8972a', 'member', '16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', '{"kind":"member","id":"16039689-8293-53bc-b7c1-3c59d2f8972a:01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f","channelId":"16039689-8293-53bc-b7c1-3c59d2f8972a","userId":"01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f","active":true,"readPosition":null,"seq":113}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 115, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'answer', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"answer","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bb2-77ad-9b17-25a03b592f21","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","wording":1,"state":"onDevice","at":1798728543479,"arrivedAt":1798728543491,"lapsesAt":1801320543154,"seq":115}', NULL, 1801320543154, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 116, 'user:01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'answer', '01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"answer","id":"01a2cc93-6ba9-75f4-8c07-656408e67b3f:01a2cc93-6bb2-77ad-9b17-25a03b592f21:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6ba9-75f4-8c07-656408e67b3f","messageId":"01a2cc93-6bb2-77ad-9b17-25a03b592f21","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","wording":1,"state":"onDevice","at":1798728543479,"arrivedAt":1798728543491,"lapsesAt":1801320543154,"seq":116}', NULL, 1801320543154, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 129, 'workspace', 'channel', '01a2cc93-6f1b-7575-bce8-4d6e0ba630e4', '{"kind":"channel","id":"01a2cc93-6f1b-7575-bce8-4d6e0ba630e4","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","participants":null,"seq":129,"operationId":"1f475217-91bf-4551-958e-83d369f0a021"}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 126, 'user:01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'membership', '01a2cc93-6f1b-7575-bce8-4d6e0ba630e4', '{"kind":"membership","id":"01a2cc93-6f1b-7575-bce8-4d6e0ba630e4","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":126}', NULL, NULL, NULL, NULL);
insert into changes values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 127, 'channel:01a2cc93-6f1b-7575-bce8-4d6e0ba630e4', 'member', '01a2cc93-6f1b-7575-bce8-4d6e0ba630e4:01a2cc93-6b12-7376-8fa5-e9a745b4742e', '{"kind":"member","id":"01a2cc93-6f1b-7575-bce8-4d6e0ba630e4:01a2cc93-6b12-7376-8fa5-e9a745b4742e","channelId":"01a2cc93-6f1b-7575-bce8-4d6e0ba630e4","userId":"01a2cc93-6b12-7376-8fa5-e9a745b4742e","active":true,"readPosition":0,"seq":127}', NULL, NULL, NULL, NULL);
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
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6ceb-7004-95e3-3e4f4d641e1e', 'APPLIED', 116, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6d39-7004-95e3-5830bd80c9dd', 'APPLIED', 122, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6d4f-7004-95e3-687026a918f9', 'APPLIED', 123, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6d50-7004-95e3-720b14b8993f', 'APPLIED', 124, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6f4e-7004-95e3-7dff247b16d5', 'REFUSED', 129, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6f5a-7004-95e3-87b388a04520', 'APPLIED', 130, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '0671c18d-d10b-48f2-b089-ad9e1ff0700c', 'APPLIED', 33, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '1f475217-91bf-4551-958e-83d369f0a021', 'APPLIED', 129, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '6ba23d04-d063-496f-95a4-c7b0a8a1d742', 'APPLIED', 32, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'd47c4971-cd2e-44fa-9af3-e407d2997836', 'APPLIED', 50, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '51fee50c-7ece-4a93-8a75-64a8ed55b8ba', 'APPLIED', 51, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '563274f8-2a3a-4978-84bc-a18a029953e8', 'APPLIED', 19, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '6c55748e-ae31-4f40-b98d-26f00da2a33e', 'APPLIED', 18, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '795bbacb-75eb-4c1e-b051-6b8c4cb0049b', 'APPLIED', 48, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '9e835980-5764-469f-a888-3679aa7b1f15', 'APPLIED', 18, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'cce0c68e-9a28-46f8-ba44-5a9619fd9f4f', 'APPLIED', 18, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'e0c77063-28e8-40a7-ae16-2e00ecff4849', 'APPLIED', 133, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'f0ea8265-676f-4b4d-8056-62cc9c317edb', 'APPLIED', 47, NULL);
insert into operations values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'f481e169-e9e4-43a1-b685-fba48632c1d0', 'APPLIED', 133, NULL);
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
insert into follows values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b86-7359-820e-c68d951b31eb', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2cc93-6b8c-70e6-a4e9-4954a2bd4b74","position":2,"number":1},"mentions":[{"messageId":"01a2cc93-6b8c-70e6-a4e9-4954a2bd4b74","position":2,"number":1}]}');
insert into follows values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b86-7359-820e-c68d951b31eb', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '01a2cc93-6b79-76d1-a4da-cffa978f6c90', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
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
insert into wordings values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6bb2-77ad-9b17-25a03b592f21', 1, '01a2cc93-6ba9-75f4-8c07-656408e67b3f', 1, NULL, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 1, 1, 1798728543154, 1798728543154, 3, NULL);
insert into wordings values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6bba-719a-a4ba-5362eadc633d', 1, '01a2cc93-6ba9-75f4-8c07-656408e67b3f', 2, NULL, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1, 0, 1798728543162, 1798728543162, 0, NULL);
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
insert into answers values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6bb2-77ad-9b17-25a03b592f21', 1, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 'onDevice', 1798728543479, 1798728543491, 0);
insert into answers values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6bba-719a-a4ba-5362eadc633d', 1, '01a2cc93-6b4b-708c-85dc-a4a4178b554c', 'acknowledged', 1798728543168, 1798728543168, 0);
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
insert into holdings values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6be9-7723-92ac-8a57e5ffca5b', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', '43fa345d-482b-44d8-99cc-780ee2b9cc50', '01a2cc93-6b4e-74f5-9568-31b284a206fd', '01a2cc93-6ba9-75f4-8c07-656408e67b3f', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1798728543219);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
CREATE TABLE merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  );
insert into merges values ('233238c4-ec81-58ef-81c5-18b8a5933c80', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6b4b-708c-85dc-a4a4178b554c', NULL);
CREATE INDEX channels_being_imported on channels (importing_until) where importing_until is not null;
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null and imported = 0;
CREATE TABLE import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  );
insert into import_people values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'slack:Sample twin', '01a2cc93-6b4b-708c-85dc-a4a4178b554c');
insert into import_people values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'slack:Sample absentee', 'facf5e18-7c7c-5562-96da-eb832a597a7f');
insert into import_people values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'slack:owner', '01a2cc93-6b12-7376-8fa5-e9a745b4742e');
CREATE TABLE import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  );
insert into import_channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'slack:sample-history', '16039689-8293-53bc-b7c1-3c59d2f8972a');
insert into import_channels values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'slack:direct', 'dm-1d416508-58ad-5c78-a371-ba88424cc9e6');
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
insert into workspace_pictures values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', 'data:image/png;base64,AAAA');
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
insert into incoming_webhooks values ('01a2cc93-6ad8-70e9-a2a0-124accd83158', '01a2cc93-6c64-7216-b6b9-9d69c2c3d9d7', '16039689-8293-53bc-b7c1-3c59d2f8972a', '01a2cc93-6c65-7274-b222-4af2e5068ec3', '107294b65cb4cf899a0f2e491eadf1cf9881f48dd1d23738e699e5a67b9cd529', '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1798728543332, 1798728543346);
CREATE TABLE bots (
    user_id text primary key references users (id),
    workspace_id text not null,
    created_at bigint not null
  );
insert into bots values ('01a2cc93-6c79-74d3-8a0a-99b3e1a0e50f', '01a2cc93-6ad8-70e9-a2a0-124accd83158', 1798728543352);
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
insert into outgoing_webhooks values ('01a2cc93-6c84-711d-a1e3-a264ba387b5a', '01a2cc93-6ad8-70e9-a2a0-124accd83158', '16039689-8293-53bc-b7c1-3c59d2f8972a', 'https://receiver.example/sample', 'whsec_W7VBL65Fem8fFFi231JKNXwubmJWHcPuBM3VKdHx0f8=', 0, '01a2cc93-6b12-7376-8fa5-e9a745b4742e', 1798728543369, 'ACTIVE', 3, 0, NULL, NULL, NULL, NULL);
