import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addAccount } from '@/server/accounts/enroll';
import { findClaimable } from '@/server/accounts/personal-links';
import { createWorkspace } from '@/server/accounts/workspaces';
import { ImportedPeople, settlePerson } from '@/server/imports/people';
import { noLogin } from '@/server/people/people';
import { waypost } from '../support/processes';
import { startWorkspace } from '../support/server';
import { temporaryFolder } from '../support/storage';

const IMPORT = `mutation($file: String!, $dryRun: Boolean) { importRoster(file: $file, dryRun: $dryRun) {
  people { userId name login role outcome channels } problems { row message } ignoredColumns } }`;

const importRoster = (admin, text: string, dryRun = false) =>
  admin.call(IMPORT, { file: Buffer.from(text).toString('base64'), dryRun });

const peopleOf = async (account) => (await account.changes()).rows.filter(({ kind }) => kind === 'person');
const outcomesOf = ({ people }) => people.map(({ login, outcome }) => `${login} ${outcome}`);

test('a roster is previewed, makes each account once however often it runs, and recognises who is here', async () => {
  const { server, owner } = await startWorkspace();
  const [bridge, member] = [await owner.createChannel('the-bridge', true), await owner.invite('Member')];
  const { workspace_id } = await server.db.selectFrom('users').selectAll().executeTakeFirstOrThrow();
  await server.running.services.committer.commit(workspace_id, (commit) =>
    addAccount(commit, {
      id: 'imported',
      email: noLogin('imported'),
      name: 'Li Wei',
      password_hash: '',
      role: 'member',
    }),
  );
  const file = `Name,Email,Username,Phone,Role,Job,Channels,Shoe size
    José Núñez,,,,admin,Cook,#The Bridge
    Other José,,jose.nunez,,,,
    "WEI, Li",,,+44 7700 900123,,Mate,
    Renamed,MEMBER@example.org,,,admin,Pilot,the-bridge
    Owner,other@example.org,,,,,`;
  const expected = [
    'jose.nunez2 NEW',
    'jose.nunez NEW',
    '+447700900123 KNOWN_BY_NAME',
    'member@example.org KNOWN',
    'other@example.org NEW_NAMESAKE',
  ];
  const preview = await importRoster(owner, file, true);
  expect([outcomesOf(preview), preview.ignoredColumns]).toEqual([expected, ['Shoe size']]);
  expect(await peopleOf(owner)).toHaveLength(3);

  await Promise.all([importRoster(owner, file), importRoster(owner, file)]);
  const people = await peopleOf(owner);
  expect(people.map(({ name, role, job, unclaimed }) => [name, role, job, unclaimed]).sort()).toEqual([
    ['José Núñez', 'admin', 'Cook', true],
    ['Li Wei', 'member', 'Mate', true],
    ['Member', 'member', undefined, undefined],
    ['Other José', 'member', undefined, true],
    ['Owner', 'member', undefined, true],
    ['Owner', 'owner', undefined, undefined],
  ]);
  const joseId = preview.people[0].userId;
  const inBridge = server.db
    .selectFrom('memberships')
    .select('user_id')
    .where('channel_id', '=', bridge)
    .where('active', '=', 1);
  expect((await inBridge.execute()).map(({ user_id }) => user_id).sort()).toEqual([owner.id, member.id, joseId].sort());

  // Neither a new name and login, nor leaving a channel, is undone.
  await server.db.updateTable('users').set({ name: 'Pepe', email: 'pepe' }).where('id', '=', joseId).execute();
  await member.leave(bridge);
  const again = await importRoster(owner, file);
  expect(outcomesOf(again)).toEqual(['pepe', ...expected.slice(1)].map((line) => `${line.split(' ')[0]} KNOWN`));
  expect(await peopleOf(owner)).toEqual(people);
  expect(await inBridge.execute()).toHaveLength(2);
});

test('a roster names the chat authors whose numbers it has, and each unclaimed account says where it came from', async () => {
  const { server, owner } = await startWorkspace();
  const { workspace_id } = await server.db.selectFrom('users').selectAll().executeTakeFirstOrThrow();
  const bringIn = async (kind: string, list) => {
    const source = { kind, people: new Map(list.map((person) => [person.key, { ...person, kind: 'person' }])) };
    for (const arrival of (await ImportedPeople.read(server.db, workspace_id, source as never, [])).list())
      await server.running.services.committer.commit(workspace_id, (commit) => settlePerson(commit, arrival));
  };
  await bringIn('slack', [{ key: 'U1', name: 'Ben', job: 'Mate' }]);
  await bringIn(
    'whatsapp',
    [1, 2, 3].map((last) => ({ key: `phone:44770090012${last}`, name: `+44 7700 90012${last}` })),
  );
  const file = `Name;Email;Phone;Job
    José Núñez;;+44 7700 900121;Cook
    Li Wei;li@example.org;07700 900122;
    Sam;sam@example.org;+44 7700 900123;
    Tom;tom@example.org;07700 900123;`;
  const { people } = await importRoster(owner, file);
  expect(people.map(({ name, outcome }) => `${name} ${outcome}`)).toEqual([
    'José Núñez KNOWN',
    'Li Wei KNOWN',
    'Sam NEW',
    'Tom NEW',
  ]);

  const links = await owner.call('mutation { createPersonalLinks { name job origins token } }');
  expect(links.map(({ name, job, origins }) => `${name} ${job} ${origins}`).sort()).toEqual([
    '+44 7700 900123 null WHATSAPP',
    'Ben Mate SLACK',
    'José Núñez Cook WHATSAPP',
    'Li Wei null WHATSAPP',
    'Sam null ROSTER',
    'Tom null ROSTER',
  ]);
  const { token } = links.find(({ name }) => name === 'Ben');
  expect(await server.stranger().call(`{ claimLink(token: "${token}") { job origins } }`)).toEqual({
    job: 'Mate',
    origins: ['SLACK'],
  });
});

test('one bad row changes nothing, and a roster gives an admin no more rights than they have', async () => {
  const { server, owner } = await startWorkspace();
  const [admin] = [await owner.invite('Admin'), await owner.invite('Member')];
  await owner.call(`mutation { setRole(userId: "${admin.id}", role: "admin") { id } }`);
  await Promise.all([owner.createChannel('secret', true), admin.createChannel('own', true)]);
  await server.running.services.committer.commit(await createWorkspace(server.running.services), (commit) =>
    addAccount(commit, { id: 'far', email: '+447700900999', name: 'Far', password_hash: '', role: 'member' }),
  );
  const { problems } = await importRoster(
    admin,
    `Name,Login,Role,Channels
    Fine,fine,,
    Boss,,owner,
    Guest,,,secret
    Second guest,,,secret
    Twin,FINE,,
    Elsewhere,447700900999,,
    Sam,,,
    Sam,,,
    Member,,,own`,
  );
  expect(problems.map(({ row, message }) => `${row} ${message}`)).toEqual(
    [
      /^3 Only an owner/,
      /^4 There is no channel/,
      /^6 fine is in row 2/,
      /^7 Another account/,
      /^9 The name Sam/,
      /^10 The name Member/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(await peopleOf(owner)).toHaveLength(3);
});

test('the command has a dry run, and writes a sheet that stands alone and keeps names as text', async () => {
  const { server, owner } = await startWorkspace();
  const folder = temporaryFolder();
  const [path, sheetPath] = [join(folder, 'staff.csv'), join(folder, 'staff-links.html')];
  const run = (...options: string[]) => waypost(server.location, 'import', 'people', path, ...options);
  writeFileSync(path, 'Name;Phone\nAna;4,48E+11');
  await expect(run()).rejects.toThrow(/Row 2: .*rounded.*\nNothing was changed/);

  writeFileSync(path, 'Name\n<b>Ana</b> & Co\nOwner');
  expect((await run('--dry-run')).stdout).toContain('New: 1. Already here: 1.');
  expect([await peopleOf(owner), existsSync(sheetPath)]).toEqual([[expect.anything()], false]);
  await run();
  const sheet = readFileSync(sheetPath, 'utf8');
  expect(sheet).toContain('&#60;b&#62;Ana&#60;/b&#62; &#38; Co');
  expect(sheet).toContain('From a roster');
  expect(sheet).not.toMatch(/<b>Ana|src=|href=|url\(/);
  const tokens = Array.from(sheet.matchAll(/\/claim\/([\w-]+)/g), ([, token]) => token!);
  expect(tokens).toHaveLength(1);
  expect(await findClaimable(server.db, tokens[0]!, Date.now())).toMatchObject({ name: '<b>Ana</b> & Co' });
});
