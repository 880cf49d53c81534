-- Sample data, as format 8 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-31T11:13:11.056Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-31T11:13:11.058Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-31T11:13:11.060Z');
insert into kysely_migration values ('0004-folded-again', '2026-12-31T11:13:11.061Z');
insert into kysely_migration values ('0005-message-content', '2026-12-31T11:13:11.067Z');
insert into kysely_migration values ('0006-threads', '2026-12-31T11:13:11.069Z');
insert into kysely_migration values ('0007-field-work', '2026-12-31T11:13:11.077Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 67, 'g6aTHUXW_VAOkrlE', 0, 1798715591349);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'NOC6YZduT7UNL1rN', 1798715591349);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'LZyvIs2toTZ1IHd-', 1798715591367);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'TTzIxYih5aTW48_i', 1798715591492);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'ISliI6_A-R66YsnC', 1798715591634);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'riJW1ppHexuJed0n', 1798715591658);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'goVM1YDHZsUhwabF', 1798715591691);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'J6mn6DgpHapOlm5r', 1798715591743);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'y1eYWX6PAH1RfVVc', 1798715591790);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'du7F6s2q_VML_3-v', 1798715591817);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'yUa7AWyCIQsjjb0y', 1798715591849);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'tG2hR0i2lv9HnWGg', 1798715591887);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'W4wzhXGBiUucJtUy', 1798715591905);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '1dLVF3T6rvkbFTgy', 1798715591931);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'W9zwWRwmPH4Urx7r', 1798715591944);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'OZhH82hFbqaAqUjM', 1798715591960);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'iae8h3BNgCEOVGJ1', 1798715591969);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'p9TQ4XS_KIchaBV5', 1798715591981);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'hDkTgT4P4RIOesZw', 1798715591993);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'DGIpGHM8PoJeQIgK', 1798715592012);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '27r7CqMB8o16MwY8', 1798715592049);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'eYeSuKGhSaWAnp6O', 1798715592059);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'hrnS_zpImOSXhXt9', 1798715592154);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '2m8MPlWXu0u59ViW', 1798715592171);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'gqC7O0iaZRf91qAB', 1798715592181);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'z9RyJxkcuSPMkw4s', 1798715592418);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'FYPdCH5DTUSpcwfr', 1798715592500);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'yY_-n3gmpwE2oOzC', 1798715592565);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '0GwTcga5j89sMu9S', 1798715592629);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'CMnGRh6RZqZxNXby', 1798715592754);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'pcewyQ2530QAzvhO', 1798715592811);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'eb52pJe3oby6jvJH', 1798715592865);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'ki849dUcUQ7rERNa', 1798715592904);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'F20ioiS2j9SHctAs', 1798715594924);
insert into commits values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'g6aTHUXW_VAOkrlE', 1798715594987);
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
insert into users values ('01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'owner@example.org', 'Owner', 'scrypt$64$8$1$cbS5W74RV9ipZSZhqYcr3w==$ftqgzv291XBJfkK/GHT5JuveKVFr81VW3x0TIRDbVOI=', 'owner', 'online', 1798715594987, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2cbcd-ce18-7002-86a6-6e143585f297":9},"changedAt":1798715592920,"changedOn":"Sample device"}}', NULL);
insert into users values ('01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$KYoARGSuSZG2tpttVzeiYA==$GFlwzIr20ecuJPhH48zBeL1fWljSnQj7Rymn7hkLsPU=', 'member', 'online', NULL, 1, NULL, '{}', NULL);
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
insert into sessions values ('01a2cbcd-cb53-7330-85b1-a145031b6b8d', '1b49198ebd2fc5c552a5912e7b32c7c0df6d1e34eb288c77b8a9a12fa7a53f60', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'device', 'Sample device', 1798715592241, 0);
insert into sessions values ('01a2cbcd-cbdb-75b2-96ec-2254669805c2', '805c0aef4e70f65d4ada1be2eb7ced48b913423c79e54e06bbe2f3b27bf3e317', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'device', NULL, 1798715591643, 0);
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
insert into secrets values ('vapid', '{"publicKey":"BCkRhhWCIlSQjXrmFI_kRJKfKxl2UUwyLvestXTA1qs5qSpPSjdyhEvi5rhlcrmfo4Egx34hKlunOallVUeK194","privateKey":"R5oDEYZN2HvVCkCy2UZ21m-o_P6dRDxcggBFTJQ5l6E"}');
insert into secrets values ('clock', '{"reading":1798715591371,"trusted":1798715591371,"latest":1798715591371}');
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
insert into channels values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL);
insert into channels values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 'sample-deck', 0, 0, '', 0, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', NULL, 4, 'sample-deck', NULL);
insert into channels values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', 'sample-yard', 0, 0, '', 0, '01a2cbcd-cb45-7551-89fa-be53989ab12f', NULL, 2, 'sample-yard', NULL);
insert into channels values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd21-75b4-ae3e-2124049affee', 'sample-site', 0, 0, '', 0, '01a2cbcd-cb45-7551-89fa-be53989ab12f', NULL, 3, 'sample-site', NULL);
insert into channels values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-d06a-7335-a4d9-5c0bc487a517', 'sample-archive', 0, 0, '', 1, '01a2cbcd-cb45-7551-89fa-be53989ab12f', NULL, 0, 'sample-archive', NULL);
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
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 1, 1, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 1, 1, 0, 0, 0, 4, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1, 1, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1, 1, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 1, 1, 0, 0, 0, 2, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd21-75b4-ae3e-2124049affee', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1, 1, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd21-75b4-ae3e-2124049affee', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 1, 1, 0, 0, 0, 1, 0, 0);
insert into memberships values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-d06a-7335-a4d9-5c0bc487a517', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1, 1, 0, 0, 0, 0, 0, 0);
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
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '9272beca-3b54-4903-8f79-0d5104038f38', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 1, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715591743, 1798715591743, NULL, NULL, 0, 16, '88a0b601-2d1e-48fa-b2ac-4b0853faa714', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '6aa57a69-1491-42e6-9329-ad2779dbf2a1', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 2, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715591743, 1798715591743, NULL, NULL, 0, 17, '7c957576-a613-44f1-b5d8-4076a067cbd0', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 'e4f29a11-13db-4c10-8df1-aa1298876cae', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 3, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715591743, 1798715591743, NULL, NULL, 0, 18, '058ced59-fb5e-4ab9-a8e4-4b83edbf4ba2', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '98dbeb9e-bb35-4650-a5be-f9efac975d43', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 4, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715591790, 1798715591790, NULL, NULL, 0, 19, '149f8767-6acf-4b34-9c6e-03cbb8bf8d69', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cccf-7291-9127-0a0e91f111f4', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', 1, '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843"}]', '[]', NULL, NULL, '{}', 1798715591887, 1798715591887, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798715591905,"userIds":["01a2cbcd-cbd2-71ae-baa6-d9cc88952843"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cce0-744e-bf30-13845df0c029', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', 2, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'Sample reply for @Owner', '01a2cbcd-cccf-7291-9127-0a0e91f111f4', 1, '[]', '[]', NULL, NULL, '{}', 1798715591905, 1798715591905, NULL, NULL, 0, 26, NULL, NULL, '01a2cbcd-cccf-7291-9127-0a0e91f111f4', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2cbcd-cb45-7551-89fa-be53989ab12f"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd39-7185-9e5e-e8943ad020ce', '01a2cbcd-cd21-75b4-ae3e-2124049affee', 1, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715591993, 1798715591993, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd4b-75c8-ad37-03254f1a26dd', '01a2cbcd-cd21-75b4-ae3e-2124049affee', 2, '01a2cbcd-cb45-7551-89fa-be53989ab12f', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715592012, 1798715592012, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","at":1798715592059,"seq":48}}', NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cdda-73b4-840e-2f3feba5eb0d', '01a2cbcd-cd21-75b4-ae3e-2124049affee', 3, '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2cbcd-cd8d-7242-a44e-e054652297ff","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798715592154, 1798715592154, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cf66-7002-86a6-80018812e1d1', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', 1, '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798715592560, 1798715592565, NULL, NULL, 0, 58, '01a2cbcd-cf67-7002-86a6-8725f969acd2', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
insert into messages values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cfa1-7002-86a6-9126aeceadf2', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', 2, '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2cbcd-cf9a-7002-86a6-8ef2ed445660","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798715592619, 1798715592629, NULL, NULL, 0, 60, '01a2cbcd-cfa3-7002-86a6-9ff69086feea', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL);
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
insert into files values ('01a2cbcd-cd8d-7242-a44e-e054652297ff', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2cbcd-cdda-73b4-840e-2f3feba5eb0d', 1798715592127);
insert into files values ('01a2cbcd-cf9a-7002-86a6-8ef2ed445660', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmNiY2QtY2Y5YS03MDAyLTg2YTYtOGVmMmVkNDQ1NjYw,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2cbcd-cfa1-7002-86a6-9126aeceadf2', 1798715592697);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, 1798716491472);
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
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 1, 'workspace', 'channel', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', '{"kind":"channel","id":"01a2cbcd-cab5-769a-8906-57dc30a2aa33","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 2, 'workspace', 'workspace', '01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '{"kind":"workspace","id":"01a2cbcd-caac-75d3-a3fe-63844a2d1ac2","maxFileBytes":2147483648,"pushKey":"BCkRhhWCIlSQjXrmFI_kRJKfKxl2UUwyLvestXTA1qs5qSpPSjdyhEvi5rhlcrmfo4Egx34hKlunOallVUeK194","seq":2}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 67, 'workspace', 'person', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"person","id":"01a2cbcd-cb45-7551-89fa-be53989ab12f","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798715594987,"seq":67}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 66, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'preferences', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"preferences","id":"01a2cbcd-cb45-7551-89fa-be53989ab12f","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2cbcd-ce18-7002-86a6-6e143585f297":9}}},"seq":66,"operationId":"01a2cbcd-d0d2-7002-86a6-b17834757644"}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 5, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'membership', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', '{"kind":"membership","id":"01a2cbcd-cab5-769a-8906-57dc30a2aa33","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 6, 'channel:01a2cbcd-cab5-769a-8906-57dc30a2aa33', 'member', '01a2cbcd-cab5-769a-8906-57dc30a2aa33:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"member","id":"01a2cbcd-cab5-769a-8906-57dc30a2aa33:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-cab5-769a-8906-57dc30a2aa33","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","active":true,"readPosition":0,"seq":6}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 7, 'workspace', 'person', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"person","id":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 8, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'preferences', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"preferences","id":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","presence":"online","settings":{},"seq":8}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 9, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'membership', '01a2cbcd-cab5-769a-8906-57dc30a2aa33', '{"kind":"membership","id":"01a2cbcd-cab5-769a-8906-57dc30a2aa33","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 10, 'channel:01a2cbcd-cab5-769a-8906-57dc30a2aa33', 'member', '01a2cbcd-cab5-769a-8906-57dc30a2aa33:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"member","id":"01a2cbcd-cab5-769a-8906-57dc30a2aa33:01a2cbcd-cbd2-71ae-baa6-d9cc88952843","channelId":"01a2cbcd-cab5-769a-8906-57dc30a2aa33","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","active":true,"readPosition":0,"seq":10}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 11, 'workspace', 'channel', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', '{"kind":"channel","id":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","participants":null,"seq":11}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 56, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'membership', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', '{"kind":"membership","id":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":56}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 13, 'channel:01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 'member', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"member","id":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0:01a2cbcd-cbd2-71ae-baa6-d9cc88952843","channelId":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","active":true,"readPosition":0,"seq":13}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 14, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'membership', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', '{"kind":"membership","id":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 15, 'channel:01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0', 'member', '01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"member","id":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-cbe9-7060-8ba4-6ce94e5aa3d0","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","active":true,"readPosition":0,"seq":15}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 20, 'workspace', 'channel', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', '{"kind":"channel","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cbcd-cb45-7551-89fa-be53989ab12f","participants":null,"seq":20}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 21, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'membership', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', '{"kind":"membership","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 22, 'channel:01a2cbcd-cc88-748e-bf37-bb40f84554a6', 'member', '01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"member","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","active":true,"readPosition":0,"seq":22}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 57, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'membership', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', '{"kind":"membership","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":57}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 24, 'channel:01a2cbcd-cc88-748e-bf37-bb40f84554a6', 'member', '01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"member","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cbd2-71ae-baa6-d9cc88952843","channelId":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","active":true,"readPosition":0,"seq":24}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 28, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'follow', '01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4', '{"kind":"follow","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4","channelId":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","messageId":"01a2cbcd-cccf-7291-9127-0a0e91f111f4","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2cbcd-cce0-744e-bf30-13845df0c029","position":2,"number":1},"mentions":[{"messageId":"01a2cbcd-cce0-744e-bf30-13845df0c029","position":2,"number":1}],"seq":28}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 29, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'follow', '01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4', '{"kind":"follow","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4","channelId":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","messageId":"01a2cbcd-cccf-7291-9127-0a0e91f111f4","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 31, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'attention', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', '{"kind":"attention","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2cbcd-cccf-7291-9127-0a0e91f111f4","position":1,"at":1798715591931}],"seq":31}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 32, 'channel:01a2cbcd-cc88-748e-bf37-bb40f84554a6', 'pin', '01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4', '{"kind":"pin","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4","channelId":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","messageId":"01a2cbcd-cccf-7291-9127-0a0e91f111f4","position":1,"pinnedBy":"01a2cbcd-cb45-7551-89fa-be53989ab12f","pinnedAt":1798715591944,"seq":32,"operationId":"4f82b45a-c4fa-47d6-9ebb-f8856aff76c6"}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 33, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'saved', '01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4', '{"kind":"saved","id":"01a2cbcd-cc88-748e-bf37-bb40f84554a6:01a2cbcd-cccf-7291-9127-0a0e91f111f4","channelId":"01a2cbcd-cc88-748e-bf37-bb40f84554a6","messageId":"01a2cbcd-cccf-7291-9127-0a0e91f111f4","position":1,"savedAt":1798715591960,"seq":33,"operationId":"6b6a7e37-1c8e-4a0e-a4de-53202362e64e"}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 34, 'workspace', 'channel', '01a2cbcd-cd21-75b4-ae3e-2124049affee', '{"kind":"channel","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2cbcd-cb45-7551-89fa-be53989ab12f","participants":null,"seq":34}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 35, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'membership', '01a2cbcd-cd21-75b4-ae3e-2124049affee', '{"kind":"membership","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 36, 'channel:01a2cbcd-cd21-75b4-ae3e-2124049affee', 'member', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"member","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","active":true,"readPosition":0,"seq":36}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 55, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'membership', '01a2cbcd-cd21-75b4-ae3e-2124049affee', '{"kind":"membership","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":55}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 38, 'channel:01a2cbcd-cd21-75b4-ae3e-2124049affee', 'member', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"member","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cbd2-71ae-baa6-d9cc88952843","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","active":true,"readPosition":0,"seq":38}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 52, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'order', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce', '{"kind":"order","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd39-7185-9e5e-e8943ad020ce","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798715591993,"lapsesAt":null,"seq":52}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 41, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'rollCall', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce', '{"kind":"rollCall","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd39-7185-9e5e-e8943ad020ce","position":1,"wording":1,"userIds":["01a2cbcd-cb45-7551-89fa-be53989ab12f"],"lapsesAt":1801307591993,"seq":41}', NULL, 1801307591993);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 42, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'rollCall', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce', '{"kind":"rollCall","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd39-7185-9e5e-e8943ad020ce","position":1,"wording":1,"userIds":["01a2cbcd-cb45-7551-89fa-be53989ab12f"],"lapsesAt":1801307591993,"seq":42}', NULL, 1801307591993);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 46, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'order', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd', '{"kind":"order","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd4b-75c8-ad37-03254f1a26dd","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798715592049,"askedAt":1798715592012,"lapsesAt":1801307592049,"seq":46}', NULL, 1801307592049);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 45, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'rollCall', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd', '{"kind":"rollCall","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd4b-75c8-ad37-03254f1a26dd","position":2,"wording":1,"userIds":["01a2cbcd-cbd2-71ae-baa6-d9cc88952843"],"lapsesAt":1801307592012,"seq":45}', NULL, 1801307592012);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 47, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'answer', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"answer","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd:01a2cbcd-cbd2-71ae-baa6-d9cc88952843","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd4b-75c8-ad37-03254f1a26dd","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","wording":1,"state":"acknowledged","at":1798715592049,"arrivedAt":1798715592049,"lapsesAt":1801307592012,"seq":47}', NULL, 1801307592012);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 48, 'channel:01a2cbcd-cd21-75b4-ae3e-2124049affee', 'tick', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd4b-75c8-ad37-03254f1a26dd:jovvk7zxa6q4-1","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd4b-75c8-ad37-03254f1a26dd","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","at":1798715592059,"seq":48,"operationId":"35c5dd33-7f5c-4628-aef1-aed4e66eb815"}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 50, 'channel:01a2cbcd-cd21-75b4-ae3e-2124049affee', 'pin', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cdda-73b4-840e-2f3feba5eb0d', '{"kind":"pin","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cdda-73b4-840e-2f3feba5eb0d","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cdda-73b4-840e-2f3feba5eb0d","position":3,"pinnedBy":"01a2cbcd-cb45-7551-89fa-be53989ab12f","pinnedAt":1798715592171,"seq":50,"operationId":"f5267db8-6157-4ad1-91f0-a63927bd96e6"}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 51, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'holder', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cdda-73b4-840e-2f3feba5eb0d:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '{"kind":"holder","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cdda-73b4-840e-2f3feba5eb0d:01a2cbcd-cbd2-71ae-baa6-d9cc88952843","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cdda-73b4-840e-2f3feba5eb0d","userId":"01a2cbcd-cbd2-71ae-baa6-d9cc88952843","since":1798715592181,"seq":51}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 53, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'answer', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"answer","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd39-7185-9e5e-e8943ad020ce","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","wording":1,"state":"onDevice","at":1798715592402,"arrivedAt":1798715592418,"lapsesAt":1801307591993,"seq":53}', NULL, 1801307591993);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 54, 'user:01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'answer', '01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"answer","id":"01a2cbcd-cd21-75b4-ae3e-2124049affee:01a2cbcd-cd39-7185-9e5e-e8943ad020ce:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-cd21-75b4-ae3e-2124049affee","messageId":"01a2cbcd-cd39-7185-9e5e-e8943ad020ce","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","wording":1,"state":"onDevice","at":1798715592402,"arrivedAt":1798715592418,"lapsesAt":1801307591993,"seq":54}', NULL, 1801307591993);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 65, 'workspace', 'channel', '01a2cbcd-d06a-7335-a4d9-5c0bc487a517', '{"kind":"channel","id":"01a2cbcd-d06a-7335-a4d9-5c0bc487a517","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2cbcd-cb45-7551-89fa-be53989ab12f","participants":null,"seq":65,"operationId":"9a5a0e84-c171-4288-86c4-cbcde1e13f6b"}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 62, 'user:01a2cbcd-cb45-7551-89fa-be53989ab12f', 'membership', '01a2cbcd-d06a-7335-a4d9-5c0bc487a517', '{"kind":"membership","id":"01a2cbcd-d06a-7335-a4d9-5c0bc487a517","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":62}', NULL, NULL);
insert into changes values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', 63, 'channel:01a2cbcd-d06a-7335-a4d9-5c0bc487a517', 'member', '01a2cbcd-d06a-7335-a4d9-5c0bc487a517:01a2cbcd-cb45-7551-89fa-be53989ab12f', '{"kind":"member","id":"01a2cbcd-d06a-7335-a4d9-5c0bc487a517:01a2cbcd-cb45-7551-89fa-be53989ab12f","channelId":"01a2cbcd-d06a-7335-a4d9-5c0bc487a517","userId":"01a2cbcd-cb45-7551-89fa-be53989ab12f","active":true,"readPosition":0,"seq":63}', NULL, NULL);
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
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-cec4-7002-86a6-7015594670e1', 'APPLIED', 54, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-cf67-7002-86a6-8725f969acd2', 'APPLIED', 58, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-cfa2-7002-86a6-94283a253413', 'APPLIED', 59, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-cfa3-7002-86a6-9ff69086feea', 'APPLIED', 60, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-d0c5-7002-86a6-ab9ed0ca88ea', 'REFUSED', 65, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-d0d2-7002-86a6-b17834757644', 'APPLIED', 66, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '4f82b45a-c4fa-47d6-9ebb-f8856aff76c6', 'APPLIED', 32, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '6b6a7e37-1c8e-4a0e-a4de-53202362e64e', 'APPLIED', 33, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '9a5a0e84-c171-4288-86c4-cbcde1e13f6b', 'APPLIED', 65, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'f5267db8-6157-4ad1-91f0-a63927bd96e6', 'APPLIED', 50, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '058ced59-fb5e-4ab9-a8e4-4b83edbf4ba2', 'APPLIED', 18, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '149f8767-6acf-4b34-9c6e-03cbb8bf8d69', 'APPLIED', 19, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '35c5dd33-7f5c-4628-aef1-aed4e66eb815', 'APPLIED', 48, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '7c957576-a613-44f1-b5d8-4076a067cbd0', 'APPLIED', 18, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '874c60a2-7587-4850-a608-04b0120bed2a', 'APPLIED', 47, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '88a0b601-2d1e-48fa-b2ac-4b0853faa714', 'APPLIED', 18, NULL);
insert into operations values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'a9466174-96b0-4413-a6ce-6eecba909c3c', 'APPLIED', 51, NULL);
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
insert into follows values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cccf-7291-9127-0a0e91f111f4', '01a2cbcd-cb45-7551-89fa-be53989ab12f', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2cbcd-cce0-744e-bf30-13845df0c029","position":2,"number":1},"mentions":[{"messageId":"01a2cbcd-cce0-744e-bf30-13845df0c029","position":2,"number":1}]}');
insert into follows values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cccf-7291-9127-0a0e91f111f4', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', '01a2cbcd-cc88-748e-bf37-bb40f84554a6', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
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
insert into wordings values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd39-7185-9e5e-e8943ad020ce', 1, '01a2cbcd-cd21-75b4-ae3e-2124049affee', 1, NULL, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 1, 1, 1798715591993, 1798715591993, 3, NULL);
insert into wordings values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd4b-75c8-ad37-03254f1a26dd', 1, '01a2cbcd-cd21-75b4-ae3e-2124049affee', 2, NULL, '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1, 0, 1798715592012, 1798715592012, 0, NULL);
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
insert into answers values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd39-7185-9e5e-e8943ad020ce', 1, '01a2cbcd-cb45-7551-89fa-be53989ab12f', 'onDevice', 1798715592402, 1798715592418, 0);
insert into answers values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cd4b-75c8-ad37-03254f1a26dd', 1, '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'acknowledged', 1798715592049, 1798715592049, 0);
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
insert into holdings values ('01a2cbcd-caac-75d3-a3fe-63844a2d1ac2', '01a2cbcd-cdda-73b4-840e-2f3feba5eb0d', '01a2cbcd-cbd2-71ae-baa6-d9cc88952843', 'e285e347-3e40-48a6-8cde-f452955d64cc', '01a2cbcd-cbdb-75b2-96ec-2254669805c2', '01a2cbcd-cd21-75b4-ae3e-2124049affee', '01a2cbcd-cb45-7551-89fa-be53989ab12f', 1798715592181);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
