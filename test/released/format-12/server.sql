-- Sample data, as format 12 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2027-01-02T08:58:39.152Z');
insert into kysely_migration values ('0002-several-servers', '2027-01-02T08:58:39.153Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2027-01-02T08:58:39.154Z');
insert into kysely_migration values ('0004-folded-again', '2027-01-02T08:58:39.155Z');
insert into kysely_migration values ('0005-message-content', '2027-01-02T08:58:39.156Z');
insert into kysely_migration values ('0006-threads', '2027-01-02T08:58:39.157Z');
insert into kysely_migration values ('0007-field-work', '2027-01-02T08:58:39.159Z');
insert into kysely_migration values ('0008-moving-in', '2027-01-02T08:58:39.160Z');
insert into kysely_migration values ('0009-imports', '2027-01-02T08:58:39.161Z');
insert into kysely_migration values ('0010-invitations', '2027-01-02T08:58:39.163Z');
insert into kysely_migration values ('0011-set-up', '2027-01-02T08:58:39.164Z');
insert into kysely_migration values ('0012-incoming', '2027-01-02T08:58:39.165Z');
insert into kysely_migration values ('0013-outgoing', '2027-01-02T08:58:39.166Z');
insert into kysely_migration values ('0014-minor-changes', '2027-01-02T08:58:39.167Z');
insert into kysely_migration values ('0015-crowds', '2027-01-02T08:58:39.168Z');
insert into kysely_migration values ('0016-search-index', '2027-01-02T08:58:39.169Z');
insert into kysely_migration values ('0017-administration', '2027-01-02T08:58:39.170Z');
insert into kysely_migration values ('0018-guests', '2027-01-02T08:58:39.171Z');
insert into kysely_migration values ('0019-single-sign-on', '2027-01-02T08:58:39.172Z');
insert into kysely_migration values ('0020-second-factor', '2027-01-02T08:58:39.173Z');
insert into kysely_migration values ('0021-audit', '2027-01-02T08:58:39.174Z');
insert into kysely_migration values ('0022-record', '2027-01-02T08:58:39.175Z');
insert into kysely_migration values ('0023-retention', '2027-01-02T08:58:39.176Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  , large integer not null default 0);
insert into workspaces values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 153, 'xaYjjmxCPVsxF_MI', 0, 1798880319250, 0);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'hH11Toftro1BbQma', 1798880319251);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'D2M0_U_tS_JZeldb', 1798880319256);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'KpldtAC_-JVydvnk', 1798880319303);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'bTtdYNCKfilo1chK', 1798880319345);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '21qhmTwB4uvJiQLy', 1798880319354);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '-U601nrBgWFgHM_H', 1798880319361);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'qOPl8IoCMGEOagnW', 1798880319372);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'QVko3FHaCqt1AK2D', 1798880319380);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'p50TjY_Fwre_nhkk', 1798880319386);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'GyedcWHo_DTXe9rI', 1798880319391);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '-SmiIBikVaFllOx1', 1798880319397);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'QsOZUifsAlpAtCMf', 1798880319403);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'Ra4vfgV56TNVv58x', 1798880319414);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'oZJVvalicm0mkjUs', 1798880319424);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'VF6oXpcaC3xSzD4v', 1798880319429);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'KLaVJpTdN-PG84Bf', 1798880319433);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'Uwl9kw_1p5H6-Bvk', 1798880319437);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'Hz12YfaaM85Zcqrx', 1798880319447);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'E9sWwfm81Yjvt9Ov', 1798880319455);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '7oPzbCSy4TH8R35s', 1798880319461);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'p_oZT-i1izYR5XTU', 1798880319465);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'D7Lpl-2BE4lygko1', 1798880319504);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'L_Thn-x4qpsvEf_m', 1798880319511);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'PZv9Kst8TAwgGZXe', 1798880319514);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'RxDicmnO5-RgDStX', 1798880319519);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'wVxnhmQt19CMRTAW', 1798880319522);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'oen8xUXmrZL65Pod', 1798880319536);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '-i6GI77Ard3Rx8q2', 1798880319546);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'ZMWPbgJD4_ANJ14v', 1798880319557);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'XSgFeFgH2vpMhcUY', 1798880319560);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '7KcK1_X2Lw9qvWnJ', 1798880319567);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'MkzxtPU2JlWO8DLs', 1798880319572);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '3Qv2L8EzkmzvU0eM', 1798880319575);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '_G2N5N_QddyiqtYW', 1798880319593);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'WG8cu44JwOzVnJTv', 1798880319602);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'u_KioF2VKIFmVnj9', 1798880319624);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'rEbJPISxoHCUGFyk', 1798880319636);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'D5VLuQq71MNgCt25', 1798880319643);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'l-RFAdJkhpd33sDC', 1798880319663);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'wYIy-kdTvVgj9bsP', 1798880319666);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'cBAAg7kKHXPtJfxY', 1798880319675);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'skO6NpC44aFC9aV3', 1798880319678);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'UsSvPTFef_QaFlHM', 1798880319688);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'GAHtj_HXTxLooRli', 1798880319698);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'GAXMOOsvtGJn0cUY', 1798880319850);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'sAQCYYNFXBj81bpy', 1798880319889);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'hpqaL2slnYJE8BZr', 1798880319919);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'ayGXoZcibsNfm4sh', 1798880319943);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'YMIFZZMig5nD56h0', 1798880320374);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '8MDx8tlmclLFZf-i', 1798880320399);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'RUqeeBU-Gc_W9guG', 1798880320427);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'wdaYlYpchdzFJb0G', 1798880320454);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '5Lw6gGBcbAbk90TX', 1798880322463);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '6TfpBcJgZkV07TnY', 1798880322475);
insert into commits values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'xaYjjmxCPVsxF_MI', 1798880322504);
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
insert into users values ('01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5711-7360-a54b-109056cd6b0f', 'owner@example.org', 'Owner', 'scrypt$64$8$1$HYNG4E+nXEX5yIVSbXYgzA==$n3sQcn5CcTS3KTo4ytZ2ctbhNlRph9ZiuvWyBgDrgtk=', 'owner', 'online', 1798880322475, 1, NULL, '{"general.language":{"value":"fr","version":{"01a2d59f-58ef-700e-ab59-f244a65fbfe3":11},"changedAt":1798880320461,"changedOn":"Sample device"}}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '01a2d59f-5711-7360-a54b-109056cd6b0f', 'samplemember@example.org', 'Sample member', 'scrypt$64$8$1$QbLZXAHXg7CvOWSPJxawEA==$iI1qHZibolPos5fgg1EaNEIbKY6KiTcINZ14q07EL/k=', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1', '01a2d59f-5711-7360-a54b-109056cd6b0f', '#8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1', '', '', 'member', 'online', NULL, 0, NULL, '{}', NULL, 'merged', NULL, NULL);
insert into users values ('1df6b808-f282-521d-9ce3-c5033f144deb', '01a2d59f-5711-7360-a54b-109056cd6b0f', '#1df6b808-f282-521d-9ce3-c5033f144deb', 'Sample absentee', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
insert into users values ('01a2d59f-5888-7262-b17a-ca91f6add312', '01a2d59f-5711-7360-a54b-109056cd6b0f', '#01a2d59f-5888-7262-b17a-ca91f6add312', 'Sample monitor', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot', NULL, NULL);
insert into users values ('01a2d59f-589b-74f9-bab9-a32492fbb03b', '01a2d59f-5711-7360-a54b-109056cd6b0f', '#01a2d59f-589b-74f9-bab9-a32492fbb03b', 'Sample bot', '', 'member', 'online', NULL, 1, NULL, '{}', NULL, 'bot', NULL, NULL);
insert into users values ('01a2d59f-58d2-7257-8397-056a06d445aa', '01a2d59f-5711-7360-a54b-109056cd6b0f', 'sampleguest@example.org', 'Sample guest', 'scrypt$64$8$1$RzKoxOy2Jily8R4iLdgtQA==$1ZwNzsXYNRY37GTDaghRic6xOJkeUkksN2Y4tmSLgQw=', 'guest', 'online', NULL, 1, NULL, '{}', NULL, 'person', NULL, NULL);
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
insert into sessions values ('01a2d59f-574e-775a-a785-c378427ffee7', '4e0a622c612050f4f1310562370dad64f5fc86fe9d4e479ff03611ebeed887eb', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 'device', 'Sample device', 1798880319739, 0);
insert into sessions values ('01a2d59f-5774-7691-8906-d467295d60bf', '8e49d070cf552d306503245250a0c222377b8fa80892c0a971a60a41670beaad', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'device', NULL, 1798880319348, 0);
insert into sessions values ('01a2d59f-58a2-7021-b926-133cff80fecb', '966fa4351ceece54237554def9fac25e4ea2a0f17b9d61c6258196400a2db580', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-589b-74f9-bab9-a32492fbb03b', 'token', 'Sample', 0, 0);
insert into sessions values ('01a2d59f-58da-770a-8247-52bbea693a68', '9f053c0db7eab087067e0ad078f64869e5bc0bebc9c62ac1a4ebe2745de507cc', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-58d2-7257-8397-056a06d445aa', 'device', NULL, 1798880319706, 0);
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
  , uses integer not null default 1, used integer not null default 0, days integer not null default 7, label text, channel_ids text, guest_until bigint);
insert into invites values ('01a2d59f-5881-72b0-81a9-988c9ba20f05', 'd8e72bb3572c00af90c01442d3dbec72fcdaa66070ddaf6ccc7d07f1a0e07fbe', '01a2d59f-5711-7360-a54b-109056cd6b0f', 'member', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1799485119618, 5, 0, 7, 'Sample', '["df28a7dc-f7d6-5cbb-b24e-b10afc67655a"]', NULL);
CREATE TABLE account_links (
    token_hash text primary key,
    workspace_id text not null references workspaces (id),
    user_id text not null references users (id),
    purpose text not null,
    expires_at bigint not null
  , created_by text references users (id));
insert into account_links values ('487fe9578072909cb8b6916f4a15a822103f34d15d07e8e7eff6f2c4bb1fb753', '01a2d59f-5711-7360-a54b-109056cd6b0f', '1df6b808-f282-521d-9ce3-c5033f144deb', 'claim', 1801472319619, '01a2d59f-5748-77ae-9ced-298ba38587a6');
CREATE TABLE secrets (
    name text primary key,
    value text not null
  );
insert into secrets values ('vapid', '{"publicKey":"BHSWREIS-DE2MA1uEcrfkuEQ5DnzYbHcohwLkfAqbw33FLCvuizIwdyg-y6_m8I4lwYZXh9QV3cSeSsOELGlYpE","privateKey":"Fdgg7ME3Gmrxron-4cy9Mfl9SBjItInXaNCVN0rOJPw"}');
insert into secrets values ('clock', '{"reading":1798880319689,"trusted":1798880319689,"latest":1798880319689}');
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
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5713-77fb-a033-97e9cb3c731f', 'general', 0, 1, '', 0, NULL, NULL, 2, 'general', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5779-75e7-b967-e6e544c53b66', 'sample-deck', 0, 0, '', 0, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', NULL, 6, 'sample-deck', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5799-758f-af9b-46a509ac4a58', 'sample-yard', 0, 0, '', 0, '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 2, 'sample-yard', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57c9-77fe-b103-bfc329058f93', 'sample-site', 0, 0, '', 0, '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 3, 'sample-site', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'sample-history', 0, 0, '', 0, NULL, NULL, 4, 'sample-history', NULL, 1, NULL, NULL, 0, '{"days":3650,"hold":true}', 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-e9d73bf8-1405-5124-b85b-955b97913045', '', 1, 0, '', 0, NULL, '["01a2d59f-5748-77ae-9ced-298ba38587a6","8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1"]', 0, '', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', '', 1, 0, '', 0, NULL, '["01a2d59f-5748-77ae-9ced-298ba38587a6","01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5"]', 1, '', NULL, 0, NULL, NULL, 0, NULL, 0);
insert into channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5b8e-73f3-a150-63283f88f553', 'sample-archive', 0, 0, '', 1, '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 0, 'sample-archive', NULL, 0, NULL, NULL, 0, NULL, 0);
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
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5779-75e7-b967-e6e544c53b66', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 1, 0, 0, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5779-75e7-b967-e6e544c53b66', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 1, 0, 0, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5799-758f-af9b-46a509ac4a58', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 1, 0, 0, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5799-758f-af9b-46a509ac4a58', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 1, 0, 0, 0, 2, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57c9-77fe-b103-bfc329058f93', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 1, 0, 0, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57c9-77fe-b103-bfc329058f93', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 1, 0, 0, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '1df6b808-f282-521d-9ce3-c5033f144deb', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '1df6b808-f282-521d-9ce3-c5033f144deb', 1, 3, 0, 2, 2, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 3, 0, 2, 4, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-e9d73bf8-1405-5124-b85b-955b97913045', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-e9d73bf8-1405-5124-b85b-955b97913045', '01a2d59f-5748-77ae-9ced-298ba38587a6', 0, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 2, 0, 1, 1, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 2, 0, 1, 0, 1, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 2, 0, 2, 0, 4, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '01a2d59f-5888-7262-b17a-ca91f6add312', 1, 1, 0, 0, 0, 3, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '01a2d59f-589b-74f9-bab9-a32492fbb03b', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '01a2d59f-58d2-7257-8397-056a06d445aa', 1, 1, 0, 0, 0, 0, 0, 0, 0);
insert into memberships values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5b8e-73f3-a150-63283f88f553', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 1, 0, 0, 0, 0, 0, 0, 0);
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
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '04ac0854-1669-409d-bb33-be8961ae91b2', '01a2d59f-5779-75e7-b967-e6e544c53b66', 1, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319371, 1798880319372, NULL, NULL, 0, 16, '72030ad1-8a4a-40c4-b383-4432dec689d4', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'a50c9e59-aa44-4274-93e9-59cfdd7ffc37', '01a2d59f-5779-75e7-b967-e6e544c53b66', 2, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319371, 1798880319372, NULL, NULL, 0, 17, '2dfd9b78-72af-4288-bad7-1f95d7429c61', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '6136f087-d372-4cbf-a0e9-ae505941b911', '01a2d59f-5779-75e7-b967-e6e544c53b66', 3, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample 3', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319371, 1798880319372, NULL, NULL, 0, 18, '44ae68dc-ea10-4f22-ac20-4aae305e2467', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '870a740c-3088-493c-85df-eca98fd1bb85', '01a2d59f-5779-75e7-b967-e6e544c53b66', 4, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample with content', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319380, 1798880319380, NULL, NULL, 0, 19, 'd49c031a-b726-49bd-8468-3d977c16f59d', '{"type":"sample","version":1}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57a5-7698-bfff-48d6a618ffee', '01a2d59f-5799-758f-af9b-46a509ac4a58', 1, '01a2d59f-5748-77ae-9ced-298ba38587a6', 'Sample root', NULL, NULL, '[{"emoji":"✅","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","seq":30}]', '[]', NULL, NULL, '{}', 1798880319397, 1798880319397, NULL, NULL, 0, 30, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1798880319403,"userIds":["01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, 27);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57ab-748d-bb89-1a0c8bbaeafe', '01a2d59f-5799-758f-af9b-46a509ac4a58', 2, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample reply for @Owner', '01a2d59f-57a5-7698-bfff-48d6a618ffee', 1, '[]', '[]', NULL, NULL, '{}', 1798880319403, 1798880319403, NULL, NULL, 0, 26, NULL, NULL, '01a2d59f-57a5-7698-bfff-48d6a618ffee', 1, 0, NULL, '[{"name":"Owner","userIds":["01a2d59f-5748-77ae-9ced-298ba38587a6"]}]', NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57d7-700e-b0c8-354e0b54d050', '01a2d59f-57c9-77fe-b103-bfc329058f93', 1, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample order', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319447, 1798880319447, NULL, NULL, 0, 39, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 1, 1, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57df-769a-a07c-82a6ac93b2a5', '01a2d59f-57c9-77fe-b103-bfc329058f93', 2, '01a2d59f-5748-77ae-9ced-298ba38587a6', '- [ ] Sample task
- [ ] Sample task for later', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319455, 1798880319455, NULL, NULL, 0, 43, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 1, 0, 1, NULL, '{"jovvk7zxa6q4-1":{"done":true,"userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","at":1798880319465,"seq":48}}', NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5810-7141-883e-8f6ac31cbf12', '01a2d59f-57c9-77fe-b103-bfc329058f93', 3, '01a2d59f-5748-77ae-9ced-298ba38587a6', 'Sample manual', NULL, NULL, '[]', '[{"id":"01a2d59f-57f2-70e1-9d74-25ed9507b99c","name":"sample.bin","type":"application/octet-stream","size":5,"image":null}]', NULL, 'sample manual
sample.bin', '{}', 1798880319504, 1798880319504, NULL, NULL, 0, 49, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 1, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, '{"count":1,"lastNumber":1,"lastReplyAt":1000000001000,"userIds":["1df6b808-f282-521d-9ce3-c5033f144deb"],"resolvedBy":null}', NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'i7e5d3f7d471341_93c1a2c54ba4a5a8111f0d2f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 2, '1df6b808-f282-521d-9ce3-c5033f144deb', 'Sample imported reply', 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, '[]', '[]', NULL, NULL, '{}', 1000000001000, 1000000001000, NULL, NULL, 0, 0, NULL, NULL, 'i7e5d3f7d471341_8edff4ad52cca7463d10579f', 1, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'i9ead59860b9c14_8edff4ad52cca7463d10579f', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', 1, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample import', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1000000000000, 1000000000000, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5894-741c-8676-98a4783e81d3', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 3, '01a2d59f-5888-7262-b17a-ca91f6add312', '**Sample alert**

**Site**: Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319636, 1798880319636, NULL, NULL, 0, 109, NULL, '{"type":"alert","version":1,"cards":[{"color":"#a30200","parts":[{"role":"title","start":0,"end":16},{"role":"label","start":18,"end":26},{"role":"wideField","start":28,"end":34}]}]}', NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-58b2-7760-bac7-fe86d8a21c83', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 4, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '', NULL, NULL, '[]', '[]', NULL, NULL, '{"00000000-0000-0000-0000-000000000000":1}', 1798880319666, 1798880319666, 1798880319678, NULL, 1, 117, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-59a5-700e-ab5a-0d4fe2a792ab', '01a2d59f-5713-77fb-a033-97e9cb3c731f', 1, '01a2d59f-5748-77ae-9ced-298ba38587a6', 'Sample', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880319914, 1798880319919, NULL, NULL, 0, 140, '01a2d59f-59a5-700e-ab5a-101d674779e5', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-59bf-700e-ab5a-1c142ec7abb9', '01a2d59f-5713-77fb-a033-97e9cb3c731f', 2, '01a2d59f-5748-77ae-9ced-298ba38587a6', 'Sample with a stored file', NULL, NULL, '[]', '[{"id":"01a2d59f-59bd-700e-ab5a-1924d19ae721","name":"sample.bin","type":"application/octet-stream","size":6,"image":null,"index":0}]', NULL, 'sample with a stored file
sample.bin', '{}', 1798880319940, 1798880319943, NULL, NULL, 0, 142, '01a2d59f-59c0-700e-ab5a-298e879efbae', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '2a2ac193-5812-4dab-a012-022ce04a2e4e', '01a2d59f-5779-75e7-b967-e6e544c53b66', 5, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample that waits 1', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880322504, 1798880322504, NULL, NULL, 0, 152, 'dfc9d678-1c57-43be-87db-239e0cb29f0c', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
insert into messages values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '4f8c69ec-2124-4def-a2ad-915a36c8c9c1', '01a2d59f-5779-75e7-b967-e6e544c53b66', 6, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'Sample that waits 2', NULL, NULL, '[]', '[]', NULL, NULL, '{}', 1798880322504, 1798880322504, NULL, NULL, 0, 153, '66331e51-ca1c-4385-ae31-93dd892b85af', NULL, NULL, NULL, 0, NULL, NULL, NULL, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, 0, NULL);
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
insert into files values ('01a2d59f-57f2-70e1-9d74-25ed9507b99c', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 'sample.bin', 'application/octet-stream', 5, 'filename c2FtcGxlLmJpbg==', NULL, NULL, 'a7937b64b8caa58f03721bb6bacf5c78cb235febe0e70b1b84cd99541461a08e', 'message:01a2d59f-5810-7141-883e-8f6ac31cbf12', 1798880319487, 5);
insert into files values ('01a2d59f-59bd-700e-ab5a-1924d19ae721', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 'sample.bin', 'application/octet-stream', 6, 'id MDFhMmQ1OWYtNTliZC03MDBlLWFiNWEtMTkyNGQxOWFlNzIx,filename c2FtcGxlLmJpbg==,filetype YXBwbGljYXRpb24vb2N0ZXQtc3RyZWFt,sha256 ODdiMDRlNTg5NjFmOWE5OWQ4NTNkNDA0NmEwYjViNzkzZTdjM2U0YmJkMjFmNWFjYThmYjE3YzIwY2RiMWQ4Yg==', NULL, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a2d59f-59bf-700e-ab5a-1c142ec7abb9', 1798880320364, 6);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
insert into attempts values ('9af5ff1df6b863e91d834c890bc03bef36636caa59cc9bf1091e657ebf098f69', 0, 1798881219297);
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
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1, 'workspace', 'channel', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '{"kind":"channel","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 114, 'workspace', 'workspace', '01a2d59f-5711-7360-a54b-109056cd6b0f', '{"kind":"workspace","id":"01a2d59f-5711-7360-a54b-109056cd6b0f","maxFileBytes":2147483648,"pushKey":"BHSWREIS-DE2MA1uEcrfkuEQ5DnzYbHcohwLkfAqbw33FLCvuizIwdyg-y6_m8I4lwYZXh9QV3cSeSsOELGlYpE","seq":114,"name":"Sample workspace","picture":"/pictures/01a2d59f-5711-7360-a54b-109056cd6b0f?v=bde6da8e9d39","keepsRecord":true}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 150, 'workspace', 'person', '01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"person","id":"01a2d59f-5748-77ae-9ced-298ba38587a6","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798880322475,"seq":150}', NULL, NULL, 150, 3, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 149, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'preferences', '01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"preferences","id":"01a2d59f-5748-77ae-9ced-298ba38587a6","presence":"online","settings":{"general.language":{"value":"fr","version":{"01a2d59f-58ef-700e-ab59-f244a65fbfe3":11}}},"seq":149,"operationId":"01a2d59f-5bcb-700e-ab5a-3cda7dd0fb0b"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 5, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '{"kind":"membership","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 6, 'channel:01a2d59f-5713-77fb-a033-97e9cb3c731f', 'member', '01a2d59f-5713-77fb-a033-97e9cb3c731f:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-5713-77fb-a033-97e9cb3c731f","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":0,"seq":6}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 7, 'workspace', 'person', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"person","id":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":7}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 8, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'preferences', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"preferences","id":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","presence":"online","settings":{},"seq":8}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 9, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '{"kind":"membership","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":9}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 10, 'channel:01a2d59f-5713-77fb-a033-97e9cb3c731f', 'member', '01a2d59f-5713-77fb-a033-97e9cb3c731f:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"member","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"01a2d59f-5713-77fb-a033-97e9cb3c731f","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","active":true,"readPosition":0,"seq":10}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 11, 'workspace', 'channel', '01a2d59f-5779-75e7-b967-e6e544c53b66', '{"kind":"channel","id":"01a2d59f-5779-75e7-b967-e6e544c53b66","name":"sample-deck","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","participants":null,"seq":11}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 135, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', '01a2d59f-5779-75e7-b967-e6e544c53b66', '{"kind":"membership","id":"01a2d59f-5779-75e7-b967-e6e544c53b66","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":4,"seq":135}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 13, 'channel:01a2d59f-5779-75e7-b967-e6e544c53b66', 'member', '01a2d59f-5779-75e7-b967-e6e544c53b66:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"member","id":"01a2d59f-5779-75e7-b967-e6e544c53b66:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"01a2d59f-5779-75e7-b967-e6e544c53b66","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","active":true,"readPosition":0,"seq":13}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 14, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', '01a2d59f-5779-75e7-b967-e6e544c53b66', '{"kind":"membership","id":"01a2d59f-5779-75e7-b967-e6e544c53b66","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":14}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 15, 'channel:01a2d59f-5779-75e7-b967-e6e544c53b66', 'member', '01a2d59f-5779-75e7-b967-e6e544c53b66:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"01a2d59f-5779-75e7-b967-e6e544c53b66:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-5779-75e7-b967-e6e544c53b66","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":0,"seq":15}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 20, 'workspace', 'channel', '01a2d59f-5799-758f-af9b-46a509ac4a58', '{"kind":"channel","id":"01a2d59f-5799-758f-af9b-46a509ac4a58","name":"sample-yard","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d59f-5748-77ae-9ced-298ba38587a6","participants":null,"seq":20}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 21, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', '01a2d59f-5799-758f-af9b-46a509ac4a58', '{"kind":"membership","id":"01a2d59f-5799-758f-af9b-46a509ac4a58","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":21}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 22, 'channel:01a2d59f-5799-758f-af9b-46a509ac4a58', 'member', '01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-5799-758f-af9b-46a509ac4a58","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":0,"seq":22}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 136, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', '01a2d59f-5799-758f-af9b-46a509ac4a58', '{"kind":"membership","id":"01a2d59f-5799-758f-af9b-46a509ac4a58","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":2,"seq":136}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 24, 'channel:01a2d59f-5799-758f-af9b-46a509ac4a58', 'member', '01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"member","id":"01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"01a2d59f-5799-758f-af9b-46a509ac4a58","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","active":true,"readPosition":0,"seq":24}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 28, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'follow', '01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee', '{"kind":"follow","id":"01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee","channelId":"01a2d59f-5799-758f-af9b-46a509ac4a58","messageId":"01a2d59f-57a5-7698-bfff-48d6a618ffee","position":1,"readNumber":0,"unreadCount":1,"lastUnread":{"messageId":"01a2d59f-57ab-748d-bb89-1a0c8bbaeafe","position":2,"number":1},"mentions":[{"messageId":"01a2d59f-57ab-748d-bb89-1a0c8bbaeafe","position":2,"number":1}],"seq":28}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 29, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'follow', '01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee', '{"kind":"follow","id":"01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee","channelId":"01a2d59f-5799-758f-af9b-46a509ac4a58","messageId":"01a2d59f-57a5-7698-bfff-48d6a618ffee","position":1,"readNumber":1,"unreadCount":0,"lastUnread":null,"mentions":[],"seq":29}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 31, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'attention', '01a2d59f-5799-758f-af9b-46a509ac4a58', '{"kind":"attention","id":"01a2d59f-5799-758f-af9b-46a509ac4a58","markedUnread":null,"seenMentions":[],"reacted":[{"messageId":"01a2d59f-57a5-7698-bfff-48d6a618ffee","position":1,"at":1798880319414}],"seq":31}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 32, 'channel:01a2d59f-5799-758f-af9b-46a509ac4a58', 'pin', '01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee', '{"kind":"pin","id":"01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee","channelId":"01a2d59f-5799-758f-af9b-46a509ac4a58","messageId":"01a2d59f-57a5-7698-bfff-48d6a618ffee","position":1,"pinnedBy":"01a2d59f-5748-77ae-9ced-298ba38587a6","pinnedAt":1798880319424,"seq":32,"operationId":"c73bb6eb-7526-4971-bacb-1dfcee60aa72"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 33, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'saved', '01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee', '{"kind":"saved","id":"01a2d59f-5799-758f-af9b-46a509ac4a58:01a2d59f-57a5-7698-bfff-48d6a618ffee","channelId":"01a2d59f-5799-758f-af9b-46a509ac4a58","messageId":"01a2d59f-57a5-7698-bfff-48d6a618ffee","position":1,"savedAt":1798880319429,"seq":33,"operationId":"f6cfaaf0-de03-4747-b4cc-8f93a6c1ab68"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 34, 'workspace', 'channel', '01a2d59f-57c9-77fe-b103-bfc329058f93', '{"kind":"channel","id":"01a2d59f-57c9-77fe-b103-bfc329058f93","name":"sample-site","topic":"","private":false,"general":false,"archived":false,"createdBy":"01a2d59f-5748-77ae-9ced-298ba38587a6","participants":null,"seq":34}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 35, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', '01a2d59f-57c9-77fe-b103-bfc329058f93', '{"kind":"membership","id":"01a2d59f-57c9-77fe-b103-bfc329058f93","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":35}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 36, 'channel:01a2d59f-57c9-77fe-b103-bfc329058f93', 'member', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":0,"seq":36}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 134, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', '01a2d59f-57c9-77fe-b103-bfc329058f93', '{"kind":"membership","id":"01a2d59f-57c9-77fe-b103-bfc329058f93","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":1,"seq":134}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 38, 'channel:01a2d59f-57c9-77fe-b103-bfc329058f93', 'member', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"member","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","active":true,"readPosition":0,"seq":38}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 131, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'order', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050', '{"kind":"order","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57d7-700e-b0c8-354e0b54d050","position":1,"needsAcknowledgement":true,"urgent":true,"wording":1,"state":"onDevice","acknowledgedAt":null,"askedAt":1798880319447,"lapsesAt":null,"seq":131}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 41, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'rollCall', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050', '{"kind":"rollCall","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57d7-700e-b0c8-354e0b54d050","position":1,"wording":1,"userIds":["01a2d59f-5748-77ae-9ced-298ba38587a6"],"lapsesAt":1801472319447,"seq":41}', NULL, 1801472319447, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 42, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'rollCall', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050', '{"kind":"rollCall","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57d7-700e-b0c8-354e0b54d050","position":1,"wording":1,"userIds":["01a2d59f-5748-77ae-9ced-298ba38587a6"],"lapsesAt":1801472319447,"seq":42}', NULL, 1801472319447, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 46, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'order', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5', '{"kind":"order","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57df-769a-a07c-82a6ac93b2a5","position":2,"needsAcknowledgement":true,"urgent":false,"wording":1,"state":"acknowledged","acknowledgedAt":1798880319461,"askedAt":1798880319455,"lapsesAt":1801472319461,"seq":46}', NULL, 1801472319461, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 45, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'rollCall', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5', '{"kind":"rollCall","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57df-769a-a07c-82a6ac93b2a5","position":2,"wording":1,"userIds":["01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5"],"lapsesAt":1801472319455,"seq":45}', NULL, 1801472319455, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 47, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'answer', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"answer","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57df-769a-a07c-82a6ac93b2a5","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","wording":1,"state":"acknowledged","at":1798880319461,"arrivedAt":1798880319461,"lapsesAt":1801472319455,"seq":47}', NULL, 1801472319455, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 48, 'channel:01a2d59f-57c9-77fe-b103-bfc329058f93', 'tick', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5:jovvk7zxa6q4-1', '{"kind":"tick","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57df-769a-a07c-82a6ac93b2a5:jovvk7zxa6q4-1","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57df-769a-a07c-82a6ac93b2a5","position":2,"item":"jovvk7zxa6q4-1","done":true,"userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","at":1798880319465,"seq":48,"operationId":"12d0b277-b968-4acf-99fd-9e697e41edfe"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 50, 'channel:01a2d59f-57c9-77fe-b103-bfc329058f93', 'pin', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5810-7141-883e-8f6ac31cbf12', '{"kind":"pin","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5810-7141-883e-8f6ac31cbf12","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-5810-7141-883e-8f6ac31cbf12","position":3,"pinnedBy":"01a2d59f-5748-77ae-9ced-298ba38587a6","pinnedAt":1798880319511,"seq":50,"operationId":"ba87ebf4-e8f8-4197-9453-526c610dcef6"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 51, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'holder', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5810-7141-883e-8f6ac31cbf12:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"holder","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-5810-7141-883e-8f6ac31cbf12:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-5810-7141-883e-8f6ac31cbf12","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","since":1798880319514,"seq":51}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 104, 'workspace', 'person', '8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1', '{"kind":"removal","of":"person","id":"8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1","seq":104}', 1798880319602, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 95, 'channel:01a2d59f-5713-77fb-a033-97e9cb3c731f', 'member', '01a2d59f-5713-77fb-a033-97e9cb3c731f:8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1', '{"kind":"member","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f:8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1","channelId":"01a2d59f-5713-77fb-a033-97e9cb3c731f","userId":"8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1","active":false,"readPosition":null,"seq":95}', 1798880319575, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 58, 'workspace', 'person', '1df6b808-f282-521d-9ce3-c5033f144deb', '{"kind":"person","id":"1df6b808-f282-521d-9ce3-c5033f144deb","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":58}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 59, 'user:1df6b808-f282-521d-9ce3-c5033f144deb', 'preferences', '1df6b808-f282-521d-9ce3-c5033f144deb', '{"kind":"preferences","id":"1df6b808-f282-521d-9ce3-c5033f144deb","presence":"online","settings":{},"seq":59}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 60, 'user:1df6b808-f282-521d-9ce3-c5033f144deb', 'membership', '01a2d59f-5713-77fb-a033-97e9cb3c731f', '{"kind":"membership","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":60}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 61, 'channel:01a2d59f-5713-77fb-a033-97e9cb3c731f', 'member', '01a2d59f-5713-77fb-a033-97e9cb3c731f:1df6b808-f282-521d-9ce3-c5033f144deb', '{"kind":"member","id":"01a2d59f-5713-77fb-a033-97e9cb3c731f:1df6b808-f282-521d-9ce3-c5033f144deb","channelId":"01a2d59f-5713-77fb-a033-97e9cb3c731f","userId":"1df6b808-f282-521d-9ce3-c5033f144deb","active":true,"readPosition":0,"seq":61}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 118, 'workspace', 'channel', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"channel","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"retention":{"days":3650,"hold":true},"seq":118}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 101, 'user:1df6b808-f282-521d-9ce3-c5033f144deb', 'membership', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"membership","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":101}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 64, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:1df6b808-f282-521d-9ce3-c5033f144deb', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:1df6b808-f282-521d-9ce3-c5033f144deb","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"1df6b808-f282-521d-9ce3-c5033f144deb","active":true,"readPosition":0,"seq":64}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 96, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1","active":false,"readPosition":null,"seq":96}', 1798880319593, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 102, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"membership","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","active":true,"generation":3,"muted":false,"readPosition":2,"deliveredPosition":0,"seq":102}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 68, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":0,"seq":68}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 83, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', 'dm-e9d73bf8-1405-5124-b85b-955b97913045', '{"kind":"membership","id":"dm-e9d73bf8-1405-5124-b85b-955b97913045","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","seq":83}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 80, 'channel:dm-eff86c63-a315-5ef3-ac31-334022c3ada0', 'channel', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', '{"kind":"channel","id":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","name":"","topic":"","private":true,"general":false,"archived":false,"createdBy":null,"participants":["01a2d59f-5748-77ae-9ced-298ba38587a6","01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5"],"seq":80}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 93, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', '{"kind":"membership","id":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"seq":93}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 90, 'channel:dm-eff86c63-a315-5ef3-ac31-334022c3ada0', 'member', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":1,"seq":90}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 139, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', '{"kind":"membership","id":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","active":true,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":1,"seq":139}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 92, 'channel:dm-eff86c63-a315-5ef3-ac31-334022c3ada0', 'member', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"member","id":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","active":true,"readPosition":1,"seq":92}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 87, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', 'dm-e9d73bf8-1405-5124-b85b-955b97913045', '{"kind":"membership","id":"dm-e9d73bf8-1405-5124-b85b-955b97913045","active":false,"generation":2,"muted":false,"readPosition":1,"deliveredPosition":0,"movedTo":"dm-eff86c63-a315-5ef3-ac31-334022c3ada0","seq":87}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 137, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'membership', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"membership","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","active":true,"generation":2,"muted":false,"readPosition":2,"deliveredPosition":4,"seq":137}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 100, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","active":true,"readPosition":2,"seq":100}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 105, 'workspace', 'person', '01a2d59f-5888-7262-b17a-ca91f6add312', '{"kind":"person","id":"01a2d59f-5888-7262-b17a-ca91f6add312","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":105}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 106, 'user:01a2d59f-5888-7262-b17a-ca91f6add312', 'preferences', '01a2d59f-5888-7262-b17a-ca91f6add312', '{"kind":"preferences","id":"01a2d59f-5888-7262-b17a-ca91f6add312","presence":"online","settings":{},"seq":106}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 138, 'user:01a2d59f-5888-7262-b17a-ca91f6add312', 'membership', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"membership","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":3,"seq":138}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 108, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-5888-7262-b17a-ca91f6add312', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-5888-7262-b17a-ca91f6add312","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"01a2d59f-5888-7262-b17a-ca91f6add312","active":true,"readPosition":null,"seq":108}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 110, 'workspace', 'person', '01a2d59f-589b-74f9-bab9-a32492fbb03b', '{"kind":"person","id":"01a2d59f-589b-74f9-bab9-a32492fbb03b","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":110}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 111, 'user:01a2d59f-589b-74f9-bab9-a32492fbb03b', 'preferences', '01a2d59f-589b-74f9-bab9-a32492fbb03b', '{"kind":"preferences","id":"01a2d59f-589b-74f9-bab9-a32492fbb03b","presence":"online","settings":{},"seq":111}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 112, 'user:01a2d59f-589b-74f9-bab9-a32492fbb03b', 'membership', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"membership","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":112}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 113, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-589b-74f9-bab9-a32492fbb03b', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-589b-74f9-bab9-a32492fbb03b","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"01a2d59f-589b-74f9-bab9-a32492fbb03b","active":true,"readPosition":null,"seq":113}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 119, 'workspace', 'person', '01a2d59f-58d2-7257-8397-056a06d445aa', '{"kind":"person","id":"01a2d59f-58d2-7257-8397-056a06d445aa","name":"Sample guest","role":"guest","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":119}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 120, 'user:01a2d59f-58d2-7257-8397-056a06d445aa', 'preferences', '01a2d59f-58d2-7257-8397-056a06d445aa', '{"kind":"preferences","id":"01a2d59f-58d2-7257-8397-056a06d445aa","presence":"online","settings":{},"seq":120}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 121, 'user:01a2d59f-58d2-7257-8397-056a06d445aa', 'membership', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"membership","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":121}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 122, 'channel:df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'member', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-58d2-7257-8397-056a06d445aa', '{"kind":"member","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a:01a2d59f-58d2-7257-8397-056a06d445aa","channelId":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","userId":"01a2d59f-58d2-7257-8397-056a06d445aa","active":true,"readPosition":0,"seq":122}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 151, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'person', '01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"person","id":"01a2d59f-5748-77ae-9ced-298ba38587a6","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1798880322475,"seq":151}', NULL, NULL, 151, 123, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 124, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'person', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '{"kind":"person","id":"01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","name":"Sample member","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":124}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 125, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'person', '1df6b808-f282-521d-9ce3-c5033f144deb', '{"kind":"person","id":"1df6b808-f282-521d-9ce3-c5033f144deb","name":"Sample absentee","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"unclaimed":true,"seq":125}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 126, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'person', '01a2d59f-5888-7262-b17a-ca91f6add312', '{"kind":"person","id":"01a2d59f-5888-7262-b17a-ca91f6add312","name":"Sample monitor","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":126}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 127, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'person', '01a2d59f-589b-74f9-bab9-a32492fbb03b', '{"kind":"person","id":"01a2d59f-589b-74f9-bab9-a32492fbb03b","name":"Sample bot","role":"member","active":true,"picture":null,"presence":"online","lastSeenAt":null,"bot":true,"seq":127}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 128, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'workspace', '01a2d59f-5711-7360-a54b-109056cd6b0f', '{"kind":"workspace","id":"01a2d59f-5711-7360-a54b-109056cd6b0f","maxFileBytes":2147483648,"pushKey":"BHSWREIS-DE2MA1uEcrfkuEQ5DnzYbHcohwLkfAqbw33FLCvuizIwdyg-y6_m8I4lwYZXh9QV3cSeSsOELGlYpE","seq":128,"name":"Sample workspace","picture":"/pictures/01a2d59f-5711-7360-a54b-109056cd6b0f?v=bde6da8e9d39","keepsRecord":true}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 129, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'channel', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '{"kind":"channel","id":"df28a7dc-f7d6-5cbb-b24e-b10afc67655a","name":"sample-history","topic":"","private":false,"general":false,"archived":false,"createdBy":null,"participants":null,"retention":{"days":3650,"hold":true},"seq":129}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 130, 'guest:01a2d59f-58d2-7257-8397-056a06d445aa', 'person', '01a2d59f-58d2-7257-8397-056a06d445aa', '{"kind":"person","id":"01a2d59f-58d2-7257-8397-056a06d445aa","name":"Sample guest","role":"guest","active":true,"picture":null,"presence":"online","lastSeenAt":null,"seq":130}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 132, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'answer', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"answer","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57d7-700e-b0c8-354e0b54d050","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","wording":1,"state":"onDevice","at":1798880319839,"arrivedAt":1798880319850,"lapsesAt":1801472319447,"seq":132}', NULL, 1801472319447, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 133, 'user:01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'answer', '01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"answer","id":"01a2d59f-57c9-77fe-b103-bfc329058f93:01a2d59f-57d7-700e-b0c8-354e0b54d050:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-57c9-77fe-b103-bfc329058f93","messageId":"01a2d59f-57d7-700e-b0c8-354e0b54d050","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","wording":1,"state":"onDevice","at":1798880319839,"arrivedAt":1798880319850,"lapsesAt":1801472319447,"seq":133}', NULL, 1801472319447, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 148, 'workspace', 'channel', '01a2d59f-5b8e-73f3-a150-63283f88f553', '{"kind":"channel","id":"01a2d59f-5b8e-73f3-a150-63283f88f553","name":"sample-archive","topic":"","private":false,"general":false,"archived":true,"createdBy":"01a2d59f-5748-77ae-9ced-298ba38587a6","participants":null,"seq":148,"operationId":"091b1e0d-1253-42fd-a22c-d682a5f62ee3"}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 144, 'user:01a2d59f-5748-77ae-9ced-298ba38587a6', 'membership', '01a2d59f-5b8e-73f3-a150-63283f88f553', '{"kind":"membership","id":"01a2d59f-5b8e-73f3-a150-63283f88f553","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":144}', NULL, NULL, NULL, NULL, NULL);
insert into changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 145, 'channel:01a2d59f-5b8e-73f3-a150-63283f88f553', 'member', '01a2d59f-5b8e-73f3-a150-63283f88f553:01a2d59f-5748-77ae-9ced-298ba38587a6', '{"kind":"member","id":"01a2d59f-5b8e-73f3-a150-63283f88f553:01a2d59f-5748-77ae-9ced-298ba38587a6","channelId":"01a2d59f-5b8e-73f3-a150-63283f88f553","userId":"01a2d59f-5748-77ae-9ced-298ba38587a6","active":true,"readPosition":0,"seq":145}', NULL, NULL, NULL, NULL, NULL);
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
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-594b-700e-ab59-f46df0a28429', 'APPLIED', 133, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-59a5-700e-ab5a-101d674779e5', 'APPLIED', 140, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-59c0-700e-ab5a-23ab3736a621', 'APPLIED', 141, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-59c0-700e-ab5a-298e879efbae', 'APPLIED', 142, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5bc3-700e-ab5a-3674b4410865', 'REFUSED', 148, '{"code":"FORBIDDEN","message":"This channel has been archived.","field":"channelId","key":"refusal.channelArchived"}');
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5bcb-700e-ab5a-3cda7dd0fb0b', 'APPLIED', 149, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', '091b1e0d-1253-42fd-a22c-d682a5f62ee3', 'APPLIED', 148, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 'ba87ebf4-e8f8-4197-9453-526c610dcef6', 'APPLIED', 50, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 'c73bb6eb-7526-4971-bacb-1dfcee60aa72', 'APPLIED', 32, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5748-77ae-9ced-298ba38587a6', 'f6cfaaf0-de03-4747-b4cc-8f93a6c1ab68', 'APPLIED', 33, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '12d0b277-b968-4acf-99fd-9e697e41edfe', 'APPLIED', 48, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '2aba94c2-cbc8-43ca-9161-cf32467d2505', 'APPLIED', 51, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '2dfd9b78-72af-4288-bad7-1f95d7429c61', 'APPLIED', 18, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '44ae68dc-ea10-4f22-ac20-4aae305e2467', 'APPLIED', 18, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '66331e51-ca1c-4385-ae31-93dd892b85af', 'APPLIED', 153, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '72030ad1-8a4a-40c4-b383-4432dec689d4', 'APPLIED', 18, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'cb43dcfe-89f1-4bcb-9f72-33dafba2f9b4', 'APPLIED', 47, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'd49c031a-b726-49bd-8468-3d977c16f59d', 'APPLIED', 19, NULL);
insert into operations values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'dfc9d678-1c57-43be-87db-239e0cb29f0c', 'APPLIED', 153, NULL);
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
insert into follows values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57a5-7698-bfff-48d6a618ffee', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5799-758f-af9b-46a509ac4a58', 1, 1, 0, '{"unreadCount":1,"lastUnread":{"messageId":"01a2d59f-57ab-748d-bb89-1a0c8bbaeafe","position":2,"number":1},"mentions":[{"messageId":"01a2d59f-57ab-748d-bb89-1a0c8bbaeafe","position":2,"number":1}]}');
insert into follows values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57a5-7698-bfff-48d6a618ffee', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '01a2d59f-5799-758f-af9b-46a509ac4a58', 1, 1, 1, '{"unreadCount":0,"lastUnread":null,"mentions":[]}');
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
insert into wordings values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57d7-700e-b0c8-354e0b54d050', 1, '01a2d59f-57c9-77fe-b103-bfc329058f93', 1, NULL, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1, 1, 1798880319447, 1798880319447, 3, NULL);
insert into wordings values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57df-769a-a07c-82a6ac93b2a5', 1, '01a2d59f-57c9-77fe-b103-bfc329058f93', 2, NULL, '01a2d59f-5748-77ae-9ced-298ba38587a6', 1, 0, 1798880319455, 1798880319455, 0, NULL);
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
insert into answers values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57d7-700e-b0c8-354e0b54d050', 1, '01a2d59f-5748-77ae-9ced-298ba38587a6', 'onDevice', 1798880319839, 1798880319850, 0);
insert into answers values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-57df-769a-a07c-82a6ac93b2a5', 1, '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 'acknowledged', 1798880319461, 1798880319461, 0);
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
insert into holdings values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5810-7141-883e-8f6ac31cbf12', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '560e9e8c-2b0a-43f1-af7d-86f303e7cfed', '01a2d59f-5774-7691-8906-d467295d60bf', '01a2d59f-57c9-77fe-b103-bfc329058f93', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1798880319514);
CREATE INDEX holdings_by_holder on holdings (user_id, channel_id);
CREATE INDEX holdings_by_pinner on holdings (pinned_by, channel_id);
CREATE TABLE merges (
    user_id text primary key references users (id),
    workspace_id text not null references workspaces (id),
    into_id text not null references users (id),
    progress text
  );
insert into merges values ('8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1', '01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', NULL);
CREATE INDEX channels_being_imported on channels (importing_until) where importing_until is not null;
CREATE INDEX messages_with_announced on messages (arrived_at) where announced is not null and imported = 0;
CREATE TABLE import_people (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    user_id text not null references users (id),
    primary key (workspace_id, source_key)
  );
insert into import_people values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'slack:Sample twin', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5');
insert into import_people values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'slack:Sample absentee', '1df6b808-f282-521d-9ce3-c5033f144deb');
insert into import_people values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'slack:owner', '01a2d59f-5748-77ae-9ced-298ba38587a6');
CREATE TABLE import_channels (
    workspace_id text not null references workspaces (id),
    source_key text not null,
    channel_id text not null,
    primary key (workspace_id, source_key)
  );
insert into import_channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'slack:sample-history', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a');
insert into import_channels values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'slack:direct', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0');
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
insert into workspace_pictures values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'data:image/png;base64,AAAA');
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
insert into incoming_webhooks values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-5888-7262-b17a-c6d1d3ae37d6', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', '01a2d59f-5888-7262-b17a-ca91f6add312', 'acaec70b47cef4d951fb68112e5eeb3a0e007e82d890e33986a0ebdc9019d0dc', '01a2d59f-5748-77ae-9ced-298ba38587a6', 1798880319624, 1798880319636);
CREATE TABLE bots (
    user_id text primary key references users (id),
    workspace_id text not null,
    created_at bigint not null
  );
insert into bots values ('01a2d59f-589b-74f9-bab9-a32492fbb03b', '01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319643);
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
insert into outgoing_webhooks values ('01a2d59f-58a7-7219-92c5-5e614bf3b7e6', '01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 'https://receiver.example/sample', 'whsec_RyqePKJ+E5BXHYMhahxbfevDEulUTgTgyQqkIxmfCTM=', 0, '01a2d59f-5748-77ae-9ced-298ba38587a6', 1798880319659, 'ACTIVE', 3, 1, 1798880324672, 1798880319673, 'UNREACHABLE', NULL);
CREATE INDEX memberships_by_channel on memberships (workspace_id, channel_id, active);
CREATE INDEX users_by_role on users (workspace_id, role);
CREATE TABLE search_changes (workspace_id text not null, channel_id text not null, block integer not null);
insert into search_changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-e9d73bf8-1405-5124-b85b-955b97913045', 0);
insert into search_changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'dm-eff86c63-a315-5ef3-ac31-334022c3ada0', 0);
insert into search_changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 0);
insert into search_changes values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 0);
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
insert into quotas values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'workspace', 1000000000);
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
insert into channel_authors values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', 4, '["01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5","1df6b808-f282-521d-9ce3-c5033f144deb","01a2d59f-5888-7262-b17a-ca91f6add312"]');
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
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319254, '01a2d59f-5716-732a-ba01-bca87512fcdd', 'invitationCreated', NULL, NULL, NULL, NULL, '{"inviteId":"01a2d59f-5715-71d8-95ab-08a4fd1fcc05","role":"owner","uses":1}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319303, '01a2d59f-574b-725f-bf20-2bc9bb925523', 'joined', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, NULL, '{"role":"owner"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319309, '01a2d59f-574e-775a-a785-c4e57494ce87', 'signedIn', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319329, '01a2d59f-5761-73ab-931a-6032348e49e6', 'invitationCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, NULL, NULL, '{"inviteId":"01a2d59f-5761-73ab-931a-5d5ddfcfc0d8","role":"member","uses":1}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319345, '01a2d59f-5772-7264-83f0-606cea749fb6', 'joined', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', NULL, NULL, '{"role":"member"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319348, '01a2d59f-5774-7691-8906-d976a7be37be', 'signedIn', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', NULL, '127.0.0.1', '{"method":"invitation"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319572, '01a2d59f-5856-7648-b969-b90369a5c0c3', 'accountsMerged', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', NULL, NULL, '{"goneId":"8d7a454e-7a9b-59b3-a12b-d8ef5eb836f1"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319608, '01a2d59f-5879-7221-a5a9-f55b97a4050c', 'defaultChannelsChanged', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', NULL, '{}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319618, '01a2d59f-5882-711a-bdf7-6319121261fc', 'invitationCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, NULL, NULL, '{"inviteId":"01a2d59f-5881-72b0-81a9-988c9ba20f05","role":"member","uses":5}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319619, '01a2d59f-5883-75fa-96a0-f9ae3f95888f', 'personalLinkCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', '1df6b808-f282-521d-9ce3-c5033f144deb', NULL, NULL, '{}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319624, '01a2d59f-588a-75b8-acad-a824732b13a3', 'webhookCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', NULL, '{"webhookId":"01a2d59f-5888-7262-b17a-c6d1d3ae37d6","direction":"incoming"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319643, '01a2d59f-589d-74d8-be08-61297075315f', 'botCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-589b-74f9-bab9-a32492fbb03b', NULL, NULL, '{}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319650, '01a2d59f-58a3-7513-97e8-dc926f868ed1', 'tokenCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', '01a2d59f-589b-74f9-bab9-a32492fbb03b', NULL, NULL, '{"tokenId":"01a2d59f-58a2-7021-b926-133cff80fecb"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319659, '01a2d59f-58ac-7323-afce-02b8fdcda948', 'webhookCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', NULL, '{"webhookId":"01a2d59f-58a7-7219-92c5-5e614bf3b7e6","direction":"outgoing"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319663, '01a2d59f-58b0-769c-9b65-17be4158d3b6', 'recordChanged', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, NULL, NULL, '{"on":true}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319684, '01a2d59f-58c4-779b-a297-d43367dc245e', 'quotaChanged', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, NULL, NULL, '{"of":"workspace","bytes":1000000000}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319688, '01a2d59f-58c8-7667-8237-cef49a71bc87', 'retentionChanged', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', NULL, '{"days":3650}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319688, '01a2d59f-58c8-7667-8237-d29c27844328', 'holdChanged', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, 'df28a7dc-f7d6-5cbb-b24e-b10afc67655a', NULL, '{"on":true}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319693, '01a2d59f-58cd-76b7-8d0c-45b25ac5159d', 'invitationCreated', '01a2d59f-5748-77ae-9ced-298ba38587a6', NULL, NULL, NULL, '{"inviteId":"01a2d59f-58cc-7515-ab5a-b882dc4becf9","role":"guest","uses":1}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319698, '01a2d59f-58d3-743e-868d-0db7b9b14448', 'joined', '01a2d59f-58d2-7257-8397-056a06d445aa', '01a2d59f-58d2-7257-8397-056a06d445aa', NULL, NULL, '{"role":"guest"}');
insert into audit_entries values ('01a2d59f-5711-7360-a54b-109056cd6b0f', 1798880319706, '01a2d59f-58da-770a-8247-5419c7a70b51', 'signedIn', '01a2d59f-58d2-7257-8397-056a06d445aa', '01a2d59f-58d2-7257-8397-056a06d445aa', NULL, '127.0.0.1', '{"method":"invitation"}');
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
insert into kept_wordings values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-58b2-7760-bac7-fe86d8a21c83', 1, 'Sample first wording', 1798880319666, 1798880319675, 1798880319675, 0, '{"00000000-0000-0000-0000-000000000000":1}');
CREATE TABLE kept_deletions (
    workspace_id text not null,
    message_id text not null,
    message text not null,
    deleted_by text not null,
    deleted_at bigint not null,
    arrived_at bigint not null,
    primary key (workspace_id, message_id)
  );
insert into kept_deletions values ('01a2d59f-5711-7360-a54b-109056cd6b0f', '01a2d59f-58b2-7760-bac7-fe86d8a21c83', '{"text":"Sample on record","content":null,"reply_to_id":null,"reply_to_position":null,"mentions":null,"reactions":"[]","attachments":"[]","announced":null,"needs_acknowledgement":0,"urgent":0,"wording":null,"reminded_at":null,"ticks":null,"imported":0,"version":"{\"00000000-0000-0000-0000-000000000000\":1}","changed_at":1798880319675}', '01a2d59f-5771-74ad-b2a1-bf11e2d3c4f5', 1798880319678, 1798880319678);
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
