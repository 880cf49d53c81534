-- Sample data, as format 3 stored it.
pragma foreign_keys = off;
CREATE TABLE "kysely_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
insert into kysely_migration values ('0001-initial', '2026-12-20T06:53:03.128Z');
insert into kysely_migration values ('0002-several-servers', '2026-12-21T03:04:13.995Z');
insert into kysely_migration values ('0003-messages-in-the-feed', '2026-12-24T15:08:15.757Z');
CREATE TABLE "kysely_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
insert into kysely_migration_lock values ('migration_lock', 0);
CREATE TABLE workspaces (
    id text primary key,
    seq bigint not null,
    commit_id text not null,
    pruned_seq bigint not null default 0,
    created_at bigint not null
  );
insert into workspaces values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 10, 'PjJHOpk1p-8oDNH8', 0, 1797749583301);
CREATE TABLE commits (
    workspace_id text not null references workspaces (id),
    id text not null,
    created_at bigint not null,
    primary key (workspace_id, id)
  );
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 'd7d-aZ5NuGnWfYNN', 1797749583301);
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '8qVpYDJkC-eEtbW_', 1797749583309);
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 'DXggs9DYJBv_OaAe', 1797749583685);
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '4AiIsvvQRB_JqvJM', 1797749583719);
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 'cRRyMg5Fy4_ZB6K5', 1797749583784);
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '4RE8H8L_HWN_97b2', 1797749584003);
insert into commits values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 'PjJHOpk1p-8oDNH8', 1797749584429);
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
insert into users values ('01a29239-af45-71bf-924c-80d7b7fe48b5', '01a29239-adc4-73fc-a595-e89ef985f9f7', 'owner@example.org', 'Owner', 'scrypt$32768$8$3$mWdJWOQcQqt1Qgr6unhQbg==$cRm7Fxeca5CMilSxtc5y71hnfTzXkbowr11YZx2rY6Q=', 'owner', 'online', 1797749584003, 1, null, '{}');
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
insert into sessions values ('01a29239-af4a-77d5-ac0a-67ffc91d4065', 'df97f1d4b53e7e42943ad51357ef561524594fcd2866959178d7d992710747ee', '01a29239-adc4-73fc-a595-e89ef985f9f7', '01a29239-af45-71bf-924c-80d7b7fe48b5', 'device', 'Sample device', 1797749583829, 0);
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
insert into secrets values ('vapid', '{"publicKey":"BJcwe3Djn7jLcaFPImORyghhmVFj5R0ft5Q-vj_cUQhpHg8EjacpUeVkYySMKhMYFx55BnUq1ngvYQnyLq3N-WA","privateKey":"QiGDFEm2OaNFbYKuIz_Hb93S_dwlNVQ9JQ4G7biZIQw"}');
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
    last_position integer not null,
    primary key (workspace_id, id)
  );
insert into channels values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '01a29239-adc5-7236-838d-816347e77ccc', 'general', 0, 1, '', 0, null, null, 2);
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
insert into memberships values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '01a29239-adc5-7236-838d-816347e77ccc', '01a29239-af45-71bf-924c-80d7b7fe48b5', 1, 1, 0, 0, 0, 0);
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
insert into messages values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '01a29239-af66-74fe-ac50-3f9e0a79feeb', '01a29239-adc5-7236-838d-816347e77ccc', 1, '01a29239-af45-71bf-924c-80d7b7fe48b5', 'Sample', null, null, '[]', '[]', null, null, '{}', 1797749583719, 1797749583719, null, null, 0, 7, null);
insert into messages values ('01a29239-adc4-73fc-a595-e89ef985f9f7', '01a29239-afa7-710f-9433-cf1ce7f7d79c', '01a29239-adc5-7236-838d-816347e77ccc', 2, '01a29239-af45-71bf-924c-80d7b7fe48b5', 'Sample with a stored file', null, null, '[]', '[{"id":"01a29239-af79-77b9-bb6e-7648047b52c8","name":"sample.bin","type":"application/octet-stream","size":6,"image":null}]', null, 'sample with a stored file
sample.bin', '{}', 1797749583784, 1797749583784, null, null, 0, 8, null);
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
insert into files values ('01a29239-af79-77b9-bb6e-7648047b52c8', '01a29239-adc4-73fc-a595-e89ef985f9f7', '01a29239-af45-71bf-924c-80d7b7fe48b5', 'sample.bin', 'application/octet-stream', 6, 'filename c2FtcGxlLmJpbg==', null, null, '87b04e58961f9a99d853d4046a0b5b793e7c3e4bbd21f5aca8fb17c20cdb1d8b', 'message:01a29239-afa7-710f-9433-cf1ce7f7d79c', 1797749583769);
CREATE INDEX files_by_use on files (used_by, touched_at);
CREATE TABLE attempts (
    key_hash text primary key,
    count integer not null,
    expires_at bigint not null
  );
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
insert into changes values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 1, 'workspace', 'channel', '01a29239-adc5-7236-838d-816347e77ccc', '{"kind":"channel","id":"01a29239-adc5-7236-838d-816347e77ccc","name":"general","topic":"","private":false,"general":true,"archived":false,"createdBy":null,"participants":null,"seq":1}', null);
insert into changes values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 10, 'workspace', 'workspace', '01a29239-adc4-73fc-a595-e89ef985f9f7', '{"kind":"workspace","id":"01a29239-adc4-73fc-a595-e89ef985f9f7","maxFileBytes":2147483648,"pushKey":"BJcwe3Djn7jLcaFPImORyghhmVFj5R0ft5Q-vj_cUQhpHg8EjacpUeVkYySMKhMYFx55BnUq1ngvYQnyLq3N-WA","seq":10}', null);
insert into changes values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 9, 'workspace', 'person', '01a29239-af45-71bf-924c-80d7b7fe48b5', '{"kind":"person","id":"01a29239-af45-71bf-924c-80d7b7fe48b5","name":"Owner","role":"owner","active":true,"picture":null,"presence":"online","lastSeenAt":1797749584003,"seq":9}', null);
insert into changes values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 4, 'user:01a29239-af45-71bf-924c-80d7b7fe48b5', 'preferences', '01a29239-af45-71bf-924c-80d7b7fe48b5', '{"kind":"preferences","id":"01a29239-af45-71bf-924c-80d7b7fe48b5","presence":"online","settings":{},"seq":4}', null);
insert into changes values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 5, 'user:01a29239-af45-71bf-924c-80d7b7fe48b5', 'membership', '01a29239-adc5-7236-838d-816347e77ccc', '{"kind":"membership","id":"01a29239-adc5-7236-838d-816347e77ccc","active":true,"generation":1,"muted":false,"readPosition":0,"deliveredPosition":0,"seq":5}', null);
insert into changes values ('01a29239-adc4-73fc-a595-e89ef985f9f7', 6, 'channel:01a29239-adc5-7236-838d-816347e77ccc', 'member', '01a29239-adc5-7236-838d-816347e77ccc:01a29239-af45-71bf-924c-80d7b7fe48b5', '{"kind":"member","id":"01a29239-adc5-7236-838d-816347e77ccc:01a29239-af45-71bf-924c-80d7b7fe48b5","channelId":"01a29239-adc5-7236-838d-816347e77ccc","userId":"01a29239-af45-71bf-924c-80d7b7fe48b5","active":true,"readPosition":0,"seq":6}', null);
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
