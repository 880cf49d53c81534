-- Sample data, as format 13 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2027-01-02T11:28:27.539Z');
insert into kysely_migration values ('0002-several-servers', '2027-01-02T11:28:27.540Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2027-01-02T11:28:27.541Z');
insert into kysely_migration values ('0004-folded-again', '2027-01-02T11:28:27.542Z');
insert into kysely_migration values ('0005-message-content', '2027-01-02T11:28:27.543Z');
insert into kysely_migration values ('0006-threads', '2027-01-02T11:28:27.544Z');
insert into kysely_migration values ('0007-field-work', '2027-01-02T11:28:27.545Z');
insert into kysely_migration values ('0008-moving-in', '2027-01-02T11:28:27.546Z');
insert into kysely_migration values ('0009-imports', '2027-01-02T11:28:27.547Z');
insert into kysely_migration values ('0010-invitations', '2027-01-02T11:28:27.549Z');
insert into kysely_migration values ('0011-set-up', '2027-01-02T11:28:27.550Z');
insert into kysely_migration values ('0012-incoming', '2027-01-02T11:28:27.551Z');
insert into kysely_migration values ('0013-outgoing', '2027-01-02T11:28:27.552Z');
insert into kysely_migration values ('0014-minor-changes', '2027-01-02T11:28:27.553Z');
insert into kysely_migration values ('0015-crowds', '2027-01-02T11:28:27.554Z');
insert into kysely_migration values ('0016-search-index', '2027-01-02T11:28:27.555Z');
insert into kysely_migration values ('0017-administration', '2027-01-02T11:28:27.556Z');
insert into kysely_migration values ('0018-guests', '2027-01-02T11:28:27.557Z');
insert into kysely_migration values ('0019-single-sign-on', '2027-01-02T11:28:27.558Z');
insert into kysely_migration values ('0020-second-factor', '2027-01-02T11:28:27.559Z');
insert into kysely_migration values ('0021-audit', '2027-01-02T11:28:27.560Z');
insert into kysely_migration values ('0022-record', '2027-01-02T11:28:27.561Z');
insert into kysely_migration values ('0023-retention', '2027-01-02T11:28:27.562Z');
insert into kysely_migration values ('0024-parcels', '2027-01-02T11:28:27.563Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  , large integer not null default 0);
insert into workspaces values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 168, 'EsuEjsQGaXX-dTWA', 0, 1798889307936, 0);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '5jih38fHv33iBLln', 1798889307936);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'CZF9kVsbQZeiwGqd', 1798889307941);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'UVWnLV00Yoj27IUU', 1798889307986);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'cgA3GOqKDhMm2yAR', 1798889308024);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'jQ25XyIhuSMESpgE', 1798889308032);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '2QKXZ1aFXLmlo1-z', 1798889308040);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'QVnsuOEu55pyYAf_', 1798889308050);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'Bm7MenCefyCVjKfb', 1798889308059);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'iwPx701oo2hoDVOa', 1798889308064);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'Zhoz6TavF0-hqPPU', 1798889308069);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'wn5VeHPtMhGVeWe2', 1798889308075);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '_xteoyDqDFUM7ICG', 1798889308080);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'CBn6j3g1KITBhuru', 1798889308095);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'mOXbAH02zFZHLbAk', 1798889308100);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'MY4NddQ_b3QDjUTX', 1798889308105);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'qh-s1Emsg-fXiJRV', 1798889308108);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'n6mqhwWjyoYIqQDp', 1798889308112);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'qpRxegbBMRBQVXrI', 1798889308116);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '-Tm5YJRIKwxfpAVc', 1798889308122);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'IJ46L8Op_BMHAVnX', 1798889308127);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'JQFD6WZTeNwwHvvQ', 1798889308131);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'LWw5TOZ84KX0psbh', 1798889308159);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'JloanT5fmjP7vLMm', 1798889308164);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'bxTZjH8icT2_jVb_', 1798889308168);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'UzSS7lrG9-TCkwGs', 1798889308173);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'OIGyajSpUG6wpwZE', 1798889308176);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '422niTDLqIxj6okn', 1798889308187);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0jyCT0zJ3U4mW-Fu', 1798889308194);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '3dJu9Uq7Rd9Bh9NU', 1798889308204);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'K2v52DzOCkfbdTQ-', 1798889308207);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'JPvmRRrm3nzQcJvV', 1798889308213);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'x-aLN1ZhrKiLc7uc', 1798889308219);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'ts3771QJdVuOobdB', 1798889308221);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '6WXxM5Ycmk--jQ4A', 1798889308240);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'UIrAQY9T-08-GdgJ', 1798889308244);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'l82ltmzdHTvpIP4Z', 1798889308258);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'Irkr-oA0BxxIlLSB', 1798889308269);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'CoLeqPQ14tg0_Fbu', 1798889308274);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'D1hiyaZ4wOD6UWt3', 1798889308290);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'Q-ZkGCm59K0h74Xw', 1798889308293);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'bC5qW6EJn3mdgoLK', 1798889308305);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '8woubiJB6--WXRe7', 1798889308309);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'oGiNjTXI0NnitTjz', 1798889308318);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'se2we6FmdqCQ1PhX', 1798889308326);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'Zw9e1vZUl9MO1E2p', 1798889308444);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'FWW0cJsMf1_pjc_d', 1798889308483);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'JPWe6pL3kTRMMtXe', 1798889308502);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'c1iKrgTpo9tM7yIZ', 1798889308528);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'jCpJg0I5j29xKL6V', 1798889308958);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'ZOK0A3FIp_ZXy1Zy', 1798889308983);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'EajMZ4ktbEyQNcUQ', 1798889309010);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'xapU75vY5x8Z8b0J', 1798889309024);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'Q90DGceabAgHlP6X', 1798889311034);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'iT_hMYtzPEMT_NnW', 1798889311052);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'iUMza4uQ2XukIKn3', 1798889311081);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'uoQtQeXMJFOhxgfN', 1798889311712);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'PoGpSL0IKb7H1kEC', 1798889311719);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dnx4HsI5OsaeVMtC', 1798889312035);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'TdxtZYgYrX0IPivX', 1798889312039);
insert into commits values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'EsuEjsQGaXX-dTWA', 1798889312077);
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
  , time_zone text, kind text not null default 'person', guest_until bigint, feed_from bigint);
insert into users values ('01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'owner@example.org', 'Owner', 'scrypt$64$8$1$or1cvi6Bm5oPcL6ZOsaG4A==$fqHAGgMpHX+EPbS2WjmllhxrZEW9mJXI91yY7VtF5XI=', 'owner', 'online', 1798889311052, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2d628-80c0-7002-9738-f042763d412d":11},"changedAt":1798889309032,"changedOn":"Sample device"}}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d628-7f78-77f6-9202-7d5772719bf7', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$sYfWIuVzGz/O3JUZw3lTMw==$fm9IwzHKvxxQif2riiU8vLr+G2fuMvFSVBfoPrczdZM=', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('61143e26-6bc4-531c-aa83-bb32805cce5f', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '#61143e26-6bc4-531c-aa83-bb32805cce5f', '', '', 'member', 'online', NULL, 0, NULL, '{}', NULL, 'merged', NULL, NULL);
insert into users values ('43aa530c-93b9-594a-983c-7e4db2c8a09d', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '#43aa530c-93b9-594a-983c-7e4db2c8a09d', 'Sample absentee', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d628-8063-73db-9e4d-d1f51951117e', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '#01a2d628-8063-73db-9e4d-d1f51951117e', 'Sample monitor', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot', NULL, NULL);
insert into users values ('01a2d628-8072-701c-9951-ece643c38688', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '#01a2d628-8072-701c-9951-ece643c38688', 'Sample bot', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot', NULL, NULL);
insert into users values ('01a2d628-80a6-74d5-a64b-ee25814bb7b0', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'sampleguest@example.org', 'Sample guest', 'scrypt$64$8$1$9wT0eGnae2BLnmz9D56p9w==$ZsycEKiqh6d45QuSGjG/FQrE1AdTe5M/7r8K03wV7Rw=', 'guest', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'samplelockedmember@example.org', 'Sample locked member', 'scrypt$64$8$1$Vello0gqt8cYSsxt5jRyJg==$Yt04WQ7+/EgOcKswjqRRsGDh5WWJ60gJDaP3lqLL2Ds=', 'member', 'online', 1798889312035, 1, NULL, '{}', NULL, 'person', NULL, NULL);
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
insert into sessions values ('01a2d628-7f5a-7046-9293-110576867fc5', 'a59be842173d0e549df0d32dc5d4a2d3894d495d8860aed46868ab34cc73de98', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'device', 'Sample device', 1798889308363, 0);
insert into sessions values ('01a2d628-7f7b-761c-9438-1f7968918bae', '3ea6b705375fd312d91d5769f73ef27c0317404b8864f21e4e0ba468c09a0bfb', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', 'device', NULL, 1798889308027, 0);
insert into sessions values ('01a2d628-8078-7544-b9d5-5e0564aec87d', '6d72e35044115ad6e3f7cbe27a3bff068cdee0d7a36d04ea53c22c3aa1ec0acb', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8072-701c-9951-ece643c38688', 'token', 'Sample', 0, 0);
insert into sessions values ('01a2d628-80ad-7698-8668-1d3c1dbf9f44', '32c267e0a380b050b4c984254ca10e5277599f25e014675f91c8a8fd78767c84', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'device', NULL, 1798889308332, 0);
insert into sessions values ('01a2d628-8de4-7263-afa7-ec1f35f712e4', '978c29bdb7a253137bf0eb9679cffe9a07748de220e2aa6fed25313edecd8e95', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 'device', 'Sample device', 1798889312056, 0);
CREATE TABLE invites (
    id text primary key,
    token_hash text not null unique,
    workspace_id text not null references workspaces (id),
    role text not null,
    created_by text references users (id),
    expires_at bigint not null
  , uses integer not null default 1, used integer not null default 0, days integer not null default 7, label text, channel_ids text, guest_until bigint);
insert into invites values ('01a2d628-805d-75f8-b6c1-51578dae6fc4', 'ab65e09f6e73061a7e3833ac0ce5c09d273c8383378a6daef1aa55fd4bfba1f2', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'member', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1799494108253, 5, 0, 7, 'Sample', '["0a8bed7c-fc0d-5dba-a155-889070638d49"]', NULL);
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  , created_by text references users (id));
insert into account_links values ('b9974b924e1bff2352226e9f16a8a1e0def37d03f5c291f8ffbcdcf0d640d6fd', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '43aa530c-93b9-594a-983c-7e4db2c8a09d', 'claim', 1801481308254, '01a2d628-7f53-737f-8858-de4f8def0c1b');
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BJCd1POw-O1svw2KusnKUQl7H8NVEENUaECqQ49LpamePdbLYgS7GTGLAbChHQ_y-VSVxW8_MD6P4t75M2TC9Cg","privateKey":"IlzWuslCEeZoRnQcmPAkd3dx6eJVKHge7xXDd-3jVvc"}');
insert into secrets values ('clock', '{"reading":1798889308320,"trusted":1798889308320,"latest":1798889308320}');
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
    last_position integer not null, name_key text not null default '', rules text, is_default integer not null default 0, importing_until bigint, importing_after integer, crowded integer not null default 0, retention text, stale integer not null default 0,
    primary key (workspace_id, id)
  );
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f20-7515-92ed-5ac6247875da', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f80-7666-80b1-14dee03225f7', 'sample-deck', 0, 0, '', 0, '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL, 6, 'sample-deck', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', 'sample-yard', 0, 0, '', 0, '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, 2, 'sample-yard', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fcc-75be-9879-16814b56e0a8', 'sample-site', 0, 0, '', 0, '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, 3, 'sample-site', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', 'sample-history', 0, 0, '', 0, NULL, NULL, 4, 'sample-history', NULL, 1, NULL, NULL, 0, '{"days":3650,"hold":true}', 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-75d0303e-d212-5cad-8eda-dd6d332beadd', '', 1, 0, '', 0, NULL, '["01a2d628-7f53-737f-8858-de4f8def0c1b","61143e26-6bc4-531c-aa83-bb32805cce5f"]', 0, '', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-f5d32172-7262-5843-82db-b92d770ae696', '', 1, 0, '', 0, NULL, '["01a2d628-7f53-737f-8858-de4f8def0c1b","01a2d628-7f78-77f6-9202-7d5772719bf7"]', 1, '', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8337-74c1-a42c-94ace8f2ee05', 'sample-archive', 0, 0, '', 1, '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, 0, 'sample-archive', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8de7-73b5-8000-67428954a7d3', 'sample-camp', 0, 0, '', 0, '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', NULL, 1, 'sample-camp', NULL, 0, NULL, NULL, 0, NULL, 0);
CREATE TABLE memberships (
    workspace_id text not null,
    channel_id text not null,
    user_id text not null references users (id),
    active integer not null,
    generation integer not null,
    muted integer not null,
    read_position integer not null,
    received_position integer not null,
    delivered_position integer not null, silent integer not null default 0, favourite integer not null default 0, seen_position integer not null default 0,
    primary key (user_id, channel_id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f20-7515-92ed-5ac6247875da', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 1, 0, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f20-7515-92ed-5ac6247875da', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f80-7666-80b1-14dee03225f7', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 1, 0, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f80-7666-80b1-14dee03225f7', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 1, 0, 0, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 1, 0, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 1, 0, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fcc-75be-9879-16814b56e0a8', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 1, 0, 0, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fcc-75be-9879-16814b56e0a8', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 1, 0, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f20-7515-92ed-5ac6247875da', '43aa530c-93b9-594a-983c-7e4db2c8a09d', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '43aa530c-93b9-594a-983c-7e4db2c8a09d', 1, 3, 0, 2, 2, 2, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 3, 0, 2, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-75d0303e-d212-5cad-8eda-dd6d332beadd', '01a2d628-7f78-77f6-9202-7d5772719bf7', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-75d0303e-d212-5cad-8eda-dd6d332beadd', '01a2d628-7f53-737f-8858-de4f8def0c1b', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-f5d32172-7262-5843-82db-b92d770ae696', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-f5d32172-7262-5843-82db-b92d770ae696', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 2, 0, 1, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 2, 0, 2, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-8063-73db-9e4d-d1f51951117e', 1, 1, 0, 0, 0, 3, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-8072-701c-9951-ece643c38688', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8337-74c1-a42c-94ace8f2ee05', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f20-7515-92ed-5ac6247875da', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 1, 1, 0, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 1, 1, 0, 0, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8de7-73b5-8000-67428954a7d3', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 1, 1, 0, 0, 0, 0, 0, 0, 0);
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
    seq bigint not null, operation_id text, content text, thread_id text, reply_number integer, also_in_channel integer not null default 0, thread text, mentions text, announced text, needs_acknowledgement integer not null default 0, urgent integer not null default 0, wording integer, reminded_at bigint, ticks text, document_id text, revision_number integer, replaced_by text, imported integer not null default 0, major_seq bigint,
    primary key (workspace_id, id),
    foreign key (workspace_id, channel_id) references channels (workspace_id, id)
  );
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'fea87572-8fde-423a-9cfb-c3d59c4b4099', '01a2d628-7f80-7666-80b1-14dee03225f7', 1, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308050, 1798889308050, NULL, NULL, 0, 16, '617231bb-5a3d-47ab-bb32-f0f09c5c20a6', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '1cf76a43-4a8d-4579-aeeb-0005e1b9c7a1', '01a2d628-7f80-7666-80b1-14dee03225f7', 2, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308050, 1798889308050, NULL, NULL, 0, 17, '63b81fe6-2046-47a5-88b8-726183342833', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '293750af-2350-4863-861d-de2e361dea13', '01a2d628-7f80-7666-80b1-14dee03225f7', 3, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308050, 1798889308050, NULL, NULL, 0, 18, '18744f86-ef56-4e64-9e94-2244b78a35bd', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '88a7c439-867e-46e8-beac-95ba0ecb1803', '01a2d628-7f80-7666-80b1-14dee03225f7', 4, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308059, 1798889308059, NULL, NULL, 0, 19, 'fd96ae8a-624f-4a17-b282-86fa39ee3b58', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7faa-7659-9b3b-31ebb36d4e41', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', 1, '01a2d628-7f53-737f-8858-de4f8def0c1b', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","seq":30}]', '[]', NULL, NULL, '{}', 1798889308075, 1798889308075, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798889308080,"userIds":["01a2d628-7f78-77f6-9202-7d5772719bf7"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, 27);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fb0-75dc-92ba-97f2aa41792c', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', 2, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample reply for @Owner', '01a2d628-7faa-7659-9b3b-31ebb36d4e41', 1, '[]', '[]', NULL, NULL, '{}', 1798889308080, 1798889308080, NULL, NULL, 0, 26, NULL, NULL, '01a2d628-7faa-7659-9b3b-31ebb36d4e41', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2d628-7f53-737f-8858-de4f8def0c1b"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fd4-723c-a2e7-0960407335cb', '01a2d628-7fcc-75be-9879-16814b56e0a8', 1, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308116, 1798889308116, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fda-710e-a9d1-bf2e97f18b27', '01a2d628-7fcc-75be-9879-16814b56e0a8', 2, '01a2d628-7f53-737f-8858-de4f8def0c1b', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308122, 1798889308122, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","at":1798889308131,"seq":48}}', NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fff-7475-a34d-c9912f948b04', '01a2d628-7fcc-75be-9879-16814b56e0a8', 3, '01a2d628-7f53-737f-8858-de4f8def0c1b', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2d628-7fea-704a-8491-baed2b6b41d1","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798889308159, 1798889308159, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', '0a8bed7c-fc0d-5dba-a155-889070638d49', 1, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1000000001000,"userIds":["43aa530c-93b9-594a-983c-7e4db2c8a09d"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'i7e5d3f7d471341_93c1a2c54ba4a5a8111f0d2f', '0a8bed7c-fc0d-5dba-a155-889070638d49', 2, '43aa530c-93b9-594a-983c-7e4db2c8a09d', 'Sample imported reply', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, '[]', '[]', NULL, NULL, '{}', 1000000001000, 1000000001000, NULL, NULL, 0, 0, NULL, NULL, 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'i9ead59860b9c14_8edff4ad52cca7463d10579f', 'dm-f5d32172-7262-5843-82db-b92d770ae696', 1, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-806e-761a-ac8a-b7b7a827060a', '0a8bed7c-fc0d-5dba-a155-889070638d49', 3, '01a2d628-8063-73db-9e4d-d1f51951117e', '**Sample alert**

**Site**: Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308269, 1798889308269, NULL, NULL, 0, 109, NULL, '{"type":"alert","version":1,"cards":[{"color":"#a30200","parts":[{"role":"title","start":0,"end":16},{"role":"label","start":18,"end":26},{"role":"wideField","start":28,"end":34}]}]}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8085-729b-809a-2a10edfa70ed', '0a8bed7c-fc0d-5dba-a155-889070638d49', 4, '01a2d628-7f78-77f6-9202-7d5772719bf7', '', NULL, NULL, '[]', '[]', NULL, NULL, '{"00000000-0000-0000-0000-000000000000":1}', 1798889308293, 1798889308293, 1798889308309, NULL, 1, 117, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8150-7002-9739-0dfd10261264', '01a2d628-7f20-7515-92ed-5ac6247875da', 1, '01a2d628-7f53-737f-8858-de4f8def0c1b', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889308500, 1798889308502, NULL, NULL, 0, 140, '01a2d628-8151-7002-9739-10a4182ebe44', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8166-7002-9739-1d0b5d51269c', '01a2d628-7f20-7515-92ed-5ac6247875da', 2, '01a2d628-7f53-737f-8858-de4f8def0c1b', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2d628-8164-7002-9739-1b875a5520d7","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798889308521, 1798889308528, NULL, NULL, 0, 142, '01a2d628-8167-7002-9739-2a3aeb7326d7', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '438d055b-54eb-4009-b1b2-33bdae2b0b98', '01a2d628-7f80-7666-80b1-14dee03225f7', 5, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample that waits 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889311081, 1798889311081, NULL, NULL, 0, 152, '274f20a8-3887-4320-bb07-84a87dfadc5d', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '1976fc86-daaa-4be9-b325-f0f033ad6508', '01a2d628-7f80-7666-80b1-14dee03225f7', 6, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'Sample that waits 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889311081, 1798889311081, NULL, NULL, 0, 153, '4665c9be-8e8f-4e6c-925a-87920add7010', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8f2f-7005-abe8-90be2782174d', '01a2d628-8de7-73b5-8000-67428954a7d3', 1, '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 'Sample that was answered', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798889312052, 1798889312077, NULL, NULL, 0, 168, '01a2d628-8f33-7005-abe8-9eef12ef85e8', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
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
  , claimed_bytes bigint);
insert into files values ('01a2d628-7fea-704a-8491-baed2b6b41d1', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2d628-7fff-7475-a34d-c9912f948b04', 1798889308151, 5);
insert into files values ('01a2d628-8164-7002-9739-1b875a5520d7', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmQ2MjgtODE2NC03MDAyLTk3MzktMWI4NzVhNTUyMGQ3,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2d628-8166-7002-9739-1d0b5d51269c', 1798889308948, 6);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('9af5ff1df6b863e91d834c890bc03bef36636caa59cc9bf1091e657ebf098f69', 0, 1798890207984);
CREATE INDEX sessions_by_user on sessions (user_id);
CREATE INDEX users_by_workspace on users (workspace_id);
CREATE INDEX commits_by_age on commits (workspace_id, created_at);
CREATE INDEX messages_by_seq on messages (workspace_id, seq);
CREATE TABLE changes (
      workspace_id text not null references workspaces (id),
      seq bigint not null,
      audience text not null,
      kind text not null check (kind <> 'message'),
      row_id text not null,
      data text not null,
      ended_at bigint, lapses_at bigint, minor_seq bigint, major_seq bigint, on_request_seq bigint,
      primary key (workspace_id, seq)
    );
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1, 'workspace', 'channel', '01a2d628-7f20-7515-92ed-5ac6247875da', '{"kind":"channel","id":"01a2d628-7f20-7515-92ed-5ac6247875da","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 114, 'workspace', 'workspace', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '{"kind":"workspace","id":"01a2d628-7f1e-7773-a7f9-ddcec37c250d","maxFileBytes":2147483648,"pushKey":"BJCd1POw-O1svw2KusnKUQl7H8NVEENUaECqQ49LpamePdbLYgS7GTGLAbChHQ_y-VSVxW8_MD6P4t75M2TC9Cg","parcelKey":"04a23418e8ac8c016143ee54a9b780390480e53b348fc38cb017afe81abb61c236b8ffc015df9b918190e4663ddff6517984a0bf924a6e33a98a1cbfb63b355793","seq":114,"name":"Sample workspace","picture":"/pictures/01a2d628-7f1e-7773-a7f9-ddcec37c250d?v=bde6da8e9d39","keepsRecord":true}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 150, 'workspace', 'person', '01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"person","id":"01a2d628-7f53-737f-8858-de4f8def0c1b","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798889311052,"seq":150}', NULL, NULL, 150, 3, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 149, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'preferences', '01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"preferences","id":"01a2d628-7f53-737f-8858-de4f8def0c1b","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2d628-80c0-7002-9738-f042763d412d":11}}},"seq":149,"operationId":"01a2d628-8365-7002-9739-476e85fb217f"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 166, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', '01a2d628-7f20-7515-92ed-5ac6247875da', '{"kind":"membership","id":"01a2d628-7f20-7515-92ed-5ac6247875da","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":166}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 6, 'channel:01a2d628-7f20-7515-92ed-5ac6247875da', 'member', '01a2d628-7f20-7515-92ed-5ac6247875da:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"01a2d628-7f20-7515-92ed-5ac6247875da:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-7f20-7515-92ed-5ac6247875da","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":0,"seq":6}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 7, 'workspace', 'person', '01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"person","id":"01a2d628-7f78-77f6-9202-7d5772719bf7","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 8, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'preferences', '01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"preferences","id":"01a2d628-7f78-77f6-9202-7d5772719bf7","presence":"online","settings":{},"seq":8}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 9, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', '01a2d628-7f20-7515-92ed-5ac6247875da', '{"kind":"membership","id":"01a2d628-7f20-7515-92ed-5ac6247875da","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 10, 'channel:01a2d628-7f20-7515-92ed-5ac6247875da', 'member', '01a2d628-7f20-7515-92ed-5ac6247875da:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"member","id":"01a2d628-7f20-7515-92ed-5ac6247875da:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"01a2d628-7f20-7515-92ed-5ac6247875da","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","active":true,"readPosition":0,"seq":10}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 11, 'workspace', 'channel', '01a2d628-7f80-7666-80b1-14dee03225f7', '{"kind":"channel","id":"01a2d628-7f80-7666-80b1-14dee03225f7","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d628-7f78-77f6-9202-7d5772719bf7","participants":null,"seq":11}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 135, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', '01a2d628-7f80-7666-80b1-14dee03225f7', '{"kind":"membership","id":"01a2d628-7f80-7666-80b1-14dee03225f7","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":135}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 13, 'channel:01a2d628-7f80-7666-80b1-14dee03225f7', 'member', '01a2d628-7f80-7666-80b1-14dee03225f7:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"member","id":"01a2d628-7f80-7666-80b1-14dee03225f7:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"01a2d628-7f80-7666-80b1-14dee03225f7","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","active":true,"readPosition":0,"seq":13}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 14, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', '01a2d628-7f80-7666-80b1-14dee03225f7', '{"kind":"membership","id":"01a2d628-7f80-7666-80b1-14dee03225f7","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 15, 'channel:01a2d628-7f80-7666-80b1-14dee03225f7', 'member', '01a2d628-7f80-7666-80b1-14dee03225f7:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"01a2d628-7f80-7666-80b1-14dee03225f7:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-7f80-7666-80b1-14dee03225f7","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":0,"seq":15}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 20, 'workspace', 'channel', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', '{"kind":"channel","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d628-7f53-737f-8858-de4f8def0c1b","participants":null,"seq":20}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 21, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', '{"kind":"membership","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 22, 'channel:01a2d628-7f9f-76e4-b64e-06351ba51c4f', 'member', '01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":0,"seq":22}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 136, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', '{"kind":"membership","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":136}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 24, 'channel:01a2d628-7f9f-76e4-b64e-06351ba51c4f', 'member', '01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"member","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","active":true,"readPosition":0,"seq":24}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 28, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'follow', '01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41', '{"kind":"follow","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41","channelId":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","messageId":"01a2d628-7faa-7659-9b3b-31ebb36d4e41","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2d628-7fb0-75dc-92ba-97f2aa41792c","position":2,"number":1},"mentions":[{"messageId":"01a2d628-7fb0-75dc-92ba-97f2aa41792c","position":2,"number":1}],"seq":28}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 29, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'follow', '01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41', '{"kind":"follow","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41","channelId":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","messageId":"01a2d628-7faa-7659-9b3b-31ebb36d4e41","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 31, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'attention', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', '{"kind":"attention","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2d628-7faa-7659-9b3b-31ebb36d4e41","position":1,"at":1798889308095}],"seq":31}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 32, 'channel:01a2d628-7f9f-76e4-b64e-06351ba51c4f', 'pin', '01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41', '{"kind":"pin","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41","channelId":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","messageId":"01a2d628-7faa-7659-9b3b-31ebb36d4e41","position":1,"pinnedBy":"01a2d628-7f53-737f-8858-de4f8def0c1b","pinnedAt":1798889308100,"seq":32,"operationId":"c37d151a-1167-4bb8-9806-13d5627bab8b"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 33, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'saved', '01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41', '{"kind":"saved","id":"01a2d628-7f9f-76e4-b64e-06351ba51c4f:01a2d628-7faa-7659-9b3b-31ebb36d4e41","channelId":"01a2d628-7f9f-76e4-b64e-06351ba51c4f","messageId":"01a2d628-7faa-7659-9b3b-31ebb36d4e41","position":1,"savedAt":1798889308105,"seq":33,"operationId":"eda4fff5-f095-46b9-82d5-c93cb2dcf9e9"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 34, 'workspace', 'channel', '01a2d628-7fcc-75be-9879-16814b56e0a8', '{"kind":"channel","id":"01a2d628-7fcc-75be-9879-16814b56e0a8","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d628-7f53-737f-8858-de4f8def0c1b","participants":null,"seq":34}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 35, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', '01a2d628-7fcc-75be-9879-16814b56e0a8', '{"kind":"membership","id":"01a2d628-7fcc-75be-9879-16814b56e0a8","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 36, 'channel:01a2d628-7fcc-75be-9879-16814b56e0a8', 'member', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":0,"seq":36}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 134, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', '01a2d628-7fcc-75be-9879-16814b56e0a8', '{"kind":"membership","id":"01a2d628-7fcc-75be-9879-16814b56e0a8","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":134}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 38, 'channel:01a2d628-7fcc-75be-9879-16814b56e0a8', 'member', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"member","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","active":true,"readPosition":0,"seq":38}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 131, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'order', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb', '{"kind":"order","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fd4-723c-a2e7-0960407335cb","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798889308116,"lapsesAt":null,"seq":131}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 41, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'rollCall', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb', '{"kind":"rollCall","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fd4-723c-a2e7-0960407335cb","position":1,"wording":1,"userIds":["01a2d628-7f53-737f-8858-de4f8def0c1b"],"lapsesAt":1801481308116,"seq":41}', NULL, 1801481308116, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 42, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'rollCall', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb', '{"kind":"rollCall","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fd4-723c-a2e7-0960407335cb","position":1,"wording":1,"userIds":["01a2d628-7f53-737f-8858-de4f8def0c1b"],"lapsesAt":1801481308116,"seq":42}', NULL, 1801481308116, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 46, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'order', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27', '{"kind":"order","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fda-710e-a9d1-bf2e97f18b27","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798889308127,"askedAt":1798889308122,"lapsesAt":1801481308127,"seq":46}', NULL, 1801481308127, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 45, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'rollCall', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27', '{"kind":"rollCall","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fda-710e-a9d1-bf2e97f18b27","position":2,"wording":1,"userIds":["01a2d628-7f78-77f6-9202-7d5772719bf7"],"lapsesAt":1801481308122,"seq":45}', NULL, 1801481308122, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 47, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'answer', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"answer","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fda-710e-a9d1-bf2e97f18b27","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","wording":1,"state":"acknowledged","at":1798889308127,"arrivedAt":1798889308127,"lapsesAt":1801481308122,"seq":47}', NULL, 1801481308122, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 48, 'channel:01a2d628-7fcc-75be-9879-16814b56e0a8', 'tick', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fda-710e-a9d1-bf2e97f18b27:jovvk7zxa6q4-1","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fda-710e-a9d1-bf2e97f18b27","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","at":1798889308131,"seq":48,"operationId":"6baafddf-08ba-4ba2-b6ef-665a2791ce55"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 50, 'channel:01a2d628-7fcc-75be-9879-16814b56e0a8', 'pin', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fff-7475-a34d-c9912f948b04', '{"kind":"pin","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fff-7475-a34d-c9912f948b04","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fff-7475-a34d-c9912f948b04","position":3,"pinnedBy":"01a2d628-7f53-737f-8858-de4f8def0c1b","pinnedAt":1798889308164,"seq":50,"operationId":"bb783cac-7415-45da-9ee2-3a663d7ffb34"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 51, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'holder', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fff-7475-a34d-c9912f948b04:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"holder","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fff-7475-a34d-c9912f948b04:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fff-7475-a34d-c9912f948b04","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","since":1798889308167,"seq":51}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 104, 'workspace', 'person', '61143e26-6bc4-531c-aa83-bb32805cce5f', '{"kind":"removal","of":"person","id":"61143e26-6bc4-531c-aa83-bb32805cce5f","seq":104}', 1798889308244, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 95, 'channel:01a2d628-7f20-7515-92ed-5ac6247875da', 'member', '01a2d628-7f20-7515-92ed-5ac6247875da:61143e26-6bc4-531c-aa83-bb32805cce5f', '{"kind":"member","id":"01a2d628-7f20-7515-92ed-5ac6247875da:61143e26-6bc4-531c-aa83-bb32805cce5f","channelId":"01a2d628-7f20-7515-92ed-5ac6247875da","userId":"61143e26-6bc4-531c-aa83-bb32805cce5f","active":false,"readPosition":null,"seq":95}', 1798889308221, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 58, 'workspace', 'person', '43aa530c-93b9-594a-983c-7e4db2c8a09d', '{"kind":"person","id":"43aa530c-93b9-594a-983c-7e4db2c8a09d","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":58}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 59, 'user:43aa530c-93b9-594a-983c-7e4db2c8a09d', 'preferences', '43aa530c-93b9-594a-983c-7e4db2c8a09d', '{"kind":"preferences","id":"43aa530c-93b9-594a-983c-7e4db2c8a09d","presence":"online","settings":{},"seq":59}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 60, 'user:43aa530c-93b9-594a-983c-7e4db2c8a09d', 'membership', '01a2d628-7f20-7515-92ed-5ac6247875da', '{"kind":"membership","id":"01a2d628-7f20-7515-92ed-5ac6247875da","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":60}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 61, 'channel:01a2d628-7f20-7515-92ed-5ac6247875da', 'member', '01a2d628-7f20-7515-92ed-5ac6247875da:43aa530c-93b9-594a-983c-7e4db2c8a09d', '{"kind":"member","id":"01a2d628-7f20-7515-92ed-5ac6247875da:43aa530c-93b9-594a-983c-7e4db2c8a09d","channelId":"01a2d628-7f20-7515-92ed-5ac6247875da","userId":"43aa530c-93b9-594a-983c-7e4db2c8a09d","active":true,"readPosition":0,"seq":61}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 118, 'workspace', 'channel', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"channel","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"retention":{"days":3650,"hold":true},"seq":118}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 167, 'user:43aa530c-93b9-594a-983c-7e4db2c8a09d', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":2,"seq":167}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 64, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:43aa530c-93b9-594a-983c-7e4db2c8a09d', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:43aa530c-93b9-594a-983c-7e4db2c8a09d","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"43aa530c-93b9-594a-983c-7e4db2c8a09d","active":true,"readPosition":0,"seq":64}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 96, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:61143e26-6bc4-531c-aa83-bb32805cce5f', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:61143e26-6bc4-531c-aa83-bb32805cce5f","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"61143e26-6bc4-531c-aa83-bb32805cce5f","active":false,"readPosition":null,"seq":96}', 1798889308240, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 102, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":102}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 68, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":0,"seq":68}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 83, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', 'dm-75d0303e-d212-5cad-8eda-dd6d332beadd', '{"kind":"membership","id":"dm-75d0303e-d212-5cad-8eda-dd6d332beadd","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-f5d32172-7262-5843-82db-b92d770ae696","seq":83}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 80, 'channel:dm-f5d32172-7262-5843-82db-b92d770ae696', 'channel', 'dm-f5d32172-7262-5843-82db-b92d770ae696', '{"kind":"channel","id":"dm-f5d32172-7262-5843-82db-b92d770ae696","name":"","topic":"","private":true,"general":false,"archived":false,"createdBy":null,"participants":["01a2d628-7f53-737f-8858-de4f8def0c1b","01a2d628-7f78-77f6-9202-7d5772719bf7"],"seq":80}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 93, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', 'dm-f5d32172-7262-5843-82db-b92d770ae696', '{"kind":"membership","id":"dm-f5d32172-7262-5843-82db-b92d770ae696","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"seq":93}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 90, 'channel:dm-f5d32172-7262-5843-82db-b92d770ae696', 'member', 'dm-f5d32172-7262-5843-82db-b92d770ae696:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"dm-f5d32172-7262-5843-82db-b92d770ae696:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"dm-f5d32172-7262-5843-82db-b92d770ae696","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":1,"seq":90}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 139, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', 'dm-f5d32172-7262-5843-82db-b92d770ae696', '{"kind":"membership","id":"dm-f5d32172-7262-5843-82db-b92d770ae696","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":1,"seq":139}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 92, 'channel:dm-f5d32172-7262-5843-82db-b92d770ae696', 'member', 'dm-f5d32172-7262-5843-82db-b92d770ae696:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"member","id":"dm-f5d32172-7262-5843-82db-b92d770ae696:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"dm-f5d32172-7262-5843-82db-b92d770ae696","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","active":true,"readPosition":1,"seq":92}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 87, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', 'dm-75d0303e-d212-5cad-8eda-dd6d332beadd', '{"kind":"membership","id":"dm-75d0303e-d212-5cad-8eda-dd6d332beadd","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-f5d32172-7262-5843-82db-b92d770ae696","seq":87}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 137, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":2,"muted":false,"readPosition":2,"deliveredPosition":4,"seq":137}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 100, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-7f78-77f6-9202-7d5772719bf7","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"01a2d628-7f78-77f6-9202-7d5772719bf7","active":true,"readPosition":2,"seq":100}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 105, 'workspace', 'person', '01a2d628-8063-73db-9e4d-d1f51951117e', '{"kind":"person","id":"01a2d628-8063-73db-9e4d-d1f51951117e","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":105}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 106, 'user:01a2d628-8063-73db-9e4d-d1f51951117e', 'preferences', '01a2d628-8063-73db-9e4d-d1f51951117e', '{"kind":"preferences","id":"01a2d628-8063-73db-9e4d-d1f51951117e","presence":"online","settings":{},"seq":106}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 138, 'user:01a2d628-8063-73db-9e4d-d1f51951117e', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":138}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 108, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-8063-73db-9e4d-d1f51951117e', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-8063-73db-9e4d-d1f51951117e","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"01a2d628-8063-73db-9e4d-d1f51951117e","active":true,"readPosition":null,"seq":108}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 110, 'workspace', 'person', '01a2d628-8072-701c-9951-ece643c38688', '{"kind":"person","id":"01a2d628-8072-701c-9951-ece643c38688","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":110}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 111, 'user:01a2d628-8072-701c-9951-ece643c38688', 'preferences', '01a2d628-8072-701c-9951-ece643c38688', '{"kind":"preferences","id":"01a2d628-8072-701c-9951-ece643c38688","presence":"online","settings":{},"seq":111}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 112, 'user:01a2d628-8072-701c-9951-ece643c38688', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":112}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 113, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-8072-701c-9951-ece643c38688', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-8072-701c-9951-ece643c38688","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"01a2d628-8072-701c-9951-ece643c38688","active":true,"readPosition":null,"seq":113}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 119, 'workspace', 'person', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', '{"kind":"person","id":"01a2d628-80a6-74d5-a64b-ee25814bb7b0","name":"Sample guest","role":"guest","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":119}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 120, 'user:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'preferences', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', '{"kind":"preferences","id":"01a2d628-80a6-74d5-a64b-ee25814bb7b0","presence":"online","settings":{},"seq":120}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 121, 'user:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":121}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 122, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-80a6-74d5-a64b-ee25814bb7b0', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-80a6-74d5-a64b-ee25814bb7b0","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"01a2d628-80a6-74d5-a64b-ee25814bb7b0","active":true,"readPosition":0,"seq":122}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 151, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"person","id":"01a2d628-7f53-737f-8858-de4f8def0c1b","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798889311052,"seq":151}', NULL, NULL, 151, 123, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 124, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '01a2d628-7f78-77f6-9202-7d5772719bf7', '{"kind":"person","id":"01a2d628-7f78-77f6-9202-7d5772719bf7","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":124}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 125, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '43aa530c-93b9-594a-983c-7e4db2c8a09d', '{"kind":"person","id":"43aa530c-93b9-594a-983c-7e4db2c8a09d","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":125}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 126, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '01a2d628-8063-73db-9e4d-d1f51951117e', '{"kind":"person","id":"01a2d628-8063-73db-9e4d-d1f51951117e","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":126}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 127, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '01a2d628-8072-701c-9951-ece643c38688', '{"kind":"person","id":"01a2d628-8072-701c-9951-ece643c38688","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":127}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 128, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'workspace', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '{"kind":"workspace","id":"01a2d628-7f1e-7773-a7f9-ddcec37c250d","maxFileBytes":2147483648,"pushKey":"BJCd1POw-O1svw2KusnKUQl7H8NVEENUaECqQ49LpamePdbLYgS7GTGLAbChHQ_y-VSVxW8_MD6P4t75M2TC9Cg","parcelKey":"04a23418e8ac8c016143ee54a9b780390480e53b348fc38cb017afe81abb61c236b8ffc015df9b918190e4663ddff6517984a0bf924a6e33a98a1cbfb63b355793","seq":128,"name":"Sample workspace","picture":"/pictures/01a2d628-7f1e-7773-a7f9-ddcec37c250d?v=bde6da8e9d39","keepsRecord":true}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 129, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'channel', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"channel","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"retention":{"days":3650,"hold":true},"seq":129}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 130, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', '{"kind":"person","id":"01a2d628-80a6-74d5-a64b-ee25814bb7b0","name":"Sample guest","role":"guest","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":130}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 132, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'answer', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"answer","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fd4-723c-a2e7-0960407335cb","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","wording":1,"state":"onDevice","at":1798889308432,"arrivedAt":1798889308444,"lapsesAt":1801481308116,"seq":132}', NULL, 1801481308116, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 133, 'user:01a2d628-7f78-77f6-9202-7d5772719bf7', 'answer', '01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"answer","id":"01a2d628-7fcc-75be-9879-16814b56e0a8:01a2d628-7fd4-723c-a2e7-0960407335cb:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-7fcc-75be-9879-16814b56e0a8","messageId":"01a2d628-7fd4-723c-a2e7-0960407335cb","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","wording":1,"state":"onDevice","at":1798889308432,"arrivedAt":1798889308444,"lapsesAt":1801481308116,"seq":133}', NULL, 1801481308116, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 148, 'workspace', 'channel', '01a2d628-8337-74c1-a42c-94ace8f2ee05', '{"kind":"channel","id":"01a2d628-8337-74c1-a42c-94ace8f2ee05","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2d628-7f53-737f-8858-de4f8def0c1b","participants":null,"seq":148,"operationId":"eec13f05-ca9f-4172-9c8d-9960bf9c5aae"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 144, 'user:01a2d628-7f53-737f-8858-de4f8def0c1b', 'membership', '01a2d628-8337-74c1-a42c-94ace8f2ee05', '{"kind":"membership","id":"01a2d628-8337-74c1-a42c-94ace8f2ee05","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":144}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 145, 'channel:01a2d628-8337-74c1-a42c-94ace8f2ee05', 'member', '01a2d628-8337-74c1-a42c-94ace8f2ee05:01a2d628-7f53-737f-8858-de4f8def0c1b', '{"kind":"member","id":"01a2d628-8337-74c1-a42c-94ace8f2ee05:01a2d628-7f53-737f-8858-de4f8def0c1b","channelId":"01a2d628-8337-74c1-a42c-94ace8f2ee05","userId":"01a2d628-7f53-737f-8858-de4f8def0c1b","active":true,"readPosition":0,"seq":145}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 164, 'workspace', 'person', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '{"kind":"person","id":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","name":"Sample locked member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":1798889312035,"seq":164}', NULL, NULL, 164, 154, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 155, 'user:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 'preferences', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '{"kind":"preferences","id":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","presence":"online","settings":{},"seq":155}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 156, 'user:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 'membership', '01a2d628-7f20-7515-92ed-5ac6247875da', '{"kind":"membership","id":"01a2d628-7f20-7515-92ed-5ac6247875da","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":156}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 157, 'channel:01a2d628-7f20-7515-92ed-5ac6247875da', 'member', '01a2d628-7f20-7515-92ed-5ac6247875da:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '{"kind":"member","id":"01a2d628-7f20-7515-92ed-5ac6247875da:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","channelId":"01a2d628-7f20-7515-92ed-5ac6247875da","userId":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","active":true,"readPosition":0,"seq":157}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 158, 'user:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 'membership', '0a8bed7c-fc0d-5dba-a155-889070638d49', '{"kind":"membership","id":"0a8bed7c-fc0d-5dba-a155-889070638d49","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":158}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 159, 'channel:0a8bed7c-fc0d-5dba-a155-889070638d49', 'member', '0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '{"kind":"member","id":"0a8bed7c-fc0d-5dba-a155-889070638d49:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","channelId":"0a8bed7c-fc0d-5dba-a155-889070638d49","userId":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","active":true,"readPosition":0,"seq":159}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 165, 'guest:01a2d628-80a6-74d5-a64b-ee25814bb7b0', 'person', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '{"kind":"person","id":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","name":"Sample locked member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":1798889312035,"seq":165}', NULL, NULL, 165, 160, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 161, 'workspace', 'channel', '01a2d628-8de7-73b5-8000-67428954a7d3', '{"kind":"channel","id":"01a2d628-8de7-73b5-8000-67428954a7d3","name":"sample-camp","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","participants":null,"seq":161}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 162, 'user:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', 'membership', '01a2d628-8de7-73b5-8000-67428954a7d3', '{"kind":"membership","id":"01a2d628-8de7-73b5-8000-67428954a7d3","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":162}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 163, 'channel:01a2d628-8de7-73b5-8000-67428954a7d3', 'member', '01a2d628-8de7-73b5-8000-67428954a7d3:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '{"kind":"member","id":"01a2d628-8de7-73b5-8000-67428954a7d3:01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","channelId":"01a2d628-8de7-73b5-8000-67428954a7d3","userId":"01a2d628-8de0-73b9-a534-e5a2dfbb0ebb","active":true,"readPosition":0,"seq":163}', NULL, NULL, NULL, NULL, NULL);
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
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8107-7002-9738-f4ae299e4dff', 'APPLIED', 133, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8151-7002-9739-10a4182ebe44', 'APPLIED', 140, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8166-7002-9739-21bd1240d888', 'APPLIED', 141, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8167-7002-9739-2a3aeb7326d7', 'APPLIED', 142, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-835c-7002-9739-3f482b16f09c', 'REFUSED', 148, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8365-7002-9739-476e85fb217f', 'APPLIED', 149, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'bb783cac-7415-45da-9ee2-3a663d7ffb34', 'APPLIED', 50, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'c37d151a-1167-4bb8-9806-13d5627bab8b', 'APPLIED', 32, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'eda4fff5-f095-46b9-82d5-c93cb2dcf9e9', 'APPLIED', 33, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f53-737f-8858-de4f8def0c1b', 'eec13f05-ca9f-4172-9c8d-9960bf9c5aae', 'APPLIED', 148, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', '18744f86-ef56-4e64-9e94-2244b78a35bd', 'APPLIED', 18, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', '274f20a8-3887-4320-bb07-84a87dfadc5d', 'APPLIED', 153, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', '4665c9be-8e8f-4e6c-925a-87920add7010', 'APPLIED', 153, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', '617231bb-5a3d-47ab-bb32-f0f09c5c20a6', 'APPLIED', 18, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', '63b81fe6-2046-47a5-88b8-726183342833', 'APPLIED', 18, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', '6baafddf-08ba-4ba2-b6ef-665a2791ce55', 'APPLIED', 48, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', 'a971e643-c45e-487d-bb51-ba6a4de79f0c', 'APPLIED', 51, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', 'ea55a20c-482b-4dd4-a551-f7f8ded6a6b6', 'APPLIED', 47, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', 'fd96ae8a-624f-4a17-b282-86fa39ee3b58', 'APPLIED', 19, NULL);
insert into operations values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '01a2d628-8f33-7005-abe8-9eef12ef85e8', 'APPLIED', 168, NULL);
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
insert into follows values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7faa-7659-9b3b-31ebb36d4e41', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2d628-7fb0-75dc-92ba-97f2aa41792c","position":2,"number":1},"mentions":[{"messageId":"01a2d628-7fb0-75dc-92ba-97f2aa41792c","position":2,"number":1}]}');
insert into follows values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7faa-7659-9b3b-31ebb36d4e41', '01a2d628-7f78-77f6-9202-7d5772719bf7', '01a2d628-7f9f-76e4-b64e-06351ba51c4f', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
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
insert into wordings values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fd4-723c-a2e7-0960407335cb', 1, '01a2d628-7fcc-75be-9879-16814b56e0a8', 1, NULL, '01a2d628-7f78-77f6-9202-7d5772719bf7', 1, 1, 1798889308116, 1798889308116, 3, NULL);
insert into wordings values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fda-710e-a9d1-bf2e97f18b27', 1, '01a2d628-7fcc-75be-9879-16814b56e0a8', 2, NULL, '01a2d628-7f53-737f-8858-de4f8def0c1b', 1, 0, 1798889308122, 1798889308122, 0, NULL);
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
insert into answers values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fd4-723c-a2e7-0960407335cb', 1, '01a2d628-7f53-737f-8858-de4f8def0c1b', 'onDevice', 1798889308432, 1798889308444, 0);
insert into answers values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fda-710e-a9d1-bf2e97f18b27', 1, '01a2d628-7f78-77f6-9202-7d5772719bf7', 'acknowledged', 1798889308127, 1798889308127, 0);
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
insert into holdings values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7fff-7475-a34d-c9912f948b04', '01a2d628-7f78-77f6-9202-7d5772719bf7', 'a1f2bfe6-bc02-40b4-9457-7bede4cb57f9', '01a2d628-7f7b-761c-9438-1f7968918bae', '01a2d628-7fcc-75be-9879-16814b56e0a8', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1798889308167);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
CREATE TABLE merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  );
insert into merges values ('61143e26-6bc4-531c-aa83-bb32805cce5f', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL);
CREATE INDEX channels_being_imported on channels (importing_until) where importing_until is not null;
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null and imported = 0;
CREATE TABLE import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  );
insert into import_people values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'slack:Sample twin', '01a2d628-7f78-77f6-9202-7d5772719bf7');
insert into import_people values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'slack:Sample absentee', '43aa530c-93b9-594a-983c-7e4db2c8a09d');
insert into import_people values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'slack:owner', '01a2d628-7f53-737f-8858-de4f8def0c1b');
CREATE TABLE import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  );
insert into import_channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'slack:sample-history', '0a8bed7c-fc0d-5dba-a155-889070638d49');
insert into import_channels values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'slack:direct', 'dm-f5d32172-7262-5843-82db-b92d770ae696');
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
insert into workspace_pictures values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'data:image/png;base64,AAAA');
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
insert into incoming_webhooks values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8062-757a-bb00-e2617ee7962b', '0a8bed7c-fc0d-5dba-a155-889070638d49', '01a2d628-8063-73db-9e4d-d1f51951117e', 'd2f7f4154f3da7d203bd0875b6d4a872c4a1fa4888b5dd54e371de8b16dca855', '01a2d628-7f53-737f-8858-de4f8def0c1b', 1798889308258, 1798889308269);
CREATE TABLE bots (
    user_id text primary key references users (id),
    workspace_id text not null,
    created_at bigint not null
  );
insert into bots values ('01a2d628-8072-701c-9951-ece643c38688', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308274);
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
insert into outgoing_webhooks values ('01a2d628-807b-7038-a48b-d972399fa630', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', 'https://receiver.example/sample', 'whsec_spGhnGFnK8HNzMRQzS6xCqqGRDpoOzMWD+CVdIuWXlI=', 0, '01a2d628-7f53-737f-8858-de4f8def0c1b', 1798889308287, 'ACTIVE', 3, 1, 1798889313302, 1798889308302, 'UNREACHABLE', NULL);
CREATE INDEX memberships_by_channel on memberships (workspace_id, channel_id, active);
CREATE INDEX users_by_role on users (workspace_id, role);
CREATE TABLE search_changes (workspace_id text not null, channel_id text not null, block integer not null);
insert into search_changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-75d0303e-d212-5cad-8eda-dd6d332beadd', 0);
insert into search_changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'dm-f5d32172-7262-5843-82db-b92d770ae696', 0);
insert into search_changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', 0);
insert into search_changes values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', 0);
CREATE INDEX search_changes_by_block on search_changes (workspace_id, channel_id, block);
CREATE TABLE search_blocks (id integer primary key, 
  workspace_id text not null,
  channel_id text not null,
  block integer not null,
  oldest bigint not null,
  newest bigint not null,
  unique (workspace_id, channel_id, block));
CREATE VIRTUAL TABLE search_grams using fts5 (grams, content = '', contentless_delete = 1, detail = none, tokenize = ascii);
CREATE TRIGGER search_update after update of text,search_text,deleted,arrived_at,channel_id,position on messages when old.text is distinct from new.text or old.search_text is distinct from new.search_text or old.deleted is distinct from new.deleted or old.arrived_at is distinct from new.arrived_at or old.channel_id is distinct from new.channel_id or old.position is distinct from new.position
    begin insert into search_changes select old.workspace_id, old.channel_id, (old.position - 1) / 32 union select new.workspace_id, new.channel_id, (new.position - 1) / 32; end;
CREATE TRIGGER search_delete after delete on messages begin insert into search_changes select old.workspace_id, old.channel_id, (old.position - 1) / 32; end;
CREATE TABLE quotas (
    workspace_id text not null references workspaces (id),
    holder text not null,
    bytes bigint not null,
    primary key (workspace_id, holder)
  );
insert into quotas values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'workspace', 1000000000);
CREATE INDEX files_by_workspace on files (workspace_id, id);
CREATE INDEX files_by_owner on files (owner_id);
CREATE INDEX users_by_guest_end on users (guest_until) where guest_until is not null;
CREATE TABLE channel_authors (
    workspace_id text not null references workspaces (id),
    channel_id text not null,
    read_up_to bigint not null,
    author_ids text not null,
    primary key (workspace_id, channel_id)
  );
insert into channel_authors values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '0a8bed7c-fc0d-5dba-a155-889070638d49', 4, '["01a2d628-7f78-77f6-9202-7d5772719bf7","43aa530c-93b9-594a-983c-7e4db2c8a09d","01a2d628-8063-73db-9e4d-d1f51951117e"]');
CREATE TABLE identities (
    user_id text primary key,
    workspace_id text not null,
    issuer text not null,
    subject text not null,
    linked_at bigint not null,
    unique (issuer, subject)
  );
CREATE TABLE identity_requests (user_id text primary key, workspace_id text not null, state text not null unique);
CREATE TABLE second_factors (
    user_id text primary key references users (id),
    workspace_id text not null,
    secret text not null,
    last_step bigint not null
  );
CREATE TABLE recovery_codes (
    user_id text not null references users (id),
    workspace_id text not null,
    code_hash text not null,
    primary key (user_id, code_hash)
  );
CREATE TABLE challenges (
    holder_hash text primary key,
    workspace_id text not null,
    user_id text not null references users (id),
    method text,
    password_mark text not null,
    salt text not null,
    new_secret text,
    answer_hash text,
    expires_at bigint not null
  );
CREATE TABLE workspace_deletions (workspace_id text primary key);
CREATE TABLE deleted_accounts (id_hash text primary key);
CREATE TABLE audit_entries (
    workspace_id text not null,
    created_at bigint not null,
    id text not null,
    kind text not null,
    actor_id text,
    person_id text,
    channel_id text,
    address text,
    details text not null,
    primary key (workspace_id, created_at, id)
  );
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889307939, '01a2d628-7f23-7089-9501-8324560d1889', 'invitationCreated', NULL, NULL, NULL, NULL, '{"inviteId":"01a2d628-7f23-7089-9501-7f8887da51ee","role":"owner","uses":1}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889307986, '01a2d628-7f57-76f5-bc4c-36b08e0f1719', 'joined', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, '{"role":"owner"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889307993, '01a2d628-7f5a-7046-9293-1748b98258b0', 'signedIn', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308013, '01a2d628-7f6e-7144-b303-93fb4adb9586', 'invitationCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, NULL, '{"inviteId":"01a2d628-7f6d-73d2-b5fa-6d6f1f928cc8","role":"member","uses":1}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308024, '01a2d628-7f79-725a-969c-880937d5944a', 'joined', '01a2d628-7f78-77f6-9202-7d5772719bf7', '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL, NULL, '{"role":"member"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308027, '01a2d628-7f7b-761c-9438-221f0b9ca22f', 'signedIn', '01a2d628-7f78-77f6-9202-7d5772719bf7', '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308219, '01a2d628-803c-70a0-a92a-15a7d9ee00b6', 'accountsMerged', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL, NULL, '{"goneId":"61143e26-6bc4-531c-aa83-bb32805cce5f"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308249, '01a2d628-8059-771d-86cc-a4807ebadfaf', 'defaultChannelsChanged', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, '0a8bed7c-fc0d-5dba-a155-889070638d49', NULL, '{}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308253, '01a2d628-805d-75f8-b6c1-54004dd5536d', 'invitationCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, NULL, '{"inviteId":"01a2d628-805d-75f8-b6c1-51578dae6fc4","role":"member","uses":5}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308255, '01a2d628-805f-77d1-9d68-b71a16c242e0', 'personalLinkCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', '43aa530c-93b9-594a-983c-7e4db2c8a09d', NULL, NULL, '{}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308258, '01a2d628-8064-7487-a953-61e8e8698842', 'webhookCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, '0a8bed7c-fc0d-5dba-a155-889070638d49', NULL, '{"webhookId":"01a2d628-8062-757a-bb00-e2617ee7962b","direction":"incoming"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308274, '01a2d628-8073-751b-9c2e-620f8342d052', 'botCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8072-701c-9951-ece643c38688', NULL, NULL, '{}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308279, '01a2d628-8078-7544-b9d5-63acb7a467be', 'tokenCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-8072-701c-9951-ece643c38688', NULL, NULL, '{"tokenId":"01a2d628-8078-7544-b9d5-5e0564aec87d"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308287, '01a2d628-8080-75b8-902a-e2d7ad5fcc14', 'webhookCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, '0a8bed7c-fc0d-5dba-a155-889070638d49', NULL, '{"webhookId":"01a2d628-807b-7038-a48b-d972399fa630","direction":"outgoing"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308290, '01a2d628-8083-7421-935d-33c69e4a018f', 'recordChanged', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, NULL, '{"on":true}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308315, '01a2d628-809c-7562-be60-885623eaba42', 'quotaChanged', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, NULL, '{"of":"workspace","bytes":1000000000}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308318, '01a2d628-809f-703e-b968-b58bfde62400', 'retentionChanged', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, '0a8bed7c-fc0d-5dba-a155-889070638d49', NULL, '{"days":3650}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308318, '01a2d628-809f-703e-b968-bb95d28f7d64', 'holdChanged', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, '0a8bed7c-fc0d-5dba-a155-889070638d49', NULL, '{"on":true}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308323, '01a2d628-80a3-7452-a866-12e9ae9e01a1', 'invitationCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, NULL, '{"inviteId":"01a2d628-80a3-7452-a866-0f12cfa93b6c","role":"guest","uses":1}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308326, '01a2d628-80a7-7788-b61d-891f3a115b54', 'joined', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', NULL, NULL, '{"role":"guest"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889308332, '01a2d628-80ad-7698-8668-22d9c0a68369', 'signedIn', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', '01a2d628-80a6-74d5-a64b-ee25814bb7b0', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889311708, '01a2d628-8ddc-7018-8d29-509ae8849694', 'invitationCreated', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, NULL, NULL, '{"inviteId":"01a2d628-8ddc-7018-8d29-4dca7b8e062e","role":"member","uses":1}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889311712, '01a2d628-8de2-7135-8b85-65d545056dc2', 'joined', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', NULL, NULL, '{"role":"member"}');
insert into audit_entries values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 1798889311716, '01a2d628-8de4-7263-afa7-f2b1c19a8b80', 'signedIn', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', '01a2d628-8de0-73b9-a534-e5a2dfbb0ebb', NULL, '127.0.0.1', '{"method":"invitation"}');
CREATE INDEX audit_by_kind on audit_entries (workspace_id, kind, created_at, id);
CREATE INDEX audit_by_actor on audit_entries (actor_id, kind, created_at, id) where actor_id is not null;
CREATE INDEX audit_by_person on audit_entries (person_id, kind, created_at, id) where person_id is not null;
CREATE TRIGGER audit_keeps_fields before update of workspace_id, created_at, id, kind, actor_id, person_id, channel_id, details on audit_entries
    begin select raise(abort, 'The audit log is append-only.'); end;
CREATE TRIGGER audit_keeps_address before update of address on audit_entries when new.address is not null
    begin select raise(abort, 'The audit log is append-only.'); end;
CREATE TRIGGER audit_keeps_entries before delete on audit_entries when not exists (select 1 from workspace_deletions where workspace_id = old.workspace_id)
    begin select raise(abort, 'The audit log is append-only.'); end;
CREATE TABLE kept_wordings (
    workspace_id text not null,
    message_id text not null,
    number integer not null,
    text text not null,
    written_at bigint not null,
    replaced_at bigint not null,
    replacement_arrived_at bigint not null,
    follows_gap integer not null,
    next_version text not null,
    primary key (workspace_id, message_id, number)
  );
insert into kept_wordings values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8085-729b-809a-2a10edfa70ed', 1, 'Sample first wording', 1798889308293, 1798889308305, 1798889308305, 0, '{"00000000-0000-0000-0000-000000000000":1}');
CREATE TABLE kept_deletions (
    workspace_id text not null,
    message_id text not null,
    message text not null,
    deleted_by text not null,
    deleted_at bigint not null,
    arrived_at bigint not null,
    primary key (workspace_id, message_id)
  );
insert into kept_deletions values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '01a2d628-8085-729b-809a-2a10edfa70ed', '{"text":"Sample on record","content":null,"reply_to_id":null,"reply_to_position":null,"mentions":null,"reactions":"[]","attachments":"[]","announced":null,"needs_acknowledgement":0,"urgent":0,"wording":null,"reminded_at":null,"ticks":null,"imported":0,"version":"{\"00000000-0000-0000-0000-000000000000\":1}","changed_at":1798889308305}', '01a2d628-7f78-77f6-9202-7d5772719bf7', 1798889308309, 1798889308309);
CREATE TABLE kept_roll_calls (
    workspace_id text not null,
    message_id text not null,
    wording integer not null,
    arrived_at bigint not null,
    replaced_text text,
    primary key (workspace_id, message_id, wording)
  );
CREATE TABLE kept_answers (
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
CREATE INDEX messages_by_age on messages (workspace_id, channel_id, arrived_at) where deleted = 0 or content is null;
CREATE TABLE parcel_keys (
    workspace_id text primary key,
    public_key text not null,
    private_key text not null
  );
insert into parcel_keys values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', '04a23418e8ac8c016143ee54a9b780390480e53b348fc38cb017afe81abb61c236b8ffc015df9b918190e4663ddff6517984a0bf924a6e33a98a1cbfb63b355793', '85fa04604e6b16a62504f37296c3c49101963ad61a2d6c652f8bc0afefc7a990');
CREATE TABLE device_keys (
    id text primary key,
    session_id text not null unique references sessions (id) on delete cascade,
    workspace_id text not null,
    public_key text not null
  );
insert into device_keys values ('cf8094b1882ee0c123a74118e3465241', '01a2d628-8de4-7263-afa7-ec1f35f712e4', '01a2d628-7f1e-7773-a7f9-ddcec37c250d', '04c868209c7c2c61986a244e704e2f1b77c0bd546fe2a31a3db0f51b339549163f4a404051d5fbb66d36ede4ad761dd7e13e5f4905e80c8f1e1deaefa87b8dcaaf');
CREATE TABLE choices (
    workspace_id text not null,
    subject text not null,
    user_id text not null,
    session_id text,
    written_at bigint not null,
    primary key (workspace_id, subject)
  );
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'member 01a2d628-7f53-737f-8858-de4f8def0c1b 01a2d628-7f80-7666-80b1-14dee03225f7', '01a2d628-7f53-737f-8858-de4f8def0c1b', NULL, 1798889308040);
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'member 01a2d628-7f78-77f6-9202-7d5772719bf7 01a2d628-7f9f-76e4-b64e-06351ba51c4f', '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL, 1798889308069);
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'pinMessage 01a2d628-7faa-7659-9b3b-31ebb36d4e41', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f5a-7046-9293-110576867fc5', 1798889308100);
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'saveMessage 01a2d628-7f53-737f-8858-de4f8def0c1b 01a2d628-7faa-7659-9b3b-31ebb36d4e41', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f5a-7046-9293-110576867fc5', 1798889308105);
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'member 01a2d628-7f78-77f6-9202-7d5772719bf7 01a2d628-7fcc-75be-9879-16814b56e0a8', '01a2d628-7f78-77f6-9202-7d5772719bf7', NULL, 1798889308112);
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'pinMessage 01a2d628-7fff-7475-a34d-c9912f948b04', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f5a-7046-9293-110576867fc5', 1798889308164);
insert into choices values ('01a2d628-7f1e-7773-a7f9-ddcec37c250d', 'archiveChannel 01a2d628-8337-74c1-a42c-94ace8f2ee05', '01a2d628-7f53-737f-8858-de4f8def0c1b', '01a2d628-7f5a-7046-9293-110576867fc5', 1798889309024);
CREATE TABLE push_subscriptions (
    session_id text primary key references sessions (id) on delete cascade,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    endpoint text not null,
    p256dh text not null,
    auth text not null,
    time_zone text not null
  );
CREATE INDEX push_subscriptions_by_workspace on push_subscriptions (workspace_id);
CREATE INDEX push_subscriptions_by_endpoint on push_subscriptions (endpoint);
