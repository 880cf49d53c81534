import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { armour, MAX_ARMOURED_BYTES, unarmour } from '@/domain/parcels/armour';
import { readEnvelope } from '@/domain/parcels/envelope';
import { openAnswer } from '@/domain/parcels/sealing';
import { MINUTE } from '@/domain/primitives/time';
import { ParcelFolder } from '@/server/cli/parcel-folder';
import { SharedFolder } from '@/server/cli/shared-folder';
import { answerParcel } from '@/server/parcels/answer-parcel';
import { operation, sendAction } from '../../support/api';
import { registerSealer } from '../../support/parcels';
import { startWorkspace } from '../../support/server';
import { temporaryFolder } from '../../support/storage';

async function setUp() {
  const { server, owner, general } = await startWorkspace();
  const seal = await registerSealer(owner);
  const path = temporaryFolder();
  const link = { isDown: false, asked: 0, later: 0 };
  const parcelOf = async (text: string, label = {}) => {
    const sealed = await seal({ operations: [operation(sendAction(general, text))] }, label);
    return { ...sealed, text: armour(sealed.bytes) };
  };
  /** As a new run of the command. Each look gives what it has told. */
  const start = () => {
    const lines: string[] = [];
    const folder = new ParcelFolder(new SharedFolder(path), {
      answer: async (bytes) => {
        link.asked++;
        if (link.isDown) throw new Error('The database is down.');
        return answerParcel(server.running.services, bytes);
      },
      tell: ({ line }) => lines.push(line.replace(/answer-\w+/, 'answer')),
      now: () => Date.now() + link.later,
    });
    return async () => (await folder.look(), lines.splice(0));
  };
  const put = (name: string, text: string | Buffer) => writeFileSync(join(path, name), text);
  const names = () => readdirSync(path).map((name) => name.replace(/answer-\w+/, 'answer'));
  return { owner, path, link, parcelOf, start, put, names, texts: () => owner.texts(general) };
}

test('each parcel is answered beside it once, also after a restart, and nothing else is touched (G15)', async () => {
  const { path, link, parcelOf, start, put, names, texts } = await setUp();
  const [first, second, third, hidden] = await Promise.all(['1', '2', '3', 'Hidden'].map((text) => parcelOf(text)));
  put('a.txt', first.text);
  put('b.eml', `Subject: Fwd\r\n\r\n${second.text}${first.text.replace(/^/gm, '> ')}`);
  for (const name of ['.syncthing.c.txt.tmp', '~$c.txt', 'c.txt.part', 'c.txt.crdownload']) put(name, hidden.text);
  put('notes.txt', 'Sample notes');
  put('film.mp4', Buffer.alloc(MAX_ARMOURED_BYTES + 1));
  mkdirSync(join(path, 'inner'));
  put('inner/c.txt', hidden.text);
  symlinkSync(join(path, 'inner/c.txt'), join(path, 'link.txt'));
  execFileSync('mkfifo', [join(path, 'pipe.txt')]);
  const before = names();

  const look = start();
  await look();
  expect(await texts()).toEqual(['1', '2']);
  const added = names().filter((name) => !before.includes(name));
  expect(added).toEqual(['a.txt.answer.txt', 'b.eml.answer.txt', 'b.eml.answer.txt']);
  const answerPath = join(
    path,
    readdirSync(path).find((name) => name.startsWith('a.txt.answer'))!,
  );
  const answer = await openAnswer(readEnvelope(unarmour(readFileSync(answerPath))[0]), first.answerKey);
  expect(answer).toMatchObject({ results: [[expect.any(String), expect.any(Number)]] });

  renameSync(answerPath, join(path, 'taken away.txt'));
  expect(await look()).toEqual([]);
  renameSync(join(path, 'taken away.txt'), answerPath);
  expect([await start()(), link.asked]).toEqual([[], 3]);
  put('a.txt', third.text);
  expect(await look()).toEqual(['Answered "a.txt" in "a.txt.answer.txt"']);
  expect(await texts()).toEqual(['1', '2', '3']);
});

test('a half-written file is waited for, then refused, and answered once it is whole (G15)', async () => {
  const { link, parcelOf, start, put, names, texts } = await setUp();
  const [{ text }, name, look] = [await parcelOf('Whole'), 'waypost-parcel-1.txt', start()];
  for (const length of [0, 12, 300]) {
    put(name, text.slice(0, length));
    expect([await look(), names()]).toEqual([[expect.stringContaining('may still be being written')], [name]]);
  }
  link.later = 2 * MINUTE;
  expect(await look()).toEqual([`Refused "${name}": This parcel is incomplete. Ask for it again.`]);
  expect([await start()(), names()]).toEqual([[], [name, `${name}.refused.txt`]]);

  put(name, text);
  link.isDown = true;
  expect(await look()).toEqual([`Could not answer "${name}" for now: The database is down.`]);
  link.isDown = false;
  expect(await look()).toEqual([]);
  link.later += MINUTE;
  await look();
  expect([await texts(), names()]).toEqual([['Whole'], [name, `${name}.answer.txt`]]);
});

test('what cannot be opened gets a note, a signed-out device an answer, and neither changes anything (G15)', async () => {
  const { owner, path, parcelOf, start, put, texts } = await setUp();
  const { text } = await parcelOf('Never');
  put('altered.txt', text.slice(0, 400) + (text[400] === 'A' ? 'B' : 'A') + text.slice(401));
  put('large.txt', text.padEnd(MAX_ARMOURED_BYTES + 1));
  put('other.txt', (await parcelOf('Never', { workspaceId: 'another-workspace' })).text);
  put('signed-out.txt', text);
  const outside = join(temporaryFolder(), 'outside');
  writeFileSync(outside, 'Untouched');
  symlinkSync(outside, join(path, 'altered.txt.refused.txt'));
  await owner.call('mutation { signOut }');
  await owner.signIn(owner.email);

  expect(await start()()).toEqual([
    expect.stringMatching(/^Refused "altered.txt": .*changed or damaged/),
    expect.stringMatching(/^Refused "large.txt": .*too large/),
    expect.stringMatching(/^Refused "other.txt": .*workspace/),
    'Refused "signed-out.txt" in "signed-out.txt.answer.txt": Its device has to sign in again.',
  ]);
  expect(readFileSync(join(path, 'altered.txt.refused.txt'), 'utf8')).toMatch(/"altered.txt".*changed or damaged/s);
  expect([readFileSync(outside, 'utf8'), await texts()]).toEqual(['Untouched', []]);
});

test('a parcel is answered whatever its file is called', async () => {
  const { path, parcelOf, start, put, texts } = await setUp();
  for (const name of ['-r  *\n\u001b[2J', `a${'ط'.repeat(127)}`]) put(name, (await parcelOf('Sample')).text);
  const notUtf8 = Buffer.from(join(path, 'caf\xe9.txt'), 'latin1');
  writeFileSync(notUtf8, (await parcelOf('Sample')).text);
  expect(await start()()).toEqual(Array(3).fill(expect.stringMatching(/^Answered \P{Cc}+$/u)));
  expect([await start()(), (await texts()).length]).toEqual([[], 3]);
});
