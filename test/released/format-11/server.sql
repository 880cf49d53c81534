-- Sample data, as format 11 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2027-01-02T07:55:56.142Z');
insert into kysely_migration values ('0002-several-servers', '2027-01-02T07:55:56.143Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2027-01-02T07:55:56.145Z');
insert into kysely_migration values ('0004-folded-again', '2027-01-02T07:55:56.146Z');
insert into kysely_migration values ('0005-message-content', '2027-01-02T07:55:56.147Z');
insert into kysely_migration values ('0006-threads', '2027-01-02T07:55:56.149Z');
insert into kysely_migration values ('0007-field-work', '2027-01-02T07:55:56.152Z');
insert into kysely_migration values ('0008-moving-in', '2027-01-02T07:55:56.153Z');
insert into kysely_migration values ('0009-imports', '2027-01-02T07:55:56.154Z');
insert into kysely_migration values ('0010-invitations', '2027-01-02T07:55:56.156Z');
insert into kysely_migration values ('0011-set-up', '2027-01-02T07:55:56.157Z');
insert into kysely_migration values ('0012-incoming', '2027-01-02T07:55:56.158Z');
insert into kysely_migration values ('0013-outgoing', '2027-01-02T07:55:56.159Z');
insert into kysely_migration values ('0014-minor-changes', '2027-01-02T07:55:56.160Z');
insert into kysely_migration values ('0015-crowds', '2027-01-02T07:55:56.161Z');
insert into kysely_migration values ('0016-search-index', '2027-01-02T07:55:56.162Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  , large integer not null default 0);
insert into workspaces values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 133, 'FPcjqtGRpT9GHn75', 0, 1798876556275, 0);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'Wn-ZiqB4cPV4wMKT', 1798876556275);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'nwJtz9tulWtO7Cq0', 1798876556282);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'SOYkB4C0QMMEnXk9', 1798876556353);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '8lRcdj7I6o4_a9ew', 1798876556440);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'eyjsnE5---nnp88t', 1798876556479);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'STuftg6FEpLKmxSE', 1798876556505);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '-npbRoW_wyOnXliS', 1798876556537);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'TiKGVWDSvM3eAeOA', 1798876556557);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'ZbDVggGhBF9QjxzZ', 1798876556581);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'JpdJoZdXcjl0MH3M', 1798876556599);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'MqGrqv5dWNVNxB0j', 1798876556607);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'zCIj1ZIDL-AGofV9', 1798876556621);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'eecYzu3AiySq73Yt', 1798876556653);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'JXzkKZQZ6e4EQ3HC', 1798876556662);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '8V-8M_-_CSaP_-F9', 1798876556667);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'WWJhy7Dr-8S_pw8D', 1798876556671);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '2-NIWtsPZh7NxNLF', 1798876556676);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'NIW3eSmr08s-5LH8', 1798876556680);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'iN5EQnI8HlY4oO0N', 1798876556687);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'kQCzptWLRiCrPy_3', 1798876556693);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'vAAKS2YsYLVUavZP', 1798876556698);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'fyOevNBRnzcfKk3P', 1798876556737);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'l04RVnP-Bnorb2uX', 1798876556745);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'TIh1ION9mY8idXYM', 1798876556749);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '2-T0RABgKftfzW_o', 1798876556755);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'EfnRBLkcZpPyXL5m', 1798876556759);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'qMmI6jwddP4uZ9l-', 1798876556771);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'ztBvlHMxo5srSVl6', 1798876556780);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'F9WFCz5V1Ll5IEQx', 1798876556798);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'bMZc3f7hrqlxtdCJ', 1798876556801);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0dn8cGEJC51rrppE', 1798876556814);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '4_3Zai0L41UW0esf', 1798876556820);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'B8PetG_r67-iD7Nn', 1798876556823);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'Yg8_n4RILQxbVHY6', 1798876556842);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'rYOTmLqtJMYeeDrD', 1798876556847);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '6exo0NlC1CzIPInl', 1798876556863);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'lJmWZaD-uqkVvobB', 1798876556880);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'SHhweJdOWuO3rg-D', 1798876556886);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '2UWh4u6GvmQx2DYX', 1798876557065);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'bUbALu94tXXHAgFU', 1798876557164);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'ujKn3ZlE4np5tYTS', 1798876557236);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'kOsbLeriONsYM5i6', 1798876557276);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'lrt7u_1zsLvwwVOe', 1798876557718);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'mBprpyrZ1kYBJ-Az', 1798876557760);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'yLemxTQSoQSMyhmp', 1798876557790);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'qpUnbtZz8QKzsEOU', 1798876557841);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'UIsVp4nGtMqImmL4', 1798876559855);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'uYYXyWXTaAn0OJxY', 1798876559881);
insert into commits values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'FPcjqtGRpT9GHn75', 1798876559929);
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
insert into users values ('01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-ebf0-7467-a57c-b0d5611a2954', 'owner@example.org', 'Owner', 'scrypt$64$8$1$vVGEtrilTt4I6yvfRkLuIA==$kZdOz7T7jXclApiyaEOFAMKIxZK0Wv63iDN6Pe7n3ho=', 'owner', 'online', 1798876559881, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2d565-ee81-700f-a589-95118256c1cf":11},"changedAt":1798876557853,"changedOn":"Sample device"}}', NULL, 'person');
insert into users values ('01a2d565-ec98-77d2-acce-863f5da2c537', '01a2d565-ebf0-7467-a57c-b0d5611a2954', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$7DzpjIpo21aax207sHINMg==$NalIRAWfERqAYn7h/Lyt7CbBnj+OxF1+7xtBjM/aHNQ=', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person');
insert into users values ('52838faa-09cb-5b10-8e43-b42960fe476f', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '#52838faa-09cb-5b10-8e43-b42960fe476f', '', '', 'member', 'online', NULL, 0, NULL, '{}', NULL, 'merged');
insert into users values ('e66288a5-e27f-517b-8cb9-eb703d0a9c11', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '#e66288a5-e27f-517b-8cb9-eb703d0a9c11', 'Sample absentee', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person');
insert into users values ('01a2d565-ee40-70fd-a573-156e2a9b3d38', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '#01a2d565-ee40-70fd-a573-156e2a9b3d38', 'Sample monitor', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot');
insert into users values ('01a2d565-ee57-7532-97da-68b13f2951fb', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '#01a2d565-ee57-7532-97da-68b13f2951fb', 'Sample bot', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot');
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
insert into sessions values ('01a2d565-ec4b-76b0-8896-024df44c2c7d', 'e35730890efb6c82eaf6af3bf7b5a0030d77b82ccf5e08b1b1434ea1d42934bf', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', 'device', 'Sample device', 1798876556949, 0);
insert into sessions values ('01a2d565-eca1-768f-af96-7f8e22a1d078', 'd041c4fd349daa50b2a6a650289c9c2204b39579fbb2bd435f313df222c4657c', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', 'device', NULL, 1798876556449, 0);
insert into sessions values ('01a2d565-ee5f-728f-aa99-bde3e40a461e', '9e4ff459f0aa47082a9b66efaa70cddbb4bc68af37ff0d2ae1d66096bbd81af6', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ee57-7532-97da-68b13f2951fb', 'token', 'Sample', 0, 0);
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
insert into invites values ('01a2d565-ee39-7437-9f31-c9bb6f88273e', 'f17a6368eb869e344b62d6d2612fe10705739536ff0220c390ec0e76a8bce273', '01a2d565-ebf0-7467-a57c-b0d5611a2954', 'member', '01a2d565-ec44-7258-9072-96dc81a55129', 1799481356857, 5, 0, 7, 'Sample', '["0d919875-52dd-5f70-8db6-5424661c84d5"]');
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  , created_by text references users (id));
insert into account_links values ('31d277dcb8ac6286f02e21179c8ee47341eb69ac133cadcd227ad893f8502655', '01a2d565-ebf0-7467-a57c-b0d5611a2954', 'e66288a5-e27f-517b-8cb9-eb703d0a9c11', 'claim', 1801468556858, '01a2d565-ec44-7258-9072-96dc81a55129');
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BKlUnqZx8YfLxypyH5n4mlOaqNrzkTaBdIKpXM1vh6fdAAxa8fkBrQYADPnyy8T7wn3Di_Rct4J1yWty57LmJC8","privateKey":"boYwoODbRi1XnmXWz155vcZtE36F2XpQFHyiTWOdTQs"}');
insert into secrets values ('clock', '{"reading":1798876556288,"trusted":1798876556288,"latest":1798876556288}');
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
    last_position integer not null, name_key text not null default '', rules text, is_default integer not null default 0, importing_until bigint, importing_after integer, crowded integer not null default 0,
    primary key (workspace_id, id)
  );
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ebf3-7159-9b44-49f366b21cc7', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL, 0, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 'sample-deck', 0, 0, '', 0, '01a2d565-ec98-77d2-acce-863f5da2c537', NULL, 6, 'sample-deck', NULL, 0, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed24-73ab-9303-07c73cbd1557', 'sample-yard', 0, 0, '', 0, '01a2d565-ec44-7258-9072-96dc81a55129', NULL, 2, 'sample-yard', NULL, 0, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 'sample-site', 0, 0, '', 0, '01a2d565-ec44-7258-9072-96dc81a55129', NULL, 3, 'sample-site', NULL, 0, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', 'sample-history', 0, 0, '', 0, NULL, NULL, 3, 'sample-history', NULL, 1, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-97580c25-506e-54df-a3ed-ed66d3640ab8', '', 1, 0, '', 0, NULL, '["01a2d565-ec44-7258-9072-96dc81a55129","52838faa-09cb-5b10-8e43-b42960fe476f"]', 0, '', NULL, 0, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', '', 1, 0, '', 0, NULL, '["01a2d565-ec44-7258-9072-96dc81a55129","01a2d565-ec98-77d2-acce-863f5da2c537"]', 1, '', NULL, 0, NULL, NULL, 0);
insert into channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-f1c0-7698-8d71-04ac7371f146', 'sample-archive', 0, 0, '', 1, '01a2d565-ec44-7258-9072-96dc81a55129', NULL, 0, 'sample-archive', NULL, 0, NULL, NULL, 0);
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
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ebf3-7159-9b44-49f366b21cc7', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ebf3-7159-9b44-49f366b21cc7', '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ecb9-7302-80c1-05d2a340edbc', '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 1, 0, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ecb9-7302-80c1-05d2a340edbc', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 1, 0, 0, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed24-73ab-9303-07c73cbd1557', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 1, 0, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed24-73ab-9303-07c73cbd1557', '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 1, 0, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 1, 0, 0, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 1, 0, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ebf3-7159-9b44-49f366b21cc7', 'e66288a5-e27f-517b-8cb9-eb703d0a9c11', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', 'e66288a5-e27f-517b-8cb9-eb703d0a9c11', 1, 3, 0, 2, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 3, 0, 2, 3, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-97580c25-506e-54df-a3ed-ed66d3640ab8', '01a2d565-ec98-77d2-acce-863f5da2c537', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-97580c25-506e-54df-a3ed-ed66d3640ab8', '01a2d565-ec44-7258-9072-96dc81a55129', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 2, 0, 1, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 2, 0, 2, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', '01a2d565-ee40-70fd-a573-156e2a9b3d38', 1, 1, 0, 0, 0, 3, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', '01a2d565-ee57-7532-97da-68b13f2951fb', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-f1c0-7698-8d71-04ac7371f146', '01a2d565-ec44-7258-9072-96dc81a55129', 1, 1, 0, 0, 0, 0, 0, 0, 0);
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
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '2641646a-2640-4d6d-beb4-30a6b4cd6dd8', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 1, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556537, 1798876556537, NULL, NULL, 0, 16, 'd475bfb4-ab41-4696-94cd-f99b7c21acc5', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '8f8662c3-1b43-46cb-83a5-bf1286efd3df', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 2, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556537, 1798876556537, NULL, NULL, 0, 17, 'e92877ed-120c-41f7-a1a6-5eb8cd37b038', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '8d3630ae-90a7-4fac-9001-b0dc3e533fef', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 3, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556537, 1798876556537, NULL, NULL, 0, 18, '4b4a85a5-d585-4a93-9578-3a3f184e5430', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '001d0af9-8758-4b6d-9aa2-b8342fc2836e', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 4, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556557, 1798876556557, NULL, NULL, 0, 19, 'e40428be-2b74-458a-9cc4-5a083d4bf5c8', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed3f-703c-a61c-09a00c1474ae', '01a2d565-ed24-73ab-9303-07c73cbd1557', 1, '01a2d565-ec44-7258-9072-96dc81a55129', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","seq":30}]', '[]', NULL, NULL, '{}', 1798876556607, 1798876556607, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798876556621,"userIds":["01a2d565-ec98-77d2-acce-863f5da2c537"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, 27);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed4c-76ad-b970-016e336a6e52', '01a2d565-ed24-73ab-9303-07c73cbd1557', 2, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample reply for @Owner', '01a2d565-ed3f-703c-a61c-09a00c1474ae', 1, '[]', '[]', NULL, NULL, '{}', 1798876556621, 1798876556621, NULL, NULL, 0, 26, NULL, NULL, '01a2d565-ed3f-703c-a61c-09a00c1474ae', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2d565-ec44-7258-9072-96dc81a55129"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed88-725e-b4ae-b6bc8f4ed830', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 1, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556680, 1798876556680, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed8f-73a9-b8b9-fd6c64233e96', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 2, '01a2d565-ec44-7258-9072-96dc81a55129', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556687, 1798876556687, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2d565-ec98-77d2-acce-863f5da2c537","at":1798876556698,"seq":48}}', NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-edc1-70e0-af1f-42d4e3222717', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 3, '01a2d565-ec44-7258-9072-96dc81a55129', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2d565-eda3-7241-9c79-0e11ef5481db","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798876556737, 1798876556737, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', '0d919875-52dd-5f70-8db6-5424661c84d5', 1, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1000000001000,"userIds":["e66288a5-e27f-517b-8cb9-eb703d0a9c11"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'i7e5d3f7d471341_93c1a2c54ba4a5a8111f0d2f', '0d919875-52dd-5f70-8db6-5424661c84d5', 2, 'e66288a5-e27f-517b-8cb9-eb703d0a9c11', 'Sample imported reply', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, '[]', '[]', NULL, NULL, '{}', 1000000001000, 1000000001000, NULL, NULL, 0, 0, NULL, NULL, 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'i9ead59860b9c14_8edff4ad52cca7463d10579f', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', 1, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ee50-7402-8b57-b30589062eae', '0d919875-52dd-5f70-8db6-5424661c84d5', 3, '01a2d565-ee40-70fd-a573-156e2a9b3d38', '**Sample alert**

**Site**: Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876556880, 1798876556880, NULL, NULL, 0, 109, NULL, '{"type":"alert","version":1,"cards":[{"color":"#a30200","parts":[{"role":"title","start":0,"end":16},{"role":"label","start":18,"end":26},{"role":"wideField","start":28,"end":34}]}]}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ef92-700f-a589-b2338b6641b7', '01a2d565-ebf3-7159-9b44-49f366b21cc7', 1, '01a2d565-ec44-7258-9072-96dc81a55129', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876557216, 1798876557236, NULL, NULL, 0, 122, '01a2d565-ef92-700f-a589-b675c092e5b8', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-efd3-700f-a589-c1980d37da45', '01a2d565-ebf3-7159-9b44-49f366b21cc7', 2, '01a2d565-ec44-7258-9072-96dc81a55129', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2d565-efd1-700f-a589-bc4d6a7feb08","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798876557273, 1798876557276, NULL, NULL, 0, 124, '01a2d565-efd4-700f-a589-cdacb5f86fcb', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '681508df-533d-4802-aaa0-ebecf644793d', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 5, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample that waits 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876559929, 1798876559929, NULL, NULL, 0, 132, 'fe3e011d-f093-40a4-a624-7af1b33df2a3', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '7ec27654-de3b-419d-a011-d8e774666289', '01a2d565-ecb9-7302-80c1-05d2a340edbc', 6, '01a2d565-ec98-77d2-acce-863f5da2c537', 'Sample that waits 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798876559929, 1798876559929, NULL, NULL, 0, 133, '6c3b65c4-8ba5-40cd-9bd8-3da1512ebd86', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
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
insert into files values ('01a2d565-eda3-7241-9c79-0e11ef5481db', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2d565-edc1-70e0-af1f-42d4e3222717', 1798876556728);
insert into files values ('01a2d565-efd1-700f-a589-bc4d6a7feb08', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmQ1NjUtZWZkMS03MDBmLWE1ODktYmM0ZDZhN2ZlYjA4,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2d565-efd3-700f-a589-c1980d37da45', 1798876557692);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('9af5ff1df6b863e91d834c890bc03bef36636caa59cc9bf1091e657ebf098f69', 0, 1798877456337);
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
      ended_at bigint, lapses_at bigint, minor_seq bigint, major_seq bigint, on_request_seq bigint,
      primary key (workspace_id, seq)
    );
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 1, 'workspace', 'channel', '01a2d565-ebf3-7159-9b44-49f366b21cc7', '{"kind":"channel","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 53, 'workspace', 'workspace', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '{"kind":"workspace","id":"01a2d565-ebf0-7467-a57c-b0d5611a2954","maxFileBytes":2147483648,"pushKey":"BKlUnqZx8YfLxypyH5n4mlOaqNrzkTaBdIKpXM1vh6fdAAxa8fkBrQYADPnyy8T7wn3Di_Rct4J1yWty57LmJC8","seq":53,"name":"Sample workspace","picture":"/pictures/01a2d565-ebf0-7467-a57c-b0d5611a2954?v=bde6da8e9d39"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 131, 'workspace', 'person', '01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"person","id":"01a2d565-ec44-7258-9072-96dc81a55129","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798876559881,"seq":131}', NULL, NULL, 131, 3, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 130, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'preferences', '01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"preferences","id":"01a2d565-ec44-7258-9072-96dc81a55129","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2d565-ee81-700f-a589-95118256c1cf":11}}},"seq":130,"operationId":"01a2d565-f21e-700f-a589-e8b6cc57430c"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 5, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', '01a2d565-ebf3-7159-9b44-49f366b21cc7', '{"kind":"membership","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 6, 'channel:01a2d565-ebf3-7159-9b44-49f366b21cc7', 'member', '01a2d565-ebf3-7159-9b44-49f366b21cc7:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-ebf3-7159-9b44-49f366b21cc7","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":0,"seq":6}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 7, 'workspace', 'person', '01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"person","id":"01a2d565-ec98-77d2-acce-863f5da2c537","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 8, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'preferences', '01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"preferences","id":"01a2d565-ec98-77d2-acce-863f5da2c537","presence":"online","settings":{},"seq":8}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 9, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', '01a2d565-ebf3-7159-9b44-49f366b21cc7', '{"kind":"membership","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 10, 'channel:01a2d565-ebf3-7159-9b44-49f366b21cc7', 'member', '01a2d565-ebf3-7159-9b44-49f366b21cc7:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"member","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"01a2d565-ebf3-7159-9b44-49f366b21cc7","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","active":true,"readPosition":0,"seq":10}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 11, 'workspace', 'channel', '01a2d565-ecb9-7302-80c1-05d2a340edbc', '{"kind":"channel","id":"01a2d565-ecb9-7302-80c1-05d2a340edbc","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d565-ec98-77d2-acce-863f5da2c537","participants":null,"seq":11}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 118, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', '01a2d565-ecb9-7302-80c1-05d2a340edbc', '{"kind":"membership","id":"01a2d565-ecb9-7302-80c1-05d2a340edbc","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":118}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 13, 'channel:01a2d565-ecb9-7302-80c1-05d2a340edbc', 'member', '01a2d565-ecb9-7302-80c1-05d2a340edbc:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"member","id":"01a2d565-ecb9-7302-80c1-05d2a340edbc:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"01a2d565-ecb9-7302-80c1-05d2a340edbc","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","active":true,"readPosition":0,"seq":13}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 14, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', '01a2d565-ecb9-7302-80c1-05d2a340edbc', '{"kind":"membership","id":"01a2d565-ecb9-7302-80c1-05d2a340edbc","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 15, 'channel:01a2d565-ecb9-7302-80c1-05d2a340edbc', 'member', '01a2d565-ecb9-7302-80c1-05d2a340edbc:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"01a2d565-ecb9-7302-80c1-05d2a340edbc:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-ecb9-7302-80c1-05d2a340edbc","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":0,"seq":15}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 20, 'workspace', 'channel', '01a2d565-ed24-73ab-9303-07c73cbd1557', '{"kind":"channel","id":"01a2d565-ed24-73ab-9303-07c73cbd1557","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d565-ec44-7258-9072-96dc81a55129","participants":null,"seq":20}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 21, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', '01a2d565-ed24-73ab-9303-07c73cbd1557', '{"kind":"membership","id":"01a2d565-ed24-73ab-9303-07c73cbd1557","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 22, 'channel:01a2d565-ed24-73ab-9303-07c73cbd1557', 'member', '01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-ed24-73ab-9303-07c73cbd1557","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":0,"seq":22}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 119, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', '01a2d565-ed24-73ab-9303-07c73cbd1557', '{"kind":"membership","id":"01a2d565-ed24-73ab-9303-07c73cbd1557","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":119}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 24, 'channel:01a2d565-ed24-73ab-9303-07c73cbd1557', 'member', '01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"member","id":"01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"01a2d565-ed24-73ab-9303-07c73cbd1557","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","active":true,"readPosition":0,"seq":24}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 28, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'follow', '01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae', '{"kind":"follow","id":"01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae","channelId":"01a2d565-ed24-73ab-9303-07c73cbd1557","messageId":"01a2d565-ed3f-703c-a61c-09a00c1474ae","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2d565-ed4c-76ad-b970-016e336a6e52","position":2,"number":1},"mentions":[{"messageId":"01a2d565-ed4c-76ad-b970-016e336a6e52","position":2,"number":1}],"seq":28}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 29, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'follow', '01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae', '{"kind":"follow","id":"01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae","channelId":"01a2d565-ed24-73ab-9303-07c73cbd1557","messageId":"01a2d565-ed3f-703c-a61c-09a00c1474ae","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 31, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'attention', '01a2d565-ed24-73ab-9303-07c73cbd1557', '{"kind":"attention","id":"01a2d565-ed24-73ab-9303-07c73cbd1557","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2d565-ed3f-703c-a61c-09a00c1474ae","position":1,"at":1798876556653}],"seq":31}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 32, 'channel:01a2d565-ed24-73ab-9303-07c73cbd1557', 'pin', '01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae', '{"kind":"pin","id":"01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae","channelId":"01a2d565-ed24-73ab-9303-07c73cbd1557","messageId":"01a2d565-ed3f-703c-a61c-09a00c1474ae","position":1,"pinnedBy":"01a2d565-ec44-7258-9072-96dc81a55129","pinnedAt":1798876556662,"seq":32,"operationId":"dd830973-fe70-46e2-b0d7-0ed995d412df"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 33, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'saved', '01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae', '{"kind":"saved","id":"01a2d565-ed24-73ab-9303-07c73cbd1557:01a2d565-ed3f-703c-a61c-09a00c1474ae","channelId":"01a2d565-ed24-73ab-9303-07c73cbd1557","messageId":"01a2d565-ed3f-703c-a61c-09a00c1474ae","position":1,"savedAt":1798876556667,"seq":33,"operationId":"ed3bdaf6-a891-404c-aacc-322bada6742f"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 34, 'workspace', 'channel', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', '{"kind":"channel","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d565-ec44-7258-9072-96dc81a55129","participants":null,"seq":34}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 35, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', '{"kind":"membership","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 36, 'channel:01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 'member', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":0,"seq":36}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 117, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', '{"kind":"membership","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":117}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 38, 'channel:01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 'member', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"member","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","active":true,"readPosition":0,"seq":38}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 114, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'order', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830', '{"kind":"order","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed88-725e-b4ae-b6bc8f4ed830","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798876556680,"lapsesAt":null,"seq":114}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 41, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'rollCall', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830', '{"kind":"rollCall","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed88-725e-b4ae-b6bc8f4ed830","position":1,"wording":1,"userIds":["01a2d565-ec44-7258-9072-96dc81a55129"],"lapsesAt":1801468556680,"seq":41}', NULL, 1801468556680, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 42, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'rollCall', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830', '{"kind":"rollCall","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed88-725e-b4ae-b6bc8f4ed830","position":1,"wording":1,"userIds":["01a2d565-ec44-7258-9072-96dc81a55129"],"lapsesAt":1801468556680,"seq":42}', NULL, 1801468556680, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 46, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'order', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96', '{"kind":"order","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed8f-73a9-b8b9-fd6c64233e96","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798876556693,"askedAt":1798876556687,"lapsesAt":1801468556693,"seq":46}', NULL, 1801468556693, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 45, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'rollCall', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96', '{"kind":"rollCall","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed8f-73a9-b8b9-fd6c64233e96","position":2,"wording":1,"userIds":["01a2d565-ec98-77d2-acce-863f5da2c537"],"lapsesAt":1801468556687,"seq":45}', NULL, 1801468556687, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 47, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'answer', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"answer","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed8f-73a9-b8b9-fd6c64233e96","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","wording":1,"state":"acknowledged","at":1798876556693,"arrivedAt":1798876556693,"lapsesAt":1801468556687,"seq":47}', NULL, 1801468556687, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 48, 'channel:01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 'tick', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed8f-73a9-b8b9-fd6c64233e96:jovvk7zxa6q4-1","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed8f-73a9-b8b9-fd6c64233e96","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2d565-ec98-77d2-acce-863f5da2c537","at":1798876556698,"seq":48,"operationId":"a83e569e-f3ab-4167-aa47-95d7d6ef25d0"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 50, 'channel:01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 'pin', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-edc1-70e0-af1f-42d4e3222717', '{"kind":"pin","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-edc1-70e0-af1f-42d4e3222717","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-edc1-70e0-af1f-42d4e3222717","position":3,"pinnedBy":"01a2d565-ec44-7258-9072-96dc81a55129","pinnedAt":1798876556745,"seq":50,"operationId":"6679d275-5131-4530-9838-43c82130fcdd"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 51, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'holder', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-edc1-70e0-af1f-42d4e3222717:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"holder","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-edc1-70e0-af1f-42d4e3222717:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-edc1-70e0-af1f-42d4e3222717","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","since":1798876556749,"seq":51}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 104, 'workspace', 'person', '52838faa-09cb-5b10-8e43-b42960fe476f', '{"kind":"removal","of":"person","id":"52838faa-09cb-5b10-8e43-b42960fe476f","seq":104}', 1798876556847, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 95, 'channel:01a2d565-ebf3-7159-9b44-49f366b21cc7', 'member', '01a2d565-ebf3-7159-9b44-49f366b21cc7:52838faa-09cb-5b10-8e43-b42960fe476f', '{"kind":"member","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7:52838faa-09cb-5b10-8e43-b42960fe476f","channelId":"01a2d565-ebf3-7159-9b44-49f366b21cc7","userId":"52838faa-09cb-5b10-8e43-b42960fe476f","active":false,"readPosition":null,"seq":95}', 1798876556823, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 58, 'workspace', 'person', 'e66288a5-e27f-517b-8cb9-eb703d0a9c11', '{"kind":"person","id":"e66288a5-e27f-517b-8cb9-eb703d0a9c11","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":58}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 59, 'user:e66288a5-e27f-517b-8cb9-eb703d0a9c11', 'preferences', 'e66288a5-e27f-517b-8cb9-eb703d0a9c11', '{"kind":"preferences","id":"e66288a5-e27f-517b-8cb9-eb703d0a9c11","presence":"online","settings":{},"seq":59}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 60, 'user:e66288a5-e27f-517b-8cb9-eb703d0a9c11', 'membership', '01a2d565-ebf3-7159-9b44-49f366b21cc7', '{"kind":"membership","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":60}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 61, 'channel:01a2d565-ebf3-7159-9b44-49f366b21cc7', 'member', '01a2d565-ebf3-7159-9b44-49f366b21cc7:e66288a5-e27f-517b-8cb9-eb703d0a9c11', '{"kind":"member","id":"01a2d565-ebf3-7159-9b44-49f366b21cc7:e66288a5-e27f-517b-8cb9-eb703d0a9c11","channelId":"01a2d565-ebf3-7159-9b44-49f366b21cc7","userId":"e66288a5-e27f-517b-8cb9-eb703d0a9c11","active":true,"readPosition":0,"seq":61}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 62, 'workspace', 'channel', '0d919875-52dd-5f70-8db6-5424661c84d5', '{"kind":"channel","id":"0d919875-52dd-5f70-8db6-5424661c84d5","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"seq":62}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 101, 'user:e66288a5-e27f-517b-8cb9-eb703d0a9c11', 'membership', '0d919875-52dd-5f70-8db6-5424661c84d5', '{"kind":"membership","id":"0d919875-52dd-5f70-8db6-5424661c84d5","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":101}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 64, 'channel:0d919875-52dd-5f70-8db6-5424661c84d5', 'member', '0d919875-52dd-5f70-8db6-5424661c84d5:e66288a5-e27f-517b-8cb9-eb703d0a9c11', '{"kind":"member","id":"0d919875-52dd-5f70-8db6-5424661c84d5:e66288a5-e27f-517b-8cb9-eb703d0a9c11","channelId":"0d919875-52dd-5f70-8db6-5424661c84d5","userId":"e66288a5-e27f-517b-8cb9-eb703d0a9c11","active":true,"readPosition":0,"seq":64}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 96, 'channel:0d919875-52dd-5f70-8db6-5424661c84d5', 'member', '0d919875-52dd-5f70-8db6-5424661c84d5:52838faa-09cb-5b10-8e43-b42960fe476f', '{"kind":"member","id":"0d919875-52dd-5f70-8db6-5424661c84d5:52838faa-09cb-5b10-8e43-b42960fe476f","channelId":"0d919875-52dd-5f70-8db6-5424661c84d5","userId":"52838faa-09cb-5b10-8e43-b42960fe476f","active":false,"readPosition":null,"seq":96}', 1798876556842, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 102, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', '0d919875-52dd-5f70-8db6-5424661c84d5', '{"kind":"membership","id":"0d919875-52dd-5f70-8db6-5424661c84d5","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":102}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 68, 'channel:0d919875-52dd-5f70-8db6-5424661c84d5', 'member', '0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"0d919875-52dd-5f70-8db6-5424661c84d5","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":0,"seq":68}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 83, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', 'dm-97580c25-506e-54df-a3ed-ed66d3640ab8', '{"kind":"membership","id":"dm-97580c25-506e-54df-a3ed-ed66d3640ab8","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","seq":83}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 80, 'channel:dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', 'channel', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', '{"kind":"channel","id":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","name":"","topic":"","private":true,"general":false,"archived":false,"createdBy":null,"participants":["01a2d565-ec44-7258-9072-96dc81a55129","01a2d565-ec98-77d2-acce-863f5da2c537"],"seq":80}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 93, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', '{"kind":"membership","id":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"seq":93}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 90, 'channel:dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', 'member', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":1,"seq":90}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 121, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', '{"kind":"membership","id":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":1,"seq":121}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 92, 'channel:dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', 'member', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"member","id":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","active":true,"readPosition":1,"seq":92}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 87, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', 'dm-97580c25-506e-54df-a3ed-ed66d3640ab8', '{"kind":"membership","id":"dm-97580c25-506e-54df-a3ed-ed66d3640ab8","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa","seq":87}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 103, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'membership', '0d919875-52dd-5f70-8db6-5424661c84d5', '{"kind":"membership","id":"0d919875-52dd-5f70-8db6-5424661c84d5","active":true,"generation":2,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":103}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 100, 'channel:0d919875-52dd-5f70-8db6-5424661c84d5', 'member', '0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ec98-77d2-acce-863f5da2c537', '{"kind":"member","id":"0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ec98-77d2-acce-863f5da2c537","channelId":"0d919875-52dd-5f70-8db6-5424661c84d5","userId":"01a2d565-ec98-77d2-acce-863f5da2c537","active":true,"readPosition":2,"seq":100}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 105, 'workspace', 'person', '01a2d565-ee40-70fd-a573-156e2a9b3d38', '{"kind":"person","id":"01a2d565-ee40-70fd-a573-156e2a9b3d38","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":105}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 106, 'user:01a2d565-ee40-70fd-a573-156e2a9b3d38', 'preferences', '01a2d565-ee40-70fd-a573-156e2a9b3d38', '{"kind":"preferences","id":"01a2d565-ee40-70fd-a573-156e2a9b3d38","presence":"online","settings":{},"seq":106}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 120, 'user:01a2d565-ee40-70fd-a573-156e2a9b3d38', 'membership', '0d919875-52dd-5f70-8db6-5424661c84d5', '{"kind":"membership","id":"0d919875-52dd-5f70-8db6-5424661c84d5","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":120}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 108, 'channel:0d919875-52dd-5f70-8db6-5424661c84d5', 'member', '0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ee40-70fd-a573-156e2a9b3d38', '{"kind":"member","id":"0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ee40-70fd-a573-156e2a9b3d38","channelId":"0d919875-52dd-5f70-8db6-5424661c84d5","userId":"01a2d565-ee40-70fd-a573-156e2a9b3d38","active":true,"readPosition":null,"seq":108}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 110, 'workspace', 'person', '01a2d565-ee57-7532-97da-68b13f2951fb', '{"kind":"person","id":"01a2d565-ee57-7532-97da-68b13f2951fb","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":110}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 111, 'user:01a2d565-ee57-7532-97da-68b13f2951fb', 'preferences', '01a2d565-ee57-7532-97da-68b13f2951fb', '{"kind":"preferences","id":"01a2d565-ee57-7532-97da-68b13f2951fb","presence":"online","settings":{},"seq":111}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 112, 'user:01a2d565-ee57-7532-97da-68b13f2951fb', 'membership', '0d919875-52dd-5f70-8db6-5424661c84d5', '{"kind":"membership","id":"0d919875-52dd-5f70-8db6-5424661c84d5","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":112}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 113, 'channel:0d919875-52dd-5f70-8db6-5424661c84d5', 'member', '0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ee57-7532-97da-68b13f2951fb', '{"kind":"member","id":"0d919875-52dd-5f70-8db6-5424661c84d5:01a2d565-ee57-7532-97da-68b13f2951fb","channelId":"0d919875-52dd-5f70-8db6-5424661c84d5","userId":"01a2d565-ee57-7532-97da-68b13f2951fb","active":true,"readPosition":null,"seq":113}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 115, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'answer', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"answer","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed88-725e-b4ae-b6bc8f4ed830","userId":"01a2d565-ec44-7258-9072-96dc81a55129","wording":1,"state":"onDevice","at":1798876557056,"arrivedAt":1798876557065,"lapsesAt":1801468556680,"seq":115}', NULL, 1801468556680, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 116, 'user:01a2d565-ec98-77d2-acce-863f5da2c537', 'answer', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"answer","id":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1:01a2d565-ed88-725e-b4ae-b6bc8f4ed830:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1","messageId":"01a2d565-ed88-725e-b4ae-b6bc8f4ed830","userId":"01a2d565-ec44-7258-9072-96dc81a55129","wording":1,"state":"onDevice","at":1798876557056,"arrivedAt":1798876557065,"lapsesAt":1801468556680,"seq":116}', NULL, 1801468556680, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 129, 'workspace', 'channel', '01a2d565-f1c0-7698-8d71-04ac7371f146', '{"kind":"channel","id":"01a2d565-f1c0-7698-8d71-04ac7371f146","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2d565-ec44-7258-9072-96dc81a55129","participants":null,"seq":129,"operationId":"94d3b57e-fccc-452d-9a69-da1d4e9cb94a"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 126, 'user:01a2d565-ec44-7258-9072-96dc81a55129', 'membership', '01a2d565-f1c0-7698-8d71-04ac7371f146', '{"kind":"membership","id":"01a2d565-f1c0-7698-8d71-04ac7371f146","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":126}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 127, 'channel:01a2d565-f1c0-7698-8d71-04ac7371f146', 'member', '01a2d565-f1c0-7698-8d71-04ac7371f146:01a2d565-ec44-7258-9072-96dc81a55129', '{"kind":"member","id":"01a2d565-f1c0-7698-8d71-04ac7371f146:01a2d565-ec44-7258-9072-96dc81a55129","channelId":"01a2d565-f1c0-7698-8d71-04ac7371f146","userId":"01a2d565-ec44-7258-9072-96dc81a55129","active":true,"readPosition":0,"seq":127}', NULL, NULL, NULL, NULL, NULL);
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
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-eee3-700f-a589-9989fd1752f7', 'APPLIED', 116, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-ef92-700f-a589-b675c092e5b8', 'APPLIED', 122, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-efd4-700f-a589-c6e568d4edb6', 'APPLIED', 123, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-efd4-700f-a589-cdacb5f86fcb', 'APPLIED', 124, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-f209-700f-a589-e23b36467b30', 'REFUSED', 129, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-f21e-700f-a589-e8b6cc57430c', 'APPLIED', 130, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '6679d275-5131-4530-9838-43c82130fcdd', 'APPLIED', 50, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', '94d3b57e-fccc-452d-9a69-da1d4e9cb94a', 'APPLIED', 129, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', 'dd830973-fe70-46e2-b0d7-0ed995d412df', 'APPLIED', 32, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec44-7258-9072-96dc81a55129', 'ed3bdaf6-a891-404c-aacc-322bada6742f', 'APPLIED', 33, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', '0540dcf6-d3d8-49d2-8f67-0332a0afbfcf', 'APPLIED', 47, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', '4b4a85a5-d585-4a93-9578-3a3f184e5430', 'APPLIED', 18, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', '6c3b65c4-8ba5-40cd-9bd8-3da1512ebd86', 'APPLIED', 133, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', '8974d355-9d75-4244-a037-75ebefb18352', 'APPLIED', 51, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', 'a83e569e-f3ab-4167-aa47-95d7d6ef25d0', 'APPLIED', 48, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', 'd475bfb4-ab41-4696-94cd-f99b7c21acc5', 'APPLIED', 18, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', 'e40428be-2b74-458a-9cc4-5a083d4bf5c8', 'APPLIED', 19, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', 'e92877ed-120c-41f7-a1a6-5eb8cd37b038', 'APPLIED', 18, NULL);
insert into operations values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', 'fe3e011d-f093-40a4-a624-7af1b33df2a3', 'APPLIED', 133, NULL);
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
insert into follows values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed3f-703c-a61c-09a00c1474ae', '01a2d565-ec44-7258-9072-96dc81a55129', '01a2d565-ed24-73ab-9303-07c73cbd1557', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2d565-ed4c-76ad-b970-016e336a6e52","position":2,"number":1},"mentions":[{"messageId":"01a2d565-ed4c-76ad-b970-016e336a6e52","position":2,"number":1}]}');
insert into follows values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed3f-703c-a61c-09a00c1474ae', '01a2d565-ec98-77d2-acce-863f5da2c537', '01a2d565-ed24-73ab-9303-07c73cbd1557', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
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
insert into wordings values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed88-725e-b4ae-b6bc8f4ed830', 1, '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 1, NULL, '01a2d565-ec98-77d2-acce-863f5da2c537', 1, 1, 1798876556680, 1798876556680, 3, NULL);
insert into wordings values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed8f-73a9-b8b9-fd6c64233e96', 1, '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', 2, NULL, '01a2d565-ec44-7258-9072-96dc81a55129', 1, 0, 1798876556687, 1798876556687, 0, NULL);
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
insert into answers values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed88-725e-b4ae-b6bc8f4ed830', 1, '01a2d565-ec44-7258-9072-96dc81a55129', 'onDevice', 1798876557056, 1798876557065, 0);
insert into answers values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ed8f-73a9-b8b9-fd6c64233e96', 1, '01a2d565-ec98-77d2-acce-863f5da2c537', 'acknowledged', 1798876556693, 1798876556693, 0);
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
insert into holdings values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-edc1-70e0-af1f-42d4e3222717', '01a2d565-ec98-77d2-acce-863f5da2c537', 'ee0617c5-ff92-4556-816a-2d6843cacfe8', '01a2d565-eca1-768f-af96-7f8e22a1d078', '01a2d565-ed7f-73f0-94f8-9d8cd5ca47e1', '01a2d565-ec44-7258-9072-96dc81a55129', 1798876556749);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
CREATE TABLE merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  );
insert into merges values ('52838faa-09cb-5b10-8e43-b42960fe476f', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ec98-77d2-acce-863f5da2c537', NULL);
CREATE INDEX channels_being_imported on channels (importing_until) where importing_until is not null;
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null and imported = 0;
CREATE TABLE import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  );
insert into import_people values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'slack:Sample twin', '01a2d565-ec98-77d2-acce-863f5da2c537');
insert into import_people values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'slack:Sample absentee', 'e66288a5-e27f-517b-8cb9-eb703d0a9c11');
insert into import_people values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'slack:owner', '01a2d565-ec44-7258-9072-96dc81a55129');
CREATE TABLE import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  );
insert into import_channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'slack:sample-history', '0d919875-52dd-5f70-8db6-5424661c84d5');
insert into import_channels values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'slack:direct', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa');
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
insert into workspace_pictures values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'data:image/png;base64,AAAA');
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
insert into incoming_webhooks values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', '01a2d565-ee40-70fd-a573-112acebafe92', '0d919875-52dd-5f70-8db6-5424661c84d5', '01a2d565-ee40-70fd-a573-156e2a9b3d38', '11380c357417f7927f74e9a559cc435aca03abb44e442692dde9ea69ffe24443', '01a2d565-ec44-7258-9072-96dc81a55129', 1798876556863, 1798876556880);
CREATE TABLE bots (
    user_id text primary key references users (id),
    workspace_id text not null,
    created_at bigint not null
  );
insert into bots values ('01a2d565-ee57-7532-97da-68b13f2951fb', '01a2d565-ebf0-7467-a57c-b0d5611a2954', 1798876556886);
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
insert into outgoing_webhooks values ('01a2d565-ee69-7500-8e28-41ef41bf9abd', '01a2d565-ebf0-7467-a57c-b0d5611a2954', '0d919875-52dd-5f70-8db6-5424661c84d5', 'https://receiver.example/sample', 'whsec_zYN4S4jLAUQ5K8JENESQSlFEz1lfnNu5DfzHhQi82lM=', 0, '01a2d565-ec44-7258-9072-96dc81a55129', 1798876556911, 'ACTIVE', 3, 0, NULL, NULL, NULL, NULL);
CREATE INDEX memberships_by_channel on memberships (workspace_id, channel_id, active);
CREATE INDEX users_by_role on users (workspace_id, role);
CREATE TABLE search_changes (workspace_id text not null, channel_id text not null, block integer not null);
insert into search_changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-6c234b62-8bb9-510b-bca7-3ee5979f63fa', 0);
insert into search_changes values ('01a2d565-ebf0-7467-a57c-b0d5611a2954', 'dm-97580c25-506e-54df-a3ed-ed66d3640ab8', 0);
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
