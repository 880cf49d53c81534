-- Sample data, as format 13 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2027-01-02T10:53:58.203Z');
insert into kysely_migration values ('0002-several-servers', '2027-01-02T10:53:58.204Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2027-01-02T10:53:58.205Z');
insert into kysely_migration values ('0004-folded-again', '2027-01-02T10:53:58.215Z');
insert into kysely_migration values ('0005-message-content', '2027-01-02T10:53:58.216Z');
insert into kysely_migration values ('0006-threads', '2027-01-02T10:53:58.217Z');
insert into kysely_migration values ('0007-field-work', '2027-01-02T10:53:58.223Z');
insert into kysely_migration values ('0008-moving-in', '2027-01-02T10:53:58.225Z');
insert into kysely_migration values ('0009-imports', '2027-01-02T10:53:58.226Z');
insert into kysely_migration values ('0010-invitations', '2027-01-02T10:53:58.235Z');
insert into kysely_migration values ('0011-set-up', '2027-01-02T10:53:58.236Z');
insert into kysely_migration values ('0012-incoming', '2027-01-02T10:53:58.237Z');
insert into kysely_migration values ('0013-outgoing', '2027-01-02T10:53:58.238Z');
insert into kysely_migration values ('0014-minor-changes', '2027-01-02T10:53:58.239Z');
insert into kysely_migration values ('0015-crowds', '2027-01-02T10:53:58.245Z');
insert into kysely_migration values ('0016-search-index', '2027-01-02T10:53:58.246Z');
insert into kysely_migration values ('0017-administration', '2027-01-02T10:53:58.247Z');
insert into kysely_migration values ('0018-guests', '2027-01-02T10:53:58.254Z');
insert into kysely_migration values ('0019-single-sign-on', '2027-01-02T10:53:58.255Z');
insert into kysely_migration values ('0020-second-factor', '2027-01-02T10:53:58.256Z');
insert into kysely_migration values ('0021-audit', '2027-01-02T10:53:58.257Z');
insert into kysely_migration values ('0022-record', '2027-01-02T10:53:58.258Z');
insert into kysely_migration values ('0023-retention', '2027-01-02T10:53:58.259Z');
insert into kysely_migration values ('0024-parcels', '2027-01-02T10:53:58.260Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  , large integer not null default 0);
insert into workspaces values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 168, 'gUMFeGf7Y0WTZ20t', 0, 1798887239806, 0);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'qQG3ZMlUvcU-7XPw', 1798887239807);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '_ncW69oWfhSKY4TU', 1798887239823);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'iMxRhfuY94iXszNI', 1798887239959);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'EEwQPJc_6mqYxp4y', 1798887240058);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'QlVKZQAbqOoasBv2', 1798887240090);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '58crPu2bnJFsusty', 1798887240143);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '2gMZ3piKUzHLm6_f', 1798887240169);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '-2X5484Qx5kPVepO', 1798887240214);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'IbfxHfCD4rE-1N5c', 1798887240236);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'YmXMDaRjjcQCVd9V', 1798887240271);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'MjKNddv8Wt7W3KrO', 1798887240305);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '6oBv_l2XT0_Ja_cT', 1798887240349);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'C0y9R8XA9VecoPC_', 1798887240400);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'zwA6dx2MzEjkUQw4', 1798887240420);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'FlfzXG2aLQwkZ9VY', 1798887240435);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'HnR6bZegso8uuemS', 1798887240452);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'EaHNeAu3-Uc-jydg', 1798887240480);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'C8IBgiRbwhNX0ENX', 1798887240489);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'kW7-eAO_D-On5JQ2', 1798887240508);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'GqGNPckKS4HKPIjX', 1798887240517);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'yj_1poKw9CfUSJcx', 1798887240535);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'eha3g0Uh7RcoE6kJ', 1798887240625);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'rVzshN77pnPME8c_', 1798887240633);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'qCFpb1TGq67l45r9', 1798887240639);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'OB8b4migVFJBj9h5', 1798887240652);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'w59O6-DdNqJsJm3I', 1798887240675);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'pWYnxZ6GrsIhXoOo', 1798887240714);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'zdSLa0SoZ77QsaMM', 1798887240739);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'QcYPsRH6Iywuf0mY', 1798887240779);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'fdwD_hm9EGRVSmg4', 1798887240798);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'NOiIwX6GPc1zvdr0', 1798887240826);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '1WIMQopQ49Zv8fMb', 1798887240837);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'iZXCQEqF9yZsBDJB', 1798887240844);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '_soOD7lzGMwCB-W-', 1798887240886);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'O9wA-czmJL2IRZVP', 1798887240900);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'avoBhRsTEbHRKl57', 1798887240969);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'D2buceVLD6a3VSpM', 1798887241000);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '2o4q6dJx11U5xnUQ', 1798887241016);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '-q-Yitl-I8klMkMs', 1798887241068);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '4Z_uSnrkz6NT0uUD', 1798887241079);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'hJP5xpqr-doJLgoY', 1798887241105);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'QHbp6dGgoIedxKgA', 1798887241118);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'iJ3X-EgD295vv6sN', 1798887241151);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'hhyslmaK6kUmttAo', 1798887241189);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'S7a5bYPxGD6RP56m', 1798887241487);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'IWbUVTfeQPnvgzQG', 1798887241552);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'qD23QWpmPg2mLYpy', 1798887241587);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'JMf3AY6A1EsbMtIL', 1798887241647);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'WjlF-jMRqDvHid-v', 1798887242144);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'xEE_-BlwVmYeOHYP', 1798887242198);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'WHCToFMfP4S1Qc4k', 1798887242304);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'VeLsOhm-lzVny6BJ', 1798887242496);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'mGOyruWKHQYl7EQ1', 1798887244531);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'KimccLhp9qtLfFH6', 1798887244579);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '0r60Z_KGG4wtTfeQ', 1798887244630);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'tHhYY58Bmct05usr', 1798887245418);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'IGHo60ECxk0sEGhj', 1798887245442);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'lZdaimstPMZwyF-V', 1798887252812);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'pzDecRTocH11Bozn', 1798887252825);
insert into commits values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'gUMFeGf7Y0WTZ20t', 1798887252865);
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
insert into users values ('01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f07b-7595-bf51-ffac75376b9e', 'owner@example.org', 'Owner', 'scrypt$64$8$1$CEH6EYRIj2CWDQFW10xtgw==$TQWtuF1bXftVilVm0rELKf6X6HopFfdbfNTvUnI1h8s=', 'owner', 'online', 1798887244579, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2d608-f620-700f-aee5-986c7ac198c4":11},"changedAt":1798887242529,"changedOn":"Sample device"}}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d608-f17a-7184-9a87-7d3491d18ac1', '01a2d608-f07b-7595-bf51-ffac75376b9e', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$UbgT5dmo3XC7ZpN9R8nYAg==$/MZEqnMfb+eGrRYBlqmgAE0HPPZ3mSFjfWcp79l6TfY=', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('8f42dd03-e822-512a-9a16-9ca9e7fb684c', '01a2d608-f07b-7595-bf51-ffac75376b9e', '#8f42dd03-e822-512a-9a16-9ca9e7fb684c', '', '', 'member', 'online', NULL, 0, NULL, '{}', NULL, 'merged', NULL, NULL);
insert into users values ('16b15576-43e1-50fa-b50d-6fbd11945a7c', '01a2d608-f07b-7595-bf51-ffac75376b9e', '#16b15576-43e1-50fa-b50d-6fbd11945a7c', 'Sample absentee', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d608-f50b-7467-a1b2-2a2225f97fc2', '01a2d608-f07b-7595-bf51-ffac75376b9e', '#01a2d608-f50b-7467-a1b2-2a2225f97fc2', 'Sample monitor', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot', NULL, NULL);
insert into users values ('01a2d608-f538-74cd-a4c4-d552a0bc80c9', '01a2d608-f07b-7595-bf51-ffac75376b9e', '#01a2d608-f538-74cd-a4c4-d552a0bc80c9', 'Sample bot', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot', NULL, NULL);
insert into users values ('01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '01a2d608-f07b-7595-bf51-ffac75376b9e', 'sampleguest@example.org', 'Sample guest', 'scrypt$64$8$1$0LDYjJr8szbxrsPWkT91dg==$LHPpaAClflfBFcos3ZYZLV9cmMQ7Y6sj/uBfwconY7c=', 'guest', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d609-066b-768b-9129-f8ce1030c863', '01a2d608-f07b-7595-bf51-ffac75376b9e', 'samplelockedmember@example.org', 'Sample locked member', 'scrypt$64$8$1$m34bgGk9QzNVYt42+gmvVQ==$YrE92BJ4pFo9IPUUp9xf2AEo6PWNJnDB8yfmJ3tkDho=', 'member', 'online', 1798887252825, 1, NULL, '{}', NULL, 'person', NULL, NULL);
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
insert into sessions values ('01a2d608-f12e-725c-a0ff-4db99d98674c', 'bbfdb42d861f47beddd28810d845b5d2c73afbbac406b8a24db92efef8eb49fe', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'device', 'Sample device', 1798887241280, 0);
insert into sessions values ('01a2d608-f18c-77c0-9330-2ed6dd12c8b9', 'e670492b19903d19324e9df751fc23d81a61887f12a2db158e7efa238c463617', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'device', NULL, 1798887240076, 0);
insert into sessions values ('01a2d608-f545-72ad-806c-9d9fd8a89003', 'cc9b35a00a78ce64bc17a6f572487c606d3a64e7a809b5a5d9ad2efc3c600fb3', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', 'token', 'Sample', 0, 0);
insert into sessions values ('01a2d608-f5f8-7161-a8a6-baf2d4832466', '83fd92a0269d5ec5d721bfae00aacba4b4013d4d41e54bccb1c61ce51d146b0e', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'device', NULL, 1798887241208, 0);
insert into sessions values ('01a2d609-067a-74b6-aa30-2ef01efc57a4', 'ed010ea495431e65ca24644e61a02ee383bcc9406e8f28371b342f1a829e8a93', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d609-066b-768b-9129-f8ce1030c863', 'device', 'Sample device', 1798887252843, 0);
CREATE TABLE invites (
    id text primary key,
    token_hash text not null unique,
    workspace_id text not null references workspaces (id),
    role text not null,
    created_by text references users (id),
    expires_at bigint not null
  , uses integer not null default 1, used integer not null default 0, days integer not null default 7, label text, channel_ids text, guest_until bigint);
insert into invites values ('01a2d608-f4ed-72e7-8af9-fe78560eb01c', 'd6b89a7ee5daf6491acf70a5f1eea42d5adb7f3c972f3e71af7ff1d44243cae7', '01a2d608-f07b-7595-bf51-ffac75376b9e', 'member', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1799492040941, 5, 0, 7, 'Sample', '["e51f64f1-fde9-5f5e-94e5-280ad014332b"]', NULL);
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  , created_by text references users (id));
insert into account_links values ('9852a78602af484e573f6a1d2188f7106d6825b482183a59a7770abd88f82bb9', '01a2d608-f07b-7595-bf51-ffac75376b9e', '16b15576-43e1-50fa-b50d-6fbd11945a7c', 'claim', 1801479240950, '01a2d608-f118-75c2-8e1f-1fa0076ff5db');
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BKikcEXRG-FLdXwAhIvyFMN4rNS-ssW9IoZE7BetPHx0Wg4zcgWfOMJn69IC9liXwoD9v1EqZmPXT1mcnMxnyVU","privateKey":"LW790ceYHsHdT78d-Wi-9_Z7ODZBuLayKaZGR5PBcrI"}');
insert into secrets values ('clock', '{"reading":1798887241157,"trusted":1798887241157,"latest":1798887241157}');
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
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f07f-7693-a22e-9915ce37399a', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 'sample-deck', 0, 0, '', 0, '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL, 6, 'sample-deck', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f22c-7436-874e-94fd2e4e3094', 'sample-yard', 0, 0, '', 0, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 2, 'sample-yard', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f304-71ef-bd16-44cca9ae3144', 'sample-site', 0, 0, '', 0, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 3, 'sample-site', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 'sample-history', 0, 0, '', 0, NULL, NULL, 4, 'sample-history', NULL, 1, NULL, NULL, 0, '{"days":3650,"hold":true}', 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'dm-82ef495d-38c2-5253-850e-cbf4bbbab907', '', 1, 0, '', 0, NULL, '["01a2d608-f118-75c2-8e1f-1fa0076ff5db","8f42dd03-e822-512a-9a16-9ca9e7fb684c"]', 0, '', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', '', 1, 0, '', 0, NULL, '["01a2d608-f118-75c2-8e1f-1fa0076ff5db","01a2d608-f17a-7184-9a87-7d3491d18ac1"]', 1, '', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f9d5-714c-9830-d4a6ae6349ae', 'sample-archive', 0, 0, '', 1, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 0, 'sample-archive', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d609-0682-7419-9189-9c5e94bf4fce', 'sample-camp', 0, 0, '', 0, '01a2d609-066b-768b-9129-f8ce1030c863', NULL, 1, 'sample-camp', NULL, 0, NULL, NULL, 0, NULL, 0);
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
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f07f-7693-a22e-9915ce37399a', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 1, 0, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f07f-7693-a22e-9915ce37399a', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 1, 0, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 1, 0, 0, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f22c-7436-874e-94fd2e4e3094', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 1, 0, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f22c-7436-874e-94fd2e4e3094', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 1, 0, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f304-71ef-bd16-44cca9ae3144', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 1, 0, 0, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f304-71ef-bd16-44cca9ae3144', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 1, 0, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f07f-7693-a22e-9915ce37399a', '16b15576-43e1-50fa-b50d-6fbd11945a7c', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '16b15576-43e1-50fa-b50d-6fbd11945a7c', 1, 3, 0, 2, 2, 2, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 3, 0, 2, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'dm-82ef495d-38c2-5253-850e-cbf4bbbab907', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'dm-82ef495d-38c2-5253-850e-cbf4bbbab907', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 2, 0, 1, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 2, 0, 2, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d608-f50b-7467-a1b2-2a2225f97fc2', 1, 1, 0, 0, 0, 3, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f9d5-714c-9830-d4a6ae6349ae', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f07f-7693-a22e-9915ce37399a', '01a2d609-066b-768b-9129-f8ce1030c863', 1, 1, 0, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d609-066b-768b-9129-f8ce1030c863', 1, 1, 0, 0, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d609-0682-7419-9189-9c5e94bf4fce', '01a2d609-066b-768b-9129-f8ce1030c863', 1, 1, 0, 0, 0, 0, 0, 0, 0);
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
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '5247601a-43b7-4fc3-8885-c743d1fa62fc', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 1, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887240169, 1798887240169, NULL, NULL, 0, 16, '493b6931-ec5a-4710-9bc8-209cc4633b64', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'a6dc9ca8-4760-4d9e-a4a8-b0cbb683877f', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 2, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887240169, 1798887240169, NULL, NULL, 0, 17, '939f7e00-a331-48cc-a18a-53570836f4c4', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '737bca6a-0806-48f3-a8d3-3180ee48d7e6', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 3, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887240169, 1798887240169, NULL, NULL, 0, 18, '6bf34177-cfe9-4bfc-9f5f-6a12ef7dfebe', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '5da687b3-fd7f-4512-96a9-10b5671957f6', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 4, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887240214, 1798887240214, NULL, NULL, 0, 19, '5416fba0-ecf3-4b4b-8d90-72bc8a858cf7', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f271-7794-aa88-f467f2bdfc01', '01a2d608-f22c-7436-874e-94fd2e4e3094', 1, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","seq":30}]', '[]', NULL, NULL, '{}', 1798887240305, 1798887240305, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798887240349,"userIds":["01a2d608-f17a-7184-9a87-7d3491d18ac1"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, 27);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f29d-742a-96a8-0abfd4bbb46f', '01a2d608-f22c-7436-874e-94fd2e4e3094', 2, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample reply for @Owner', '01a2d608-f271-7794-aa88-f467f2bdfc01', 1, '[]', '[]', NULL, NULL, '{}', 1798887240349, 1798887240349, NULL, NULL, 0, 26, NULL, NULL, '01a2d608-f271-7794-aa88-f467f2bdfc01', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2d608-f118-75c2-8e1f-1fa0076ff5db"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f329-7594-823c-b5d73f93f2d7', '01a2d608-f304-71ef-bd16-44cca9ae3144', 1, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887240489, 1798887240489, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f339-763b-a28c-ee348250b258', '01a2d608-f304-71ef-bd16-44cca9ae3144', 2, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887240508, 1798887240508, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","at":1798887240535,"seq":48}}', NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f3b0-7014-bccc-6294d9550dbe', '01a2d608-f304-71ef-bd16-44cca9ae3144', 3, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2d608-f36b-7298-88eb-c023e8a7cd3f","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798887240625, 1798887240625, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 1, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1000000001000,"userIds":["16b15576-43e1-50fa-b50d-6fbd11945a7c"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'i7e5d3f7d471341_93c1a2c54ba4a5a8111f0d2f', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 2, '16b15576-43e1-50fa-b50d-6fbd11945a7c', 'Sample imported reply', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, '[]', '[]', NULL, NULL, '{}', 1000000001000, 1000000001000, NULL, NULL, 0, 0, NULL, NULL, 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'i9ead59860b9c14_8edff4ad52cca7463d10579f', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', 1, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f528-7238-b060-5e001a38e8f9', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 3, '01a2d608-f50b-7467-a1b2-2a2225f97fc2', '**Sample alert**

**Site**: Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887241000, 1798887241000, NULL, NULL, 0, 109, NULL, '{"type":"alert","version":1,"cards":[{"color":"#a30200","parts":[{"role":"title","start":0,"end":16},{"role":"label","start":18,"end":26},{"role":"wideField","start":28,"end":34}]}]}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f577-76cc-8a8b-b635e0c53cd8', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 4, '01a2d608-f17a-7184-9a87-7d3491d18ac1', '', NULL, NULL, '[]', '[]', NULL, NULL, '{"00000000-0000-0000-0000-000000000000":1}', 1798887241079, 1798887241079, 1798887241118, NULL, 1, 117, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f75d-700f-aee5-b700f84aa913', '01a2d608-f07f-7693-a22e-9915ce37399a', 1, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887241570, 1798887241587, NULL, NULL, 0, 140, '01a2d608-f75d-700f-aee5-bb4e60316db3', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f799-700f-aee5-c71205f62f6b', '01a2d608-f07f-7693-a22e-9915ce37399a', 2, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2d608-f797-700f-aee5-c2fe4e4d8f68","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798887241633, 1798887241647, NULL, NULL, 0, 142, '01a2d608-f79e-700f-aee5-d381b34c9597', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '86e66683-986a-4211-bbf7-fd880b89f0b3', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 5, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample that waits 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887244630, 1798887244630, NULL, NULL, 0, 152, '0cf72c60-413b-4ee0-a4f5-d8d8b790e5c9', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '9f6b3352-2b8e-4471-a2c5-677ccacfb1bc', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', 6, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'Sample that waits 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887244630, 1798887244630, NULL, NULL, 0, 153, '0a13a89e-a2e4-4fa1-836c-f9297c90598b', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d609-2366-7008-9d7d-d078952dce5a', '01a2d609-0682-7419-9189-9c5e94bf4fce', 1, '01a2d609-066b-768b-9129-f8ce1030c863', 'Sample that was answered', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798887252840, 1798887252865, NULL, NULL, 0, 168, '01a2d609-2366-7008-9d7d-d4404c3042f0', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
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
insert into files values ('01a2d608-f36b-7298-88eb-c023e8a7cd3f', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2d608-f3b0-7014-bccc-6294d9550dbe', 1798887240594, 5);
insert into files values ('01a2d608-f797-700f-aee5-c2fe4e4d8f68', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmQ2MDgtZjc5Ny03MDBmLWFlZTUtYzJmZTRlNGQ4ZjY4,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2d608-f799-700f-aee5-c71205f62f6b', 1798887242110, 6);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('9af5ff1df6b863e91d834c890bc03bef36636caa59cc9bf1091e657ebf098f69', 0, 1798888139950);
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
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1, 'workspace', 'channel', '01a2d608-f07f-7693-a22e-9915ce37399a', '{"kind":"channel","id":"01a2d608-f07f-7693-a22e-9915ce37399a","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 114, 'workspace', 'workspace', '01a2d608-f07b-7595-bf51-ffac75376b9e', '{"kind":"workspace","id":"01a2d608-f07b-7595-bf51-ffac75376b9e","maxFileBytes":2147483648,"pushKey":"BKikcEXRG-FLdXwAhIvyFMN4rNS-ssW9IoZE7BetPHx0Wg4zcgWfOMJn69IC9liXwoD9v1EqZmPXT1mcnMxnyVU","parcelKey":"047155ebe6500739cb1ea3d49206c2c60098449dcab79742caa68dad677fa4e07e8d9cfdc0dbbee323084188e805fc6f07f3eedb5d7355b0b86c2558cf6f41b02d","seq":114,"name":"Sample workspace","picture":"/pictures/01a2d608-f07b-7595-bf51-ffac75376b9e?v=bde6da8e9d39","keepsRecord":true}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 150, 'workspace', 'person', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"person","id":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798887244579,"seq":150}', NULL, NULL, 150, 3, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 149, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'preferences', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"preferences","id":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2d608-f620-700f-aee5-986c7ac198c4":11}}},"seq":149,"operationId":"01a2d608-fb16-700f-aee5-ed334f556354"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 164, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', '01a2d608-f07f-7693-a22e-9915ce37399a', '{"kind":"membership","id":"01a2d608-f07f-7693-a22e-9915ce37399a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":164}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 6, 'channel:01a2d608-f07f-7693-a22e-9915ce37399a', 'member', '01a2d608-f07f-7693-a22e-9915ce37399a:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"01a2d608-f07f-7693-a22e-9915ce37399a:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f07f-7693-a22e-9915ce37399a","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":0,"seq":6}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 7, 'workspace', 'person', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"person","id":"01a2d608-f17a-7184-9a87-7d3491d18ac1","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 8, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'preferences', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"preferences","id":"01a2d608-f17a-7184-9a87-7d3491d18ac1","presence":"online","settings":{},"seq":8}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 9, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', '01a2d608-f07f-7693-a22e-9915ce37399a', '{"kind":"membership","id":"01a2d608-f07f-7693-a22e-9915ce37399a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 10, 'channel:01a2d608-f07f-7693-a22e-9915ce37399a', 'member', '01a2d608-f07f-7693-a22e-9915ce37399a:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"member","id":"01a2d608-f07f-7693-a22e-9915ce37399a:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"01a2d608-f07f-7693-a22e-9915ce37399a","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","active":true,"readPosition":0,"seq":10}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 11, 'workspace', 'channel', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', '{"kind":"channel","id":"01a2d608-f199-77eb-b1ed-5f22cbd0e788","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d608-f17a-7184-9a87-7d3491d18ac1","participants":null,"seq":11}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 135, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', '{"kind":"membership","id":"01a2d608-f199-77eb-b1ed-5f22cbd0e788","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":135}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 13, 'channel:01a2d608-f199-77eb-b1ed-5f22cbd0e788', 'member', '01a2d608-f199-77eb-b1ed-5f22cbd0e788:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"member","id":"01a2d608-f199-77eb-b1ed-5f22cbd0e788:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"01a2d608-f199-77eb-b1ed-5f22cbd0e788","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","active":true,"readPosition":0,"seq":13}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 14, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', '01a2d608-f199-77eb-b1ed-5f22cbd0e788', '{"kind":"membership","id":"01a2d608-f199-77eb-b1ed-5f22cbd0e788","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 15, 'channel:01a2d608-f199-77eb-b1ed-5f22cbd0e788', 'member', '01a2d608-f199-77eb-b1ed-5f22cbd0e788:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"01a2d608-f199-77eb-b1ed-5f22cbd0e788:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f199-77eb-b1ed-5f22cbd0e788","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":0,"seq":15}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 20, 'workspace', 'channel', '01a2d608-f22c-7436-874e-94fd2e4e3094', '{"kind":"channel","id":"01a2d608-f22c-7436-874e-94fd2e4e3094","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","participants":null,"seq":20}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 21, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', '01a2d608-f22c-7436-874e-94fd2e4e3094', '{"kind":"membership","id":"01a2d608-f22c-7436-874e-94fd2e4e3094","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 22, 'channel:01a2d608-f22c-7436-874e-94fd2e4e3094', 'member', '01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f22c-7436-874e-94fd2e4e3094","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":0,"seq":22}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 136, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', '01a2d608-f22c-7436-874e-94fd2e4e3094', '{"kind":"membership","id":"01a2d608-f22c-7436-874e-94fd2e4e3094","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":136}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 24, 'channel:01a2d608-f22c-7436-874e-94fd2e4e3094', 'member', '01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"member","id":"01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"01a2d608-f22c-7436-874e-94fd2e4e3094","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","active":true,"readPosition":0,"seq":24}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 28, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'follow', '01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01', '{"kind":"follow","id":"01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01","channelId":"01a2d608-f22c-7436-874e-94fd2e4e3094","messageId":"01a2d608-f271-7794-aa88-f467f2bdfc01","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2d608-f29d-742a-96a8-0abfd4bbb46f","position":2,"number":1},"mentions":[{"messageId":"01a2d608-f29d-742a-96a8-0abfd4bbb46f","position":2,"number":1}],"seq":28}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 29, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'follow', '01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01', '{"kind":"follow","id":"01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01","channelId":"01a2d608-f22c-7436-874e-94fd2e4e3094","messageId":"01a2d608-f271-7794-aa88-f467f2bdfc01","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 31, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'attention', '01a2d608-f22c-7436-874e-94fd2e4e3094', '{"kind":"attention","id":"01a2d608-f22c-7436-874e-94fd2e4e3094","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2d608-f271-7794-aa88-f467f2bdfc01","position":1,"at":1798887240400}],"seq":31}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 32, 'channel:01a2d608-f22c-7436-874e-94fd2e4e3094', 'pin', '01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01', '{"kind":"pin","id":"01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01","channelId":"01a2d608-f22c-7436-874e-94fd2e4e3094","messageId":"01a2d608-f271-7794-aa88-f467f2bdfc01","position":1,"pinnedBy":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","pinnedAt":1798887240420,"seq":32,"operationId":"39efecd8-cb1a-41c4-afb1-cdbcc6167ec5"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 33, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'saved', '01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01', '{"kind":"saved","id":"01a2d608-f22c-7436-874e-94fd2e4e3094:01a2d608-f271-7794-aa88-f467f2bdfc01","channelId":"01a2d608-f22c-7436-874e-94fd2e4e3094","messageId":"01a2d608-f271-7794-aa88-f467f2bdfc01","position":1,"savedAt":1798887240435,"seq":33,"operationId":"74df23b4-5e06-4b82-8f36-d745dd2dc0ce"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 34, 'workspace', 'channel', '01a2d608-f304-71ef-bd16-44cca9ae3144', '{"kind":"channel","id":"01a2d608-f304-71ef-bd16-44cca9ae3144","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","participants":null,"seq":34}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 35, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', '01a2d608-f304-71ef-bd16-44cca9ae3144', '{"kind":"membership","id":"01a2d608-f304-71ef-bd16-44cca9ae3144","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 36, 'channel:01a2d608-f304-71ef-bd16-44cca9ae3144', 'member', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":0,"seq":36}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 134, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', '01a2d608-f304-71ef-bd16-44cca9ae3144', '{"kind":"membership","id":"01a2d608-f304-71ef-bd16-44cca9ae3144","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":134}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 38, 'channel:01a2d608-f304-71ef-bd16-44cca9ae3144', 'member', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"member","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","active":true,"readPosition":0,"seq":38}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 131, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'order', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7', '{"kind":"order","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f329-7594-823c-b5d73f93f2d7","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798887240489,"lapsesAt":null,"seq":131}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 41, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'rollCall', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7', '{"kind":"rollCall","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f329-7594-823c-b5d73f93f2d7","position":1,"wording":1,"userIds":["01a2d608-f118-75c2-8e1f-1fa0076ff5db"],"lapsesAt":1801479240489,"seq":41}', NULL, 1801479240489, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 42, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'rollCall', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7', '{"kind":"rollCall","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f329-7594-823c-b5d73f93f2d7","position":1,"wording":1,"userIds":["01a2d608-f118-75c2-8e1f-1fa0076ff5db"],"lapsesAt":1801479240489,"seq":42}', NULL, 1801479240489, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 46, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'order', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258', '{"kind":"order","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f339-763b-a28c-ee348250b258","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798887240517,"askedAt":1798887240508,"lapsesAt":1801479240517,"seq":46}', NULL, 1801479240517, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 45, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'rollCall', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258', '{"kind":"rollCall","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f339-763b-a28c-ee348250b258","position":2,"wording":1,"userIds":["01a2d608-f17a-7184-9a87-7d3491d18ac1"],"lapsesAt":1801479240508,"seq":45}', NULL, 1801479240508, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 47, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'answer', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"answer","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f339-763b-a28c-ee348250b258","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","wording":1,"state":"acknowledged","at":1798887240517,"arrivedAt":1798887240517,"lapsesAt":1801479240508,"seq":47}', NULL, 1801479240508, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 48, 'channel:01a2d608-f304-71ef-bd16-44cca9ae3144', 'tick', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f339-763b-a28c-ee348250b258:jovvk7zxa6q4-1","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f339-763b-a28c-ee348250b258","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","at":1798887240535,"seq":48,"operationId":"ea79b471-36c7-4d84-a770-256a680a463f"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 50, 'channel:01a2d608-f304-71ef-bd16-44cca9ae3144', 'pin', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f3b0-7014-bccc-6294d9550dbe', '{"kind":"pin","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f3b0-7014-bccc-6294d9550dbe","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f3b0-7014-bccc-6294d9550dbe","position":3,"pinnedBy":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","pinnedAt":1798887240633,"seq":50,"operationId":"80de8177-5f98-401f-ba87-f3226f72b5b2"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 51, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'holder', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f3b0-7014-bccc-6294d9550dbe:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"holder","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f3b0-7014-bccc-6294d9550dbe:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f3b0-7014-bccc-6294d9550dbe","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","since":1798887240639,"seq":51}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 104, 'workspace', 'person', '8f42dd03-e822-512a-9a16-9ca9e7fb684c', '{"kind":"removal","of":"person","id":"8f42dd03-e822-512a-9a16-9ca9e7fb684c","seq":104}', 1798887240900, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 95, 'channel:01a2d608-f07f-7693-a22e-9915ce37399a', 'member', '01a2d608-f07f-7693-a22e-9915ce37399a:8f42dd03-e822-512a-9a16-9ca9e7fb684c', '{"kind":"member","id":"01a2d608-f07f-7693-a22e-9915ce37399a:8f42dd03-e822-512a-9a16-9ca9e7fb684c","channelId":"01a2d608-f07f-7693-a22e-9915ce37399a","userId":"8f42dd03-e822-512a-9a16-9ca9e7fb684c","active":false,"readPosition":null,"seq":95}', 1798887240844, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 58, 'workspace', 'person', '16b15576-43e1-50fa-b50d-6fbd11945a7c', '{"kind":"person","id":"16b15576-43e1-50fa-b50d-6fbd11945a7c","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":58}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 59, 'user:16b15576-43e1-50fa-b50d-6fbd11945a7c', 'preferences', '16b15576-43e1-50fa-b50d-6fbd11945a7c', '{"kind":"preferences","id":"16b15576-43e1-50fa-b50d-6fbd11945a7c","presence":"online","settings":{},"seq":59}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 60, 'user:16b15576-43e1-50fa-b50d-6fbd11945a7c', 'membership', '01a2d608-f07f-7693-a22e-9915ce37399a', '{"kind":"membership","id":"01a2d608-f07f-7693-a22e-9915ce37399a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":60}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 61, 'channel:01a2d608-f07f-7693-a22e-9915ce37399a', 'member', '01a2d608-f07f-7693-a22e-9915ce37399a:16b15576-43e1-50fa-b50d-6fbd11945a7c', '{"kind":"member","id":"01a2d608-f07f-7693-a22e-9915ce37399a:16b15576-43e1-50fa-b50d-6fbd11945a7c","channelId":"01a2d608-f07f-7693-a22e-9915ce37399a","userId":"16b15576-43e1-50fa-b50d-6fbd11945a7c","active":true,"readPosition":0,"seq":61}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 118, 'workspace', 'channel', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"channel","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"retention":{"days":3650,"hold":true},"seq":118}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 165, 'user:16b15576-43e1-50fa-b50d-6fbd11945a7c', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":2,"seq":165}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 64, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:16b15576-43e1-50fa-b50d-6fbd11945a7c', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:16b15576-43e1-50fa-b50d-6fbd11945a7c","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"16b15576-43e1-50fa-b50d-6fbd11945a7c","active":true,"readPosition":0,"seq":64}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 96, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:8f42dd03-e822-512a-9a16-9ca9e7fb684c', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:8f42dd03-e822-512a-9a16-9ca9e7fb684c","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"8f42dd03-e822-512a-9a16-9ca9e7fb684c","active":false,"readPosition":null,"seq":96}', 1798887240886, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 102, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":102}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 68, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":0,"seq":68}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 83, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', 'dm-82ef495d-38c2-5253-850e-cbf4bbbab907', '{"kind":"membership","id":"dm-82ef495d-38c2-5253-850e-cbf4bbbab907","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-53c25648-9644-5116-9c37-8ce3c976b649","seq":83}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 80, 'channel:dm-53c25648-9644-5116-9c37-8ce3c976b649', 'channel', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', '{"kind":"channel","id":"dm-53c25648-9644-5116-9c37-8ce3c976b649","name":"","topic":"","private":true,"general":false,"archived":false,"createdBy":null,"participants":["01a2d608-f118-75c2-8e1f-1fa0076ff5db","01a2d608-f17a-7184-9a87-7d3491d18ac1"],"seq":80}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 93, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', '{"kind":"membership","id":"dm-53c25648-9644-5116-9c37-8ce3c976b649","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"seq":93}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 90, 'channel:dm-53c25648-9644-5116-9c37-8ce3c976b649', 'member', 'dm-53c25648-9644-5116-9c37-8ce3c976b649:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"dm-53c25648-9644-5116-9c37-8ce3c976b649:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"dm-53c25648-9644-5116-9c37-8ce3c976b649","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":1,"seq":90}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 137, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', 'dm-53c25648-9644-5116-9c37-8ce3c976b649', '{"kind":"membership","id":"dm-53c25648-9644-5116-9c37-8ce3c976b649","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":1,"seq":137}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 92, 'channel:dm-53c25648-9644-5116-9c37-8ce3c976b649', 'member', 'dm-53c25648-9644-5116-9c37-8ce3c976b649:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"member","id":"dm-53c25648-9644-5116-9c37-8ce3c976b649:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"dm-53c25648-9644-5116-9c37-8ce3c976b649","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","active":true,"readPosition":1,"seq":92}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 87, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', 'dm-82ef495d-38c2-5253-850e-cbf4bbbab907', '{"kind":"membership","id":"dm-82ef495d-38c2-5253-850e-cbf4bbbab907","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-53c25648-9644-5116-9c37-8ce3c976b649","seq":87}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 138, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":2,"muted":false,"readPosition":2,"deliveredPosition":4,"seq":138}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 100, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f17a-7184-9a87-7d3491d18ac1","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"01a2d608-f17a-7184-9a87-7d3491d18ac1","active":true,"readPosition":2,"seq":100}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 105, 'workspace', 'person', '01a2d608-f50b-7467-a1b2-2a2225f97fc2', '{"kind":"person","id":"01a2d608-f50b-7467-a1b2-2a2225f97fc2","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":105}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 106, 'user:01a2d608-f50b-7467-a1b2-2a2225f97fc2', 'preferences', '01a2d608-f50b-7467-a1b2-2a2225f97fc2', '{"kind":"preferences","id":"01a2d608-f50b-7467-a1b2-2a2225f97fc2","presence":"online","settings":{},"seq":106}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 139, 'user:01a2d608-f50b-7467-a1b2-2a2225f97fc2', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":139}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 108, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f50b-7467-a1b2-2a2225f97fc2', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f50b-7467-a1b2-2a2225f97fc2","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"01a2d608-f50b-7467-a1b2-2a2225f97fc2","active":true,"readPosition":null,"seq":108}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 110, 'workspace', 'person', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', '{"kind":"person","id":"01a2d608-f538-74cd-a4c4-d552a0bc80c9","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":110}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 111, 'user:01a2d608-f538-74cd-a4c4-d552a0bc80c9', 'preferences', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', '{"kind":"preferences","id":"01a2d608-f538-74cd-a4c4-d552a0bc80c9","presence":"online","settings":{},"seq":111}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 112, 'user:01a2d608-f538-74cd-a4c4-d552a0bc80c9', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":112}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 113, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f538-74cd-a4c4-d552a0bc80c9', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f538-74cd-a4c4-d552a0bc80c9","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"01a2d608-f538-74cd-a4c4-d552a0bc80c9","active":true,"readPosition":null,"seq":113}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 119, 'workspace', 'person', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '{"kind":"person","id":"01a2d608-f5e5-71e7-bc37-f97c167c4fbf","name":"Sample guest","role":"guest","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":119}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 120, 'user:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'preferences', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '{"kind":"preferences","id":"01a2d608-f5e5-71e7-bc37-f97c167c4fbf","presence":"online","settings":{},"seq":120}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 121, 'user:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":121}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 122, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d608-f5e5-71e7-bc37-f97c167c4fbf","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"01a2d608-f5e5-71e7-bc37-f97c167c4fbf","active":true,"readPosition":0,"seq":122}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 151, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"person","id":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798887244579,"seq":151}', NULL, NULL, 151, 123, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 124, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '{"kind":"person","id":"01a2d608-f17a-7184-9a87-7d3491d18ac1","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":124}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 125, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '16b15576-43e1-50fa-b50d-6fbd11945a7c', '{"kind":"person","id":"16b15576-43e1-50fa-b50d-6fbd11945a7c","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":125}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 126, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '01a2d608-f50b-7467-a1b2-2a2225f97fc2', '{"kind":"person","id":"01a2d608-f50b-7467-a1b2-2a2225f97fc2","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":126}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 127, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', '{"kind":"person","id":"01a2d608-f538-74cd-a4c4-d552a0bc80c9","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":127}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 128, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'workspace', '01a2d608-f07b-7595-bf51-ffac75376b9e', '{"kind":"workspace","id":"01a2d608-f07b-7595-bf51-ffac75376b9e","maxFileBytes":2147483648,"pushKey":"BKikcEXRG-FLdXwAhIvyFMN4rNS-ssW9IoZE7BetPHx0Wg4zcgWfOMJn69IC9liXwoD9v1EqZmPXT1mcnMxnyVU","parcelKey":"047155ebe6500739cb1ea3d49206c2c60098449dcab79742caa68dad677fa4e07e8d9cfdc0dbbee323084188e805fc6f07f3eedb5d7355b0b86c2558cf6f41b02d","seq":128,"name":"Sample workspace","picture":"/pictures/01a2d608-f07b-7595-bf51-ffac75376b9e?v=bde6da8e9d39","keepsRecord":true}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 129, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'channel', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"channel","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"retention":{"days":3650,"hold":true},"seq":129}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 130, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '{"kind":"person","id":"01a2d608-f5e5-71e7-bc37-f97c167c4fbf","name":"Sample guest","role":"guest","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":130}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 132, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'answer', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"answer","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f329-7594-823c-b5d73f93f2d7","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","wording":1,"state":"onDevice","at":1798887241470,"arrivedAt":1798887241487,"lapsesAt":1801479240489,"seq":132}', NULL, 1801479240489, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 133, 'user:01a2d608-f17a-7184-9a87-7d3491d18ac1', 'answer', '01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"answer","id":"01a2d608-f304-71ef-bd16-44cca9ae3144:01a2d608-f329-7594-823c-b5d73f93f2d7:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f304-71ef-bd16-44cca9ae3144","messageId":"01a2d608-f329-7594-823c-b5d73f93f2d7","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","wording":1,"state":"onDevice","at":1798887241470,"arrivedAt":1798887241487,"lapsesAt":1801479240489,"seq":133}', NULL, 1801479240489, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 148, 'workspace', 'channel', '01a2d608-f9d5-714c-9830-d4a6ae6349ae', '{"kind":"channel","id":"01a2d608-f9d5-714c-9830-d4a6ae6349ae","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","participants":null,"seq":148,"operationId":"3c84c0c1-9db4-445f-aef9-c2f1b42f8521"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 144, 'user:01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'membership', '01a2d608-f9d5-714c-9830-d4a6ae6349ae', '{"kind":"membership","id":"01a2d608-f9d5-714c-9830-d4a6ae6349ae","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":144}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 145, 'channel:01a2d608-f9d5-714c-9830-d4a6ae6349ae', 'member', '01a2d608-f9d5-714c-9830-d4a6ae6349ae:01a2d608-f118-75c2-8e1f-1fa0076ff5db', '{"kind":"member","id":"01a2d608-f9d5-714c-9830-d4a6ae6349ae:01a2d608-f118-75c2-8e1f-1fa0076ff5db","channelId":"01a2d608-f9d5-714c-9830-d4a6ae6349ae","userId":"01a2d608-f118-75c2-8e1f-1fa0076ff5db","active":true,"readPosition":0,"seq":145}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 166, 'workspace', 'person', '01a2d609-066b-768b-9129-f8ce1030c863', '{"kind":"person","id":"01a2d609-066b-768b-9129-f8ce1030c863","name":"Sample locked member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":1798887252825,"seq":166}', NULL, NULL, 166, 154, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 155, 'user:01a2d609-066b-768b-9129-f8ce1030c863', 'preferences', '01a2d609-066b-768b-9129-f8ce1030c863', '{"kind":"preferences","id":"01a2d609-066b-768b-9129-f8ce1030c863","presence":"online","settings":{},"seq":155}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 156, 'user:01a2d609-066b-768b-9129-f8ce1030c863', 'membership', '01a2d608-f07f-7693-a22e-9915ce37399a', '{"kind":"membership","id":"01a2d608-f07f-7693-a22e-9915ce37399a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":156}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 157, 'channel:01a2d608-f07f-7693-a22e-9915ce37399a', 'member', '01a2d608-f07f-7693-a22e-9915ce37399a:01a2d609-066b-768b-9129-f8ce1030c863', '{"kind":"member","id":"01a2d608-f07f-7693-a22e-9915ce37399a:01a2d609-066b-768b-9129-f8ce1030c863","channelId":"01a2d608-f07f-7693-a22e-9915ce37399a","userId":"01a2d609-066b-768b-9129-f8ce1030c863","active":true,"readPosition":0,"seq":157}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 158, 'user:01a2d609-066b-768b-9129-f8ce1030c863', 'membership', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '{"kind":"membership","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":158}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 159, 'channel:e51f64f1-fde9-5f5e-94e5-280ad014332b', 'member', 'e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d609-066b-768b-9129-f8ce1030c863', '{"kind":"member","id":"e51f64f1-fde9-5f5e-94e5-280ad014332b:01a2d609-066b-768b-9129-f8ce1030c863","channelId":"e51f64f1-fde9-5f5e-94e5-280ad014332b","userId":"01a2d609-066b-768b-9129-f8ce1030c863","active":true,"readPosition":0,"seq":159}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 167, 'guest:01a2d608-f5e5-71e7-bc37-f97c167c4fbf', 'person', '01a2d609-066b-768b-9129-f8ce1030c863', '{"kind":"person","id":"01a2d609-066b-768b-9129-f8ce1030c863","name":"Sample locked member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":1798887252825,"seq":167}', NULL, NULL, 167, 160, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 161, 'workspace', 'channel', '01a2d609-0682-7419-9189-9c5e94bf4fce', '{"kind":"channel","id":"01a2d609-0682-7419-9189-9c5e94bf4fce","name":"sample-camp","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d609-066b-768b-9129-f8ce1030c863","participants":null,"seq":161}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 162, 'user:01a2d609-066b-768b-9129-f8ce1030c863', 'membership', '01a2d609-0682-7419-9189-9c5e94bf4fce', '{"kind":"membership","id":"01a2d609-0682-7419-9189-9c5e94bf4fce","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":162}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 163, 'channel:01a2d609-0682-7419-9189-9c5e94bf4fce', 'member', '01a2d609-0682-7419-9189-9c5e94bf4fce:01a2d609-066b-768b-9129-f8ce1030c863', '{"kind":"member","id":"01a2d609-0682-7419-9189-9c5e94bf4fce:01a2d609-066b-768b-9129-f8ce1030c863","channelId":"01a2d609-0682-7419-9189-9c5e94bf4fce","userId":"01a2d609-066b-768b-9129-f8ce1030c863","active":true,"readPosition":0,"seq":163}', NULL, NULL, NULL, NULL, NULL);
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
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f6cf-700f-aee5-9e52f798fe51', 'APPLIED', 133, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f75d-700f-aee5-bb4e60316db3', 'APPLIED', 140, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f799-700f-aee5-ca07b77e95c4', 'APPLIED', 141, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f79e-700f-aee5-d381b34c9597', 'APPLIED', 142, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-fae4-700f-aee5-e455707081e1', 'REFUSED', 148, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-fb16-700f-aee5-ed334f556354', 'APPLIED', 149, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '39efecd8-cb1a-41c4-afb1-cdbcc6167ec5', 'APPLIED', 32, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '3c84c0c1-9db4-445f-aef9-c2f1b42f8521', 'APPLIED', 148, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '74df23b4-5e06-4b82-8f36-d745dd2dc0ce', 'APPLIED', 33, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '80de8177-5f98-401f-ba87-f3226f72b5b2', 'APPLIED', 50, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '0a13a89e-a2e4-4fa1-836c-f9297c90598b', 'APPLIED', 153, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '0cf72c60-413b-4ee0-a4f5-d8d8b790e5c9', 'APPLIED', 153, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '493b6931-ec5a-4710-9bc8-209cc4633b64', 'APPLIED', 18, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '5416fba0-ecf3-4b4b-8d90-72bc8a858cf7', 'APPLIED', 19, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '6bf34177-cfe9-4bfc-9f5f-6a12ef7dfebe', 'APPLIED', 18, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '939f7e00-a331-48cc-a18a-53570836f4c4', 'APPLIED', 18, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'a1ab282b-3ce4-4c88-a386-ad22869f7096', 'APPLIED', 51, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'c95dffd0-6af0-4918-8818-9980f10a2b04', 'APPLIED', 47, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'ea79b471-36c7-4d84-a770-256a680a463f', 'APPLIED', 48, NULL);
insert into operations values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d609-066b-768b-9129-f8ce1030c863', '01a2d609-2366-7008-9d7d-d4404c3042f0', 'APPLIED', 168, NULL);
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
insert into follows values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f271-7794-aa88-f467f2bdfc01', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f22c-7436-874e-94fd2e4e3094', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2d608-f29d-742a-96a8-0abfd4bbb46f","position":2,"number":1},"mentions":[{"messageId":"01a2d608-f29d-742a-96a8-0abfd4bbb46f","position":2,"number":1}]}');
insert into follows values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f271-7794-aa88-f467f2bdfc01', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '01a2d608-f22c-7436-874e-94fd2e4e3094', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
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
insert into wordings values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f329-7594-823c-b5d73f93f2d7', 1, '01a2d608-f304-71ef-bd16-44cca9ae3144', 1, NULL, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1, 1, 1798887240489, 1798887240489, 3, NULL);
insert into wordings values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f339-763b-a28c-ee348250b258', 1, '01a2d608-f304-71ef-bd16-44cca9ae3144', 2, NULL, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1, 0, 1798887240508, 1798887240508, 0, NULL);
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
insert into answers values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f329-7594-823c-b5d73f93f2d7', 1, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 'onDevice', 1798887241470, 1798887241487, 0);
insert into answers values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f339-763b-a28c-ee348250b258', 1, '01a2d608-f17a-7184-9a87-7d3491d18ac1', 'acknowledged', 1798887240517, 1798887240517, 0);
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
insert into holdings values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f3b0-7014-bccc-6294d9550dbe', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '934902e5-64ea-4462-aa35-1235060803c6', '01a2d608-f18c-77c0-9330-2ed6dd12c8b9', '01a2d608-f304-71ef-bd16-44cca9ae3144', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1798887240639);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
CREATE TABLE merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  );
insert into merges values ('8f42dd03-e822-512a-9a16-9ca9e7fb684c', '01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL);
CREATE INDEX channels_being_imported on channels (importing_until) where importing_until is not null;
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null and imported = 0;
CREATE TABLE import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  );
insert into import_people values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'slack:Sample twin', '01a2d608-f17a-7184-9a87-7d3491d18ac1');
insert into import_people values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'slack:Sample absentee', '16b15576-43e1-50fa-b50d-6fbd11945a7c');
insert into import_people values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'slack:owner', '01a2d608-f118-75c2-8e1f-1fa0076ff5db');
CREATE TABLE import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  );
insert into import_channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'slack:sample-history', 'e51f64f1-fde9-5f5e-94e5-280ad014332b');
insert into import_channels values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'slack:direct', 'dm-53c25648-9644-5116-9c37-8ce3c976b649');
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
insert into workspace_pictures values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'data:image/png;base64,AAAA');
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
insert into incoming_webhooks values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f50a-74bc-9d72-1ac5af552ad0', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', '01a2d608-f50b-7467-a1b2-2a2225f97fc2', '6dd31e9819e9fc6fd93c903962d8552bde486ccce1cc465bdc9d407c2c9672a0', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1798887240969, 1798887241000);
CREATE TABLE bots (
    user_id text primary key references users (id),
    workspace_id text not null,
    created_at bigint not null
  );
insert into bots values ('01a2d608-f538-74cd-a4c4-d552a0bc80c9', '01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241016);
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
insert into outgoing_webhooks values ('01a2d608-f556-7475-aa23-f98eecec9927', '01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 'https://receiver.example/sample', 'whsec_3CEmlyfJLYv7CoKvdWW13wPdKMAmWUpahIqy7q8krmI=', 0, '01a2d608-f118-75c2-8e1f-1fa0076ff5db', 1798887241052, 'ACTIVE', 4, 0, NULL, 1798887241097, 'UNREACHABLE', NULL);
CREATE INDEX memberships_by_channel on memberships (workspace_id, channel_id, active);
CREATE INDEX users_by_role on users (workspace_id, role);
CREATE TABLE search_changes (workspace_id text not null, channel_id text not null, block integer not null);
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
insert into quotas values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'workspace', 1000000000);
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
insert into channel_authors values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'e51f64f1-fde9-5f5e-94e5-280ad014332b', 4, '["01a2d608-f17a-7184-9a87-7d3491d18ac1","16b15576-43e1-50fa-b50d-6fbd11945a7c","01a2d608-f50b-7467-a1b2-2a2225f97fc2"]');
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
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887239814, '01a2d608-f086-75ad-a003-a182c6b6a82d', 'invitationCreated', NULL, NULL, NULL, NULL, '{"inviteId":"01a2d608-f086-75ad-a003-9deab50c3bbf","role":"owner","uses":1}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887239959, '01a2d608-f120-7133-b82b-f4fb10edc56d', 'joined', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, '{"role":"owner"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887239981, '01a2d608-f12e-725c-a0ff-52fefed32303', 'signedIn', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240031, '01a2d608-f15f-7418-b421-44356b3bc9d1', 'invitationCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, NULL, '{"inviteId":"01a2d608-f15e-71b1-9499-86470a8f232a","role":"member","uses":1}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240058, '01a2d608-f17c-75a0-9bc9-9b08f4de079b', 'joined', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL, NULL, '{"role":"member"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240076, '01a2d608-f18c-77c0-9330-30f5644632ff', 'signedIn', '01a2d608-f17a-7184-9a87-7d3491d18ac1', '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240837, '01a2d608-f487-776c-af34-d8a9700a95eb', 'accountsMerged', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL, NULL, '{"goneId":"8f42dd03-e822-512a-9a16-9ca9e7fb684c"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240931, '01a2d608-f4e4-70cd-baa1-05a60f218953', 'defaultChannelsChanged', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 'e51f64f1-fde9-5f5e-94e5-280ad014332b', NULL, '{}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240941, '01a2d608-f4ed-72e7-8afa-0276df435734', 'invitationCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, NULL, '{"inviteId":"01a2d608-f4ed-72e7-8af9-fe78560eb01c","role":"member","uses":5}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240951, '01a2d608-f4f7-76d6-8278-898ec46f6e87', 'personalLinkCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '16b15576-43e1-50fa-b50d-6fbd11945a7c', NULL, NULL, '{}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887240969, '01a2d608-f50d-7699-a4b3-4badee498d12', 'webhookCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 'e51f64f1-fde9-5f5e-94e5-280ad014332b', NULL, '{"webhookId":"01a2d608-f50a-74bc-9d72-1ac5af552ad0","direction":"incoming"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241016, '01a2d608-f539-7287-83f5-d0823f2fb782', 'botCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', NULL, NULL, '{}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241029, '01a2d608-f54c-7445-b419-e6a9b7b490df', 'tokenCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f538-74cd-a4c4-d552a0bc80c9', NULL, NULL, '{"tokenId":"01a2d608-f545-72ad-806c-9d9fd8a89003"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241052, '01a2d608-f55d-73df-9169-2b49062b8d73', 'webhookCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 'e51f64f1-fde9-5f5e-94e5-280ad014332b', NULL, '{"webhookId":"01a2d608-f556-7475-aa23-f98eecec9927","direction":"outgoing"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241068, '01a2d608-f56c-70cf-adaf-bc624208e596', 'recordChanged', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, NULL, '{"on":true}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241136, '01a2d608-f5b1-743e-af02-eeffa7714b78', 'quotaChanged', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, NULL, '{"of":"workspace","bytes":1000000000}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241151, '01a2d608-f5c0-7390-a796-078b9fcbe405', 'retentionChanged', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 'e51f64f1-fde9-5f5e-94e5-280ad014332b', NULL, '{"days":3650}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241151, '01a2d608-f5c0-7390-a796-08377deb90ea', 'holdChanged', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 'e51f64f1-fde9-5f5e-94e5-280ad014332b', NULL, '{"on":true}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241173, '01a2d608-f5d5-7300-95ee-bf69df0467c3', 'invitationCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, NULL, '{"inviteId":"01a2d608-f5d4-7216-9f82-3a9cc880fc23","role":"guest","uses":1}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241189, '01a2d608-f5e6-7596-b5d7-30429117164e', 'joined', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', NULL, NULL, '{"role":"guest"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887241208, '01a2d608-f5fa-70dd-84e8-79938fa27c32', 'signedIn', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', '01a2d608-f5e5-71e7-bc37-f97c167c4fbf', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887245397, '01a2d609-0655-76c5-a4e3-70341cac19ed', 'invitationCreated', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, NULL, NULL, '{"inviteId":"01a2d609-0655-76c5-a4e3-6d768fcf0f31","role":"member","uses":1}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887245418, '01a2d609-066d-71f7-ac23-2bd1eb6ac7c2', 'joined', '01a2d609-066b-768b-9129-f8ce1030c863', '01a2d609-066b-768b-9129-f8ce1030c863', NULL, NULL, '{"role":"member"}');
insert into audit_entries values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 1798887245434, '01a2d609-067a-74b6-aa30-329943e859c2', 'signedIn', '01a2d609-066b-768b-9129-f8ce1030c863', '01a2d609-066b-768b-9129-f8ce1030c863', NULL, '127.0.0.1', '{"method":"invitation"}');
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
insert into kept_wordings values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f577-76cc-8a8b-b635e0c53cd8', 1, 'Sample first wording', 1798887241079, 1798887241105, 1798887241105, 0, '{"00000000-0000-0000-0000-000000000000":1}');
CREATE TABLE kept_deletions (
    workspace_id text not null,
    message_id text not null,
    message text not null,
    deleted_by text not null,
    deleted_at bigint not null,
    arrived_at bigint not null,
    primary key (workspace_id, message_id)
  );
insert into kept_deletions values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '01a2d608-f577-76cc-8a8b-b635e0c53cd8', '{"text":"Sample on record","content":null,"reply_to_id":null,"reply_to_position":null,"mentions":null,"reactions":"[]","attachments":"[]","announced":null,"needs_acknowledgement":0,"urgent":0,"wording":null,"reminded_at":null,"ticks":null,"imported":0,"version":"{\"00000000-0000-0000-0000-000000000000\":1}","changed_at":1798887241105}', '01a2d608-f17a-7184-9a87-7d3491d18ac1', 1798887241118, 1798887241118);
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
insert into parcel_keys values ('01a2d608-f07b-7595-bf51-ffac75376b9e', '047155ebe6500739cb1ea3d49206c2c60098449dcab79742caa68dad677fa4e07e8d9cfdc0dbbee323084188e805fc6f07f3eedb5d7355b0b86c2558cf6f41b02d', '3b0df062277218fc1dc9c7eceaa9dc45d9504ea7e3c7eec1a65d577324d7d9e6');
CREATE TABLE device_keys (
    id text primary key,
    session_id text not null unique references sessions (id) on delete cascade,
    workspace_id text not null,
    public_key text not null
  );
insert into device_keys values ('093142bf56db2b8614d3776b947c956f', '01a2d609-067a-74b6-aa30-2ef01efc57a4', '01a2d608-f07b-7595-bf51-ffac75376b9e', '04c1dad2d6eb9e4bdcf1332efac4147ff4f342022d67331eb25561645a0f66903999dce4bd0a750af00e6c51a991038a6e6d4805b3a52e3cb0baacfba2d0206b07');
CREATE TABLE choices (
    workspace_id text not null,
    subject text not null,
    user_id text not null,
    session_id text,
    written_at bigint not null,
    primary key (workspace_id, subject)
  );
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'member 01a2d608-f118-75c2-8e1f-1fa0076ff5db 01a2d608-f199-77eb-b1ed-5f22cbd0e788', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', NULL, 1798887240143);
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'member 01a2d608-f17a-7184-9a87-7d3491d18ac1 01a2d608-f22c-7436-874e-94fd2e4e3094', '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL, 1798887240271);
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'pinMessage 01a2d608-f271-7794-aa88-f467f2bdfc01', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f12e-725c-a0ff-4db99d98674c', 1798887240420);
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'saveMessage 01a2d608-f118-75c2-8e1f-1fa0076ff5db 01a2d608-f271-7794-aa88-f467f2bdfc01', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f12e-725c-a0ff-4db99d98674c', 1798887240435);
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'member 01a2d608-f17a-7184-9a87-7d3491d18ac1 01a2d608-f304-71ef-bd16-44cca9ae3144', '01a2d608-f17a-7184-9a87-7d3491d18ac1', NULL, 1798887240480);
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'pinMessage 01a2d608-f3b0-7014-bccc-6294d9550dbe', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f12e-725c-a0ff-4db99d98674c', 1798887240633);
insert into choices values ('01a2d608-f07b-7595-bf51-ffac75376b9e', 'archiveChannel 01a2d608-f9d5-714c-9830-d4a6ae6349ae', '01a2d608-f118-75c2-8e1f-1fa0076ff5db', '01a2d608-f12e-725c-a0ff-4db99d98674c', 1798887242496);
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
