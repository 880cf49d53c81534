import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { withoutGuards } from '@/domain/markup/guards';
import { plainTextOf } from '@/domain/markup/words';
import type { DateOrder } from '../chat-preview';
import type { SourceMessage } from '../source';
import { suggesterOf } from './authors';
import type { ChatFile } from './chat-file';
import { messagesOf } from './messages';
import { surveyChat } from './survey';

const [LRM, RLM] = ['\u200e', '\u200f'];

/** In chunks of three bytes, which split characters and line breaks. */
function chatOf(content: string | Buffer, media: string[] = []): ChatFile {
  const bytes = Buffer.from(content);
  const chunks = Array.from({ length: Math.ceil(bytes.length / 3) }, (_, at) => bytes.subarray(3 * at, 3 * at + 3));
  const entry = { name: 'chat.txt', size: bytes.length, chunks: () => Readable.from(chunks) };
  const mediaNamed = (name: string) => (media.includes(name) ? entry : undefined);
  return { title: '', text: entry, mediaNamed, close: () => Promise.resolve() };
}

interface Options {
  media?: string[];
  timeZone?: string;
  dateOrder?: DateOrder;
}

async function read(content: string | Buffer, { media, timeZone = 'UTC', dateOrder }: Options = {}) {
  const chat = chatOf(content, media);
  const { authors, readings } = await surveyChat(chat);
  const people = new Map(authors.map(({ key, name }) => [key, { key, name, kind: 'person' as const }]));
  const messages: SourceMessage[] = [];
  const skipped: string[] = [];
  for await (const run of messagesOf(chat, people, { timeZone, dateOrder: dateOrder ?? readings[0]!.order }))
    for (const each of run) {
      if ('skipped' in each) skipped.push(each.skipped.key);
      else messages.push(each);
    }
  const times = messages.map(({ at }) => new Date(at).toISOString().slice(0, 19));
  return { messages, skipped, times, orders: readings.map(({ order }) => order), keys: messages.map(({ key }) => key) };
}

const android = (...texts: string[]) => texts.map((text) => `23/06/2018, 13:55 - ${text}`).join('\n');
const iphone = (...texts: string[]) => texts.map((text) => `[23/06/2018, 13:55:10] ${text}`).join('\r\n');

describe('lines', () => {
  test.each([
    ['23/06/2018, 01:55 p.m. - ', '13:55:00'],
    ['23/6/18, 1:55\u202fp.\u00a0m. - ', '13:55:00'],
    ['6/23/18, 12:05\u202fAM - ', '00:05:00'],
    ['6/23/18, 12:05 PM - ', '12:05:00'],
    ['[06.23.18 21:25:15] ', '21:25:15'],
    [`${LRM}[23/06/2018, 9:25:15 pm] `, '21:25:15'],
    ['23.06.18 21.25.15: ', '21:25:15'],
    ['2018-06-23, 5:46 p.m. - ', '17:46:00'],
    ['23-06-2018 17:46 - ', '17:46:00'],
    ['23/06/2018 à 17:46 - ', '17:46:00'],
    ['2018-06-23 17 h 46 - ', '17:46:00'],
    ['2018/6/23 下午5:46 - ', '17:46:00'],
    [`${RLM}٢٣${RLM}/٦${RLM}/٢٠١٨، ٥:٤٦ م - `, '17:46:00'],
    [`${RLM}[۲۳/۰۶/۲۰۱۸، ۱۲:۴۶:۰۹ ص] `, '00:46:09'],
  ])('%s is read', async (stamp, time) => {
    const { messages, times, orders } = await read(`${stamp}Ana: At 10:30: ٣ boxes`);
    expect(messages).toMatchObject([{ authorKey: 'name:Ana', text: 'At 10:30: ٣ boxes' }]);
    expect([times, orders.length]).toEqual([[`2018-06-23T${time}`], 1]);
  });

  const sample = android('Zoë: one\n\ntwo 🚢', 'Omar: مرحبا') + '\n';
  test.each([
    ['a byte-order mark', `\ufeff${sample}`],
    ['CRLF', sample.replaceAll('\n', '\r\n')],
    ['CR', sample.replaceAll('\n', '\r')],
    ['a longer dash', sample.replace(' - ', ' – ')],
    ['a title', `Sample chat\n\n${sample}`],
    ['UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(sample, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le').swap16()],
  ])('%s makes no difference', async (_, content) => {
    const { messages } = await read(content);
    expect(messages.map(({ text }) => text)).toEqual(['one\n\ntwo 🚢', 'مرحبا']);
    expect(messages).toEqual((await read(sample)).messages);
  });

  test('a pasted line of another shape continues its message', async () => {
    const { messages } = await read(
      android('Ana: He wrote\n[22/06/2018, 09:00:00] Bo: yes\n24.06.2018 10:00 - meeting'),
    );
    expect(messages.map(({ text }) => text.split('\n').length)).toEqual([3]);
  });

  test.each([
    ['name,email\nAna,ana@example.org', { key: 'refusal.notAChat' }],
    [Buffer.from(android('Zoë: hi'), 'latin1'), { key: 'refusal.chatEncoding' }],
    [android('Ana left'), { key: 'refusal.chatEmpty' }],
    [`${android('Ana: a')}\n06/24/2018, 10:00 - Ana: b`, { values: { line: 2, date: '06/24/2018' } }],
    [android('Ana: a') + `\n${iphone('Ana: b')}`.repeat(11), { key: 'refusal.chatMixed', values: { line: 2 } }],
    ['31/02/2018, 10:00 - Ana: a', { key: 'refusal.chatDate' }],
    ['23/06/2561, 10:00 - Ana: a', { key: 'refusal.chatDate' }],
  ])('a wrong file is refused with its cause (%#)', async (content, phrase) => {
    await expect(read(content)).rejects.toMatchObject({ phrase });
  });
});

describe('times', () => {
  test.each([
    ['03/04/2024 05/04/2024', 'DMY MDY'],
    ['03/04/24 13/04/24', 'DMY'],
    ['04/03/24 04/13/24', 'MDY'],
    ['2024/03/04', 'YMD'],
    ['24/03/15 24/03/16', 'DMY YMD'],
    ['24/03/05 24/03/16', 'YMD'],
    ['18-06-13', 'DMY YMD'],
  ])('%s can be read as %s', async (dates, orders) => {
    const lines = dates.split(' ').map((date) => `${date}, 10:00 - Ana: hi`);
    expect((await read(lines.join('\n'))).orders.join(' ')).toBe(orders);
  });

  test.each([
    ['Europe/Madrid', '31/03/2024', '01:59 02:30 03:45', '00:59 01:30 01:45'],
    ['Europe/Madrid', '27/10/2024', '02:10 02:50 02:49 02:10 02:55 03:00', '00:10 00:50 00:49 01:10 01:55 02:00'],
    ['America/New_York', '03/11/2024', '01:30 01:10 12:00', '05:30 06:10 17:00'],
    ['Asia/Kathmandu', '13/01/2024', '12:00', '06:15'],
  ])('in %s on %s, %s is %s in UTC', async (timeZone, date, walls, instants) => {
    const lines = walls.split(' ').map((time) => `${date}, ${time} - Ana: hi`);
    const { times } = await read(lines.join('\n'), { timeZone, dateOrder: 'DMY' });
    expect(times.map((time) => time.slice(11, 16)).join(' ')).toBe(instants);
  });
});

describe('WhatsApp’s notes', () => {
  test.each([
    ['a.jpg (file attached)\nThe quay', 'The quay', 'a.jpg', true],
    [`${LRM}a.jpg (tiedosto liitteenä)`, '', 'a.jpg', true],
    [`The quay ${LRM}<liite: a.jpg>`, 'The quay', 'a.jpg', true],
    [`Plan (2).pdf • ${LRM}3 pages ${LRM}<attached: 00000012-Plan (2).pdf>`, '', 'Plan (2).pdf', true],
    ['b.pdf (archivo adjunto)\nb.pdf', '', 'b.pdf', false],
    [`${LRM}< pièce jointe : b.jpg >`, '', 'b.jpg', false],
    [`${RLM}b.jpg (الملف مرفق)`, '', 'b.jpg', false],
    ['<Media omitted>', '', 'Media omitted', false],
    ['<Multimedia omitido>\nEl muelle', 'El muelle', 'Multimedia omitido', false],
    ['<Médias omis>', '', 'Médias omis', false],
    ['<تم استبعاد الوسائط>', '', 'تم استبعاد الوسائط', false],
    [`Le quai ${LRM}image absente`, 'Le quai', 'image absente', false],
  ])('%s is a file', async (body, text, name, isHeld) => {
    const { messages } = await read(android(`Ana: ${body}`), { media: ['a.jpg', '00000012-Plan (2).pdf'] });
    expect(messages).toMatchObject([{ text, files: [{ name }] }]);
    expect('read' in messages[0]!.files![0]!.bytes).toBe(isHeld);
  });

  test.each(['b.pdf (the new one)', 'Use <note: b.txt>', 'Why was the image omitted', 'I left', `${RLM}غادر أحمد`])(
    '%s is only text',
    async (body) => {
      const { messages } = await read(iphone(`Ana: ${body}`));
      expect(messages).toMatchObject([{ text: body.replace(RLM, ''), files: undefined }]);
    },
  );

  test.each(['This message was edited', 'Se editó este mensaje.', 'Ce message a été modifié', 'تم تعديل هذه الرسالة'])(
    '<%s> marks an edit',
    async (note) => {
      const { messages } = await read(android(`Ana: At six ${LRM}<${note}>`));
      expect(messages).toMatchObject([{ text: 'At six', editedAt: messages[0]!.at }]);
    },
  );

  test('notices and deleted messages are counted, and make no author', async () => {
    const { messages, skipped } = await read(
      iphone(
        `Crew: ${LRM}Messages and calls are end-to-end encrypted.`,
        `Crew: ${LRM}Disappearing messages were turned off.`,
        `Bo: ${LRM}Ana lisäsi henkilön Bo`,
        'Ana changed the subject to “Plan: B”',
        'Bo left',
        `Ana: ${LRM}This message was deleted.`,
        'Ana: Eliminaste este mensaje',
        'Ana: Ce message a été supprimé',
        `Ana: ${RLM}تم حذف هذه الرسالة`,
        'Ana:',
        `~\u202fAna: ${LRM}Location: https://maps.example.org/?q=1,2`,
      ),
    );
    const times = (count: number, kind: string) => Array<string>(count).fill(`importSkip.${kind}`);
    expect(skipped).toEqual([...times(5, 'chatNotices'), ...times(4, 'chatDeleted'), ...times(1, 'empty')]);
    expect(messages).toMatchObject([{ authorKey: 'name:Ana' }]);
  });
});

describe('markup', () => {
  const textOf = async (typed: string) => (await read(android(`Ana: ${typed}`))).messages[0]!.text;

  test.each([
    ['*bold* _italic_ ~struck~ `code` ```mono```', '**bold** _italic_ ~~struck~~ `code` `mono`'],
    ['Take\n* rope\n- *oil*\n1. go', 'Take\n- rope\n- **oil**\n1. go'],
    ['> said\nanswer', '> said\nanswer'],
    ['```a\n *b*```', '```\na\n *b*\n```'],
  ])('%s is carried over', async (typed, markdown) => expect(await textOf(typed)).toBe(markdown));

  test.each([
    '# 1 priority',
    '2*3*4 snake_case_name ~5',
    '[x] done',
    '[site](https://example.org/a_b_c)',
    '<@U1> <!channel> &amp; <https://example.org|x> :smile:',
    '| a | b |\n| c | d |',
  ])('%s stays text', async (typed) => expect(withoutGuards(plainTextOf(await textOf(typed)))).toBe(typed));

  test('a mention names an author by name or number', async () => {
    const { messages } = await read(
      android(
        'Ana: @34600111222 and @\u2068~Bo\u2069, not @\u2068Cy\u2069',
        '\u202a+34 600\u00a011 12 22\u202c: a',
        'Bo: b',
      ),
    );
    expect(messages[0]!.text).toBe('@+34 600 11 12 22 and @Bo, not @Cy');
    expect(messages[0]!.mentions!.map(({ personKey }) => personKey)).toEqual(['phone:34600111222', 'name:Bo']);
  });
});

test('a message has the same key in another export, and equal lines have different ones', async () => {
  const first = await read(android('+34 600 111 222: ok', '+34 600 111 222: ok', 'Bo: <Media omitted>'));
  const later = ['Ana: ok', 'Ana: ok', 'Bo: Look <attached: 00000001-a.jpg>', 'Ana: ok'];
  const second = await read(later.map((text) => `[6/23/18, 1:55:40 PM] ${text}`).join('\n'), {
    timeZone: 'Asia/Tokyo',
  });
  expect(second.keys.slice(0, 3)).toEqual(first.keys);
  expect(new Set(second.keys).size).toBe(4);
});

test.each([
  ['ana RUIZ', ['ana']],
  ['Ana Ruiz work 🚢', ['ana']],
  ['Ana', ['ana', 'other']],
  ['Zoe', ['zoe']],
  ['Bo Smith', []],
  ['🚢', []],
  ['+34 600 11 12 22', ['ana']],
  ['+44 7700 900123', ['zoe']],
  ['+1 34 600 11 12 22', []],
])('the author %s may be %j', (author, ids) => {
  const suggest = suggesterOf([
    { id: 'ana', name: 'Ana Ruiz', login: '+34600111222', phone: '' },
    { id: 'other', name: 'Ana Gil', login: 'gil', phone: '' },
    { id: 'zoe', name: 'Zoë Hart', login: 'zoe@example.org', phone: '07700 900123' },
    { id: 'bo', name: 'Bo', login: 'bo', phone: '' },
  ]);
  expect(suggest(author)).toEqual(ids);
});
