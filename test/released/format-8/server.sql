-- Sample data, as format 8 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-31T11:41:50.732Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-31T11:41:50.734Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-31T11:41:50.736Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-31T11:41:50.737Z');
insert into kysely_migration values ('0005-message-content', '2026-12-31T11:41:50.738Z');
insert into kysely_migration values ('0006-threads', '2026-12-31T11:41:50.740Z');
insert into kysely_migration values ('0007-field-work', '2026-12-31T11:41:50.744Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2cbe8-078a-773c-929d-2434550f3997', 67, 'uv4xPF9jNw48d45O', 0, 1798717310860);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'dci55kxziKDMs63J', 1798717310860);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'YYyCvOTj0LNJtmNj', 1798717310866);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'fSCXhoX-uTumQsZ7', 1798717310916);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'acCLAM5rrX0aOtNV', 1798717310957);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'G5UrTRD7-wBJARRU', 1798717310968);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'Vl2O_iQGp2TnEWYA', 1798717310977);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'guk9jguaYTLp0d8n', 1798717310990);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'NKdwDtRueuSy39yX', 1798717311003);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'duHjj5P8SIQ2NQhB', 1798717311010);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', '1W2faevLvoddgbYw', 1798717311017);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'C0cTi6c9gI_fk2Oq', 1798717311026);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'NFYgQjR0ztpg1A-G', 1798717311034);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'hCMBZIwmkY67jfgd', 1798717311050);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'Ei6xo37tVPPY8iyX', 1798717311058);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'G9U1EOLim8-io2ot', 1798717311066);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'Mi1f9vcO4UPJ50Sh', 1798717311071);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'ELxGBbkqQ956pr8y', 1798717311076);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', '4nLNO5EAB6y3kg40', 1798717311087);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', '3mm0bPoe2NefzEf3', 1798717311097);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'MQq-iMOAsKlJ9NVs', 1798717311104);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'HE9-vwYJVJRVfG_-', 1798717311111);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', '1p7czicEy4XXvcUJ', 1798717311152);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', '2tNcR8VYDv1GiOAZ', 1798717311160);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'DFRTMWUtiThlnSze', 1798717311165);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'i27H5DhkU5mSfoH6', 1798717311293);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'oacuEhH1ML5thgic', 1798717311339);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'VYfm2WKIuLRmr4mj', 1798717311376);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'F4MfdnJznq25iIqB', 1798717311414);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'LB4SadAUwYQt33WN', 1798717311458);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'ccda9-1Aqa1a9Yqs', 1798717311483);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'l-h0I6jcntfLQFMe', 1798717311511);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'STp_s-zuhFy81FGD', 1798717311543);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', '4HcmUYjqrtv7RAOY', 1798717313554);
insert into commits values ('01a2cbe8-078a-773c-929d-2434550f3997', 'uv4xPF9jNw48d45O', 1798717313580);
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
insert into users values ('01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-078a-773c-929d-2434550f3997', 'owner@example.org', 'Owner', 'scrypt$64$8$1$vrIFXMarqQIc9XODKcjUDw==$zClEVf04mckk9KGRm4Hy+CBo/LBeBz500Gei8TxtIqs=', 'owner', 'online', 1798717313580, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2cbe8-08d3-7004-bd70-2d8802e0da69":9},"changedAt":1798717311552,"changedOn":"Sample device"}}', NULL);
insert into users values ('01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '01a2cbe8-078a-773c-929d-2434550f3997', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$Uk1o0wkVEdd8jN2z4r4w1A==$JSsiMmhg9ZqymA+Mpmnsd/zqJ9rvccabHM74oNxc9RU=', 'member', 'online', NULL, 1, NULL, '{}', NULL);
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
insert into sessions values ('01a2cbe8-07cc-75aa-8048-5693d5d25cc2', '62c8e8d660ac17dd621fad56fbc7b1d38c28d969895f9b4c845cf59b3828e18a', '01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'device', 'Sample device', 1798717311203, 0);
insert into sessions values ('01a2cbe8-07f1-75f2-9b70-519705815669', '658a31d05e74f821c7d727009807f01c8061b9c1b12e0c7bfd76b5474611801a', '01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'device', NULL, 1798717310961, 0);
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
insert into secrets values ('vapid', '{"publicKey":"BGnSBBpZoruKw6cnyXOzBMMfnNWdKANjYvFDatEdD_T5e0Al7_juzsHGfvqu8bVhlxlHY1SdfYJpblQrtANC2Ts","privateKey":"QZGDtt9A7KKDvqoWPZV3f22PYrmb72M4VzQY9BrIIwU"}');
insert into secrets values ('clock', '{"reading":1798717310869,"trusted":1798717310869,"latest":1798717310869}');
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
    last_position integer not null, name_key text not null default '', rules text,
    primary key (workspace_id, id)
  );
insert into channels values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-078c-71b0-becb-bba3efb378e4', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL);
insert into channels values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07f7-758e-a379-64ee6f92c713', 'sample-deck', 0, 0, '', 0, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', NULL, 4, 'sample-deck', NULL);
insert into channels values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', 'sample-yard', 0, 0, '', 0, '01a2cbe8-07c5-7390-9a88-61f4341d2419', NULL, 2, 'sample-yard', NULL);
insert into channels values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-085f-7481-a606-2856ddb4653c', 'sample-site', 0, 0, '', 0, '01a2cbe8-07c5-7390-9a88-61f4341d2419', NULL, 3, 'sample-site', NULL);
insert into channels values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a', 'sample-archive', 0, 0, '', 1, '01a2cbe8-07c5-7390-9a88-61f4341d2419', NULL, 0, 'sample-archive', NULL);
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
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-078c-71b0-becb-bba3efb378e4', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-078c-71b0-becb-bba3efb378e4', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07f7-758e-a379-64ee6f92c713', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 1, 1, 0, 0, 0, 4, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07f7-758e-a379-64ee6f92c713', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1, 1, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1, 1, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 1, 1, 0, 0, 0, 2, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-085f-7481-a606-2856ddb4653c', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1, 1, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-085f-7481-a606-2856ddb4653c', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 1, 1, 0, 0, 0, 1, 0, 0);
insert into memberships values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1, 1, 0, 0, 0, 0, 0, 0);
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
    seq bigint not null, operation_id text, content text, thread_id text, reply_number integer, also_in_channel integer not null default 0, thread text, mentions text, announced text, needs_acknowledgement integer not null default 0, urgent integer not null default 0, wording integer, reminded_at bigint, ticks text, document_id text, revision_number integer, replaced_by text,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '500c7914-1747-45c2-9d22-c91a5b2d4f6d', '01a2cbe8-07f7-758e-a379-64ee6f92c713', 1, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717310990, 1798717310990, NULL, NULL, 0, 16, '37309a1c-27ba-4b3c-846a-6b842d68394c', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '79436bc1-480f-4b6c-92f2-f5cc8ec30523', '01a2cbe8-07f7-758e-a379-64ee6f92c713', 2, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717310990, 1798717310990, NULL, NULL, 0, 17, '14abd219-19cb-4296-819a-a2e492ee738e', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', 'c7861255-d4dc-4da1-b2d1-feb6bb04e72b', '01a2cbe8-07f7-758e-a379-64ee6f92c713', 3, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717310990, 1798717310990, NULL, NULL, 0, 18, '21f12f74-f026-4934-856d-d647595dce52', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', 'f6e19b26-0f78-4368-84c2-1c3519b36872', '01a2cbe8-07f7-758e-a379-64ee6f92c713', 4, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717311003, 1798717311003, NULL, NULL, 0, 19, '47714dc4-df31-4d05-a7bf-647f3ff87da4', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0831-7060-a12f-36d7757d8165', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', 1, '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740"}]', '[]', NULL, NULL, '{}', 1798717311026, 1798717311026, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798717311034,"userIds":["01a2cbe8-07ee-76a0-8be3-bc7f308d8740"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0839-775a-b2b0-f4e7588361f0', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', 2, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'Sample reply for @Owner', '01a2cbe8-0831-7060-a12f-36d7757d8165', 1, '[]', '[]', NULL, NULL, '{}', 1798717311034, 1798717311034, NULL, NULL, 0, 26, NULL, NULL, '01a2cbe8-0831-7060-a12f-36d7757d8165', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2cbe8-07c5-7390-9a88-61f4341d2419"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-086f-74a8-aaf1-1b9ad99e6482', '01a2cbe8-085f-7481-a606-2856ddb4653c', 1, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717311087, 1798717311087, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0879-76d9-aa9b-d13ca15eddaa', '01a2cbe8-085f-7481-a606-2856ddb4653c', 2, '01a2cbe8-07c5-7390-9a88-61f4341d2419', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717311097, 1798717311097, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","at":1798717311111,"seq":48}}', NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-08b0-7307-8ff0-63121a627fb0', '01a2cbe8-085f-7481-a606-2856ddb4653c', 3, '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2cbe8-0893-7098-aece-d99d2895cb75","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798717311152, 1798717311152, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0985-7004-bd70-435a10d2d974', '01a2cbe8-078c-71b0-becb-bba3efb378e4', 1, '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798717311372, 1798717311376, NULL, NULL, 0, 58, '01a2cbe8-0986-7004-bd70-45651fcc8a4f', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-09ab-7004-bd70-5136c79a4119', '01a2cbe8-078c-71b0-becb-bba3efb378e4', 2, '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2cbe8-09a8-7004-bd70-4d2155036ae5","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798717311409, 1798717311414, NULL, NULL, 0, 60, '01a2cbe8-09ac-7004-bd70-5f9dff59f725', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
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
insert into files values ('01a2cbe8-0893-7098-aece-d99d2895cb75', '01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2cbe8-08b0-7307-8ff0-63121a627fb0', 1798717311140);
insert into files values ('01a2cbe8-09a8-7004-bd70-4d2155036ae5', '01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmNiZTgtMDlhOC03MDA0LWJkNzAtNGQyMTU1MDM2YWU1,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2cbe8-09ab-7004-bd70-5136c79a4119', 1798717311444);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, 1798718210912);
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
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 1, 'workspace', 'channel', '01a2cbe8-078c-71b0-becb-bba3efb378e4', '{"kind":"channel","id":"01a2cbe8-078c-71b0-becb-bba3efb378e4","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 2, 'workspace', 'workspace', '01a2cbe8-078a-773c-929d-2434550f3997', '{"kind":"workspace","id":"01a2cbe8-078a-773c-929d-2434550f3997","maxFileBytes":2147483648,"pushKey":"BGnSBBpZoruKw6cnyXOzBMMfnNWdKANjYvFDatEdD_T5e0Al7_juzsHGfvqu8bVhlxlHY1SdfYJpblQrtANC2Ts","seq":2}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 67, 'workspace', 'person', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"person","id":"01a2cbe8-07c5-7390-9a88-61f4341d2419","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798717313580,"seq":67}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 66, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'preferences', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"preferences","id":"01a2cbe8-07c5-7390-9a88-61f4341d2419","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2cbe8-08d3-7004-bd70-2d8802e0da69":9}}},"seq":66,"operationId":"01a2cbe8-0a3b-7004-bd70-73e3103d71f7"}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 5, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'membership', '01a2cbe8-078c-71b0-becb-bba3efb378e4', '{"kind":"membership","id":"01a2cbe8-078c-71b0-becb-bba3efb378e4","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 6, 'channel:01a2cbe8-078c-71b0-becb-bba3efb378e4', 'member', '01a2cbe8-078c-71b0-becb-bba3efb378e4:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"member","id":"01a2cbe8-078c-71b0-becb-bba3efb378e4:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-078c-71b0-becb-bba3efb378e4","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","active":true,"readPosition":0,"seq":6}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 7, 'workspace', 'person', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"person","id":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 8, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'preferences', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"preferences","id":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","presence":"online","settings":{},"seq":8}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 9, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'membership', '01a2cbe8-078c-71b0-becb-bba3efb378e4', '{"kind":"membership","id":"01a2cbe8-078c-71b0-becb-bba3efb378e4","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 10, 'channel:01a2cbe8-078c-71b0-becb-bba3efb378e4', 'member', '01a2cbe8-078c-71b0-becb-bba3efb378e4:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"member","id":"01a2cbe8-078c-71b0-becb-bba3efb378e4:01a2cbe8-07ee-76a0-8be3-bc7f308d8740","channelId":"01a2cbe8-078c-71b0-becb-bba3efb378e4","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","active":true,"readPosition":0,"seq":10}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 11, 'workspace', 'channel', '01a2cbe8-07f7-758e-a379-64ee6f92c713', '{"kind":"channel","id":"01a2cbe8-07f7-758e-a379-64ee6f92c713","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","participants":null,"seq":11}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 56, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'membership', '01a2cbe8-07f7-758e-a379-64ee6f92c713', '{"kind":"membership","id":"01a2cbe8-07f7-758e-a379-64ee6f92c713","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":56}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 13, 'channel:01a2cbe8-07f7-758e-a379-64ee6f92c713', 'member', '01a2cbe8-07f7-758e-a379-64ee6f92c713:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"member","id":"01a2cbe8-07f7-758e-a379-64ee6f92c713:01a2cbe8-07ee-76a0-8be3-bc7f308d8740","channelId":"01a2cbe8-07f7-758e-a379-64ee6f92c713","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","active":true,"readPosition":0,"seq":13}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 14, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'membership', '01a2cbe8-07f7-758e-a379-64ee6f92c713', '{"kind":"membership","id":"01a2cbe8-07f7-758e-a379-64ee6f92c713","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 15, 'channel:01a2cbe8-07f7-758e-a379-64ee6f92c713', 'member', '01a2cbe8-07f7-758e-a379-64ee6f92c713:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"member","id":"01a2cbe8-07f7-758e-a379-64ee6f92c713:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-07f7-758e-a379-64ee6f92c713","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","active":true,"readPosition":0,"seq":15}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 20, 'workspace', 'channel', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', '{"kind":"channel","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cbe8-07c5-7390-9a88-61f4341d2419","participants":null,"seq":20}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 21, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'membership', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', '{"kind":"membership","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 22, 'channel:01a2cbe8-0821-765b-a9a8-7cb6535117c9', 'member', '01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"member","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","active":true,"readPosition":0,"seq":22}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 57, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'membership', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', '{"kind":"membership","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":57}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 24, 'channel:01a2cbe8-0821-765b-a9a8-7cb6535117c9', 'member', '01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"member","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-07ee-76a0-8be3-bc7f308d8740","channelId":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","active":true,"readPosition":0,"seq":24}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 28, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'follow', '01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165', '{"kind":"follow","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165","channelId":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","messageId":"01a2cbe8-0831-7060-a12f-36d7757d8165","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2cbe8-0839-775a-b2b0-f4e7588361f0","position":2,"number":1},"mentions":[{"messageId":"01a2cbe8-0839-775a-b2b0-f4e7588361f0","position":2,"number":1}],"seq":28}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 29, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'follow', '01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165', '{"kind":"follow","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165","channelId":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","messageId":"01a2cbe8-0831-7060-a12f-36d7757d8165","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 31, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'attention', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', '{"kind":"attention","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2cbe8-0831-7060-a12f-36d7757d8165","position":1,"at":1798717311050}],"seq":31}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 32, 'channel:01a2cbe8-0821-765b-a9a8-7cb6535117c9', 'pin', '01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165', '{"kind":"pin","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165","channelId":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","messageId":"01a2cbe8-0831-7060-a12f-36d7757d8165","position":1,"pinnedBy":"01a2cbe8-07c5-7390-9a88-61f4341d2419","pinnedAt":1798717311058,"seq":32,"operationId":"b5baeba6-f484-4eda-9dba-8703c908eca7"}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 33, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'saved', '01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165', '{"kind":"saved","id":"01a2cbe8-0821-765b-a9a8-7cb6535117c9:01a2cbe8-0831-7060-a12f-36d7757d8165","channelId":"01a2cbe8-0821-765b-a9a8-7cb6535117c9","messageId":"01a2cbe8-0831-7060-a12f-36d7757d8165","position":1,"savedAt":1798717311066,"seq":33,"operationId":"1f3fde53-dba6-470a-b24d-3579be9b6b1c"}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 34, 'workspace', 'channel', '01a2cbe8-085f-7481-a606-2856ddb4653c', '{"kind":"channel","id":"01a2cbe8-085f-7481-a606-2856ddb4653c","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cbe8-07c5-7390-9a88-61f4341d2419","participants":null,"seq":34}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 35, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'membership', '01a2cbe8-085f-7481-a606-2856ddb4653c', '{"kind":"membership","id":"01a2cbe8-085f-7481-a606-2856ddb4653c","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 36, 'channel:01a2cbe8-085f-7481-a606-2856ddb4653c', 'member', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"member","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","active":true,"readPosition":0,"seq":36}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 55, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'membership', '01a2cbe8-085f-7481-a606-2856ddb4653c', '{"kind":"membership","id":"01a2cbe8-085f-7481-a606-2856ddb4653c","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":55}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 38, 'channel:01a2cbe8-085f-7481-a606-2856ddb4653c', 'member', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"member","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-07ee-76a0-8be3-bc7f308d8740","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","active":true,"readPosition":0,"seq":38}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 52, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'order', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482', '{"kind":"order","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798717311087,"lapsesAt":null,"seq":52}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 41, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'rollCall', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482', '{"kind":"rollCall","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","position":1,"wording":1,"userIds":["01a2cbe8-07c5-7390-9a88-61f4341d2419"],"lapsesAt":1801309311087,"seq":41}', NULL, 1801309311087);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 42, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'rollCall', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482', '{"kind":"rollCall","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","position":1,"wording":1,"userIds":["01a2cbe8-07c5-7390-9a88-61f4341d2419"],"lapsesAt":1801309311087,"seq":42}', NULL, 1801309311087);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 46, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'order', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa', '{"kind":"order","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-0879-76d9-aa9b-d13ca15eddaa","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798717311104,"askedAt":1798717311097,"lapsesAt":1801309311104,"seq":46}', NULL, 1801309311104);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 45, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'rollCall', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa', '{"kind":"rollCall","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-0879-76d9-aa9b-d13ca15eddaa","position":2,"wording":1,"userIds":["01a2cbe8-07ee-76a0-8be3-bc7f308d8740"],"lapsesAt":1801309311097,"seq":45}', NULL, 1801309311097);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 47, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'answer', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"answer","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa:01a2cbe8-07ee-76a0-8be3-bc7f308d8740","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-0879-76d9-aa9b-d13ca15eddaa","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","wording":1,"state":"acknowledged","at":1798717311104,"arrivedAt":1798717311104,"lapsesAt":1801309311097,"seq":47}', NULL, 1801309311097);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 48, 'channel:01a2cbe8-085f-7481-a606-2856ddb4653c', 'tick', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-0879-76d9-aa9b-d13ca15eddaa:jovvk7zxa6q4-1","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-0879-76d9-aa9b-d13ca15eddaa","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","at":1798717311111,"seq":48,"operationId":"f6b9c2d3-a76a-427e-8e0a-d7e3f4306277"}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 50, 'channel:01a2cbe8-085f-7481-a606-2856ddb4653c', 'pin', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-08b0-7307-8ff0-63121a627fb0', '{"kind":"pin","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-08b0-7307-8ff0-63121a627fb0","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-08b0-7307-8ff0-63121a627fb0","position":3,"pinnedBy":"01a2cbe8-07c5-7390-9a88-61f4341d2419","pinnedAt":1798717311160,"seq":50,"operationId":"c7c0a933-68b4-48b5-a5a2-ceefdc0f4db6"}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 51, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'holder', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-08b0-7307-8ff0-63121a627fb0:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '{"kind":"holder","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-08b0-7307-8ff0-63121a627fb0:01a2cbe8-07ee-76a0-8be3-bc7f308d8740","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-08b0-7307-8ff0-63121a627fb0","userId":"01a2cbe8-07ee-76a0-8be3-bc7f308d8740","since":1798717311164,"seq":51}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 53, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'answer', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"answer","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","wording":1,"state":"onDevice","at":1798717311286,"arrivedAt":1798717311293,"lapsesAt":1801309311087,"seq":53}', NULL, 1801309311087);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 54, 'user:01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'answer', '01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"answer","id":"01a2cbe8-085f-7481-a606-2856ddb4653c:01a2cbe8-086f-74a8-aaf1-1b9ad99e6482:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-085f-7481-a606-2856ddb4653c","messageId":"01a2cbe8-086f-74a8-aaf1-1b9ad99e6482","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","wording":1,"state":"onDevice","at":1798717311286,"arrivedAt":1798717311293,"lapsesAt":1801309311087,"seq":54}', NULL, 1801309311087);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 65, 'workspace', 'channel', '01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a', '{"kind":"channel","id":"01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2cbe8-07c5-7390-9a88-61f4341d2419","participants":null,"seq":65,"operationId":"10e4dde9-7f81-405a-a0b9-66fb2677ba47"}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 62, 'user:01a2cbe8-07c5-7390-9a88-61f4341d2419', 'membership', '01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a', '{"kind":"membership","id":"01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":62}', NULL, NULL);
insert into changes values ('01a2cbe8-078a-773c-929d-2434550f3997', 63, 'channel:01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a', 'member', '01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a:01a2cbe8-07c5-7390-9a88-61f4341d2419', '{"kind":"member","id":"01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a:01a2cbe8-07c5-7390-9a88-61f4341d2419","channelId":"01a2cbe8-09fa-767e-8a7b-4132ecd5ff2a","userId":"01a2cbe8-07c5-7390-9a88-61f4341d2419","active":true,"readPosition":0,"seq":63}', NULL, NULL);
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
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-0931-7004-bd70-30105ef2bedb', 'APPLIED', 54, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-0986-7004-bd70-45651fcc8a4f', 'APPLIED', 58, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-09ac-7004-bd70-542e14097150', 'APPLIED', 59, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-09ac-7004-bd70-5f9dff59f725', 'APPLIED', 60, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-0a32-7004-bd70-6a59159d3227', 'REFUSED', 65, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-0a3b-7004-bd70-73e3103d71f7', 'APPLIED', 66, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '10e4dde9-7f81-405a-a0b9-66fb2677ba47', 'APPLIED', 65, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '1f3fde53-dba6-470a-b24d-3579be9b6b1c', 'APPLIED', 33, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'b5baeba6-f484-4eda-9dba-8703c908eca7', 'APPLIED', 32, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'c7c0a933-68b4-48b5-a5a2-ceefdc0f4db6', 'APPLIED', 50, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '14abd219-19cb-4296-819a-a2e492ee738e', 'APPLIED', 18, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '21f12f74-f026-4934-856d-d647595dce52', 'APPLIED', 18, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '37309a1c-27ba-4b3c-846a-6b842d68394c', 'APPLIED', 18, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '47714dc4-df31-4d05-a7bf-647f3ff87da4', 'APPLIED', 19, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '9cdc3e4c-7154-4a1b-82cc-1622d033afab', 'APPLIED', 51, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'd65e21c7-f833-4aad-857d-56ff1cf95c2e', 'APPLIED', 47, NULL);
insert into operations values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'f6b9c2d3-a76a-427e-8e0a-d7e3f4306277', 'APPLIED', 48, NULL);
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
insert into follows values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0831-7060-a12f-36d7757d8165', '01a2cbe8-07c5-7390-9a88-61f4341d2419', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2cbe8-0839-775a-b2b0-f4e7588361f0","position":2,"number":1},"mentions":[{"messageId":"01a2cbe8-0839-775a-b2b0-f4e7588361f0","position":2,"number":1}]}');
insert into follows values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0831-7060-a12f-36d7757d8165', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '01a2cbe8-0821-765b-a9a8-7cb6535117c9', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
CREATE INDEX follows_by_member on follows (user_id, channel_id);
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null;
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
insert into wordings values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-086f-74a8-aaf1-1b9ad99e6482', 1, '01a2cbe8-085f-7481-a606-2856ddb4653c', 1, NULL, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 1, 1, 1798717311087, 1798717311087, 3, NULL);
insert into wordings values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0879-76d9-aa9b-d13ca15eddaa', 1, '01a2cbe8-085f-7481-a606-2856ddb4653c', 2, NULL, '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1, 0, 1798717311097, 1798717311097, 0, NULL);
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
insert into answers values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-086f-74a8-aaf1-1b9ad99e6482', 1, '01a2cbe8-07c5-7390-9a88-61f4341d2419', 'onDevice', 1798717311286, 1798717311293, 0);
insert into answers values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-0879-76d9-aa9b-d13ca15eddaa', 1, '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', 'acknowledged', 1798717311104, 1798717311104, 0);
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
insert into holdings values ('01a2cbe8-078a-773c-929d-2434550f3997', '01a2cbe8-08b0-7307-8ff0-63121a627fb0', '01a2cbe8-07ee-76a0-8be3-bc7f308d8740', '23936c93-e298-4957-a51e-f124e23aa0fe', '01a2cbe8-07f1-75f2-9b70-519705815669', '01a2cbe8-085f-7481-a606-2856ddb4653c', '01a2cbe8-07c5-7390-9a88-61f4341d2419', 1798717311164);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
