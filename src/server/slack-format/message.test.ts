import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseMarkup } from '@/domain/markup/blocks';
import { indexNamesakes, resolveMentions } from '@/domain/messages/mentioned';
import { newContentSchema } from '@/domain/messages/content';
import { emojiNamed } from './emoji';
import { formatSlackMessage } from './message';

const NAMES = { U1: 'Ana', U2: 'Ana', U3: '*star*_', U4: 'everyone' };
const lookups = {
  person: (id) => NAMES[id] && { id, name: NAMES[id] },
  channel: (id) => (id === 'C1' ? 'deck' : undefined),
};
const format = (message) => formatSlackMessage(message, lookups);
const visible = (text) => text.replace(/[\ufeff\u2060\u200b]/g, '');

/** What our parser makes of it, with ‹tag …› around whatever is not plain text. */
function drawn(node) {
  if (typeof node === 'string') return visible(node);
  if (Array.isArray(node)) return node.map(drawn).join('');
  if (node.type === 'paragraph') return drawn(node.children);
  const inside = node.text ?? drawn(node.children ?? node.blocks ?? node.items ?? '');
  return `‹${node.address ?? node.marker ?? node.type} ${inside}›`;
}
const shown = (message) => drawn(parseMarkup(format(message).text));
const rich = (...elements) => ({ text: 'unused', blocks: [{ type: 'rich_text', elements }] });
const section = (...elements) => ({ type: 'rich_text_section', elements });
const words = (text, style = {}) => ({ type: 'text', text, style });
const list = (style, indent, ...items) => ({
  type: 'rich_text_list',
  style,
  indent,
  elements: items.map((item) => section(words(item))),
});

describe('mrkdwn', () => {
  test.each([
    ['*bold* _italic_ ~struck~ `a *b*`', '‹strong bold› ‹em italic› ‹s struck› ‹code a *b*›'],
    ['*a _b_ c*', '‹strong a ‹em b› c›'],
    ['a &lt;b&gt; &amp;lt; &quot;', 'a <b> &lt; &quot;'],
    ['&gt; said\n&gt; *more*\nanswer', '‹quote said\n‹strong more››answer'],
    ['so\n&gt;&gt;&gt; all\nof it', 'so‹quote all\nof it›'],
    ['see ```js\n*a* <http://a.org|a.org> <@U1>``` ok', 'see‹codeBlock js\n*a* a.org @Ana›ok'],
    ['<https://a.org/?x=1&amp;y=2|the *page*>', '‹https://a.org/?x=1&y=2 the *page*›'],
    ['<https://a.org/x_y_|>.', '‹https://a.org/x_y_ https://a.org/x_y_›.'],
    ['*<https://a.org/x>*y', '*‹https://a.org/x https://a.org/x›*y'],
    ['<https://a.org/a b)|c>', '‹https://a.org/a%20b%29 c›'],
    ['<https://a.org|https://b.org>', '‹https://b.org https://b.org› (‹https://a.org https://a.org›)'],
    ['<mailto:a@a.org|a@a.org> <tel:555|555>', '‹mailto:a@a.org a@a.org› 555'],
    ['<javascript:alert(1)|press>', 'press (javascript:alert(1))'],
    ['_see https://a.org/_x_y_ now', '‹em see ‹https://a.org/_x_y https://a.org/_x_y›› now'],
    ['<#C1|old> <#C2|galley> <@U9|bo> <!subteam^S1|@crew>', '#deck #galley @bo @crew'],
    ['<!date^0^{date}|Jan 1> <!date^60^{date}>', 'Jan 1 1970-01-01 00:01 UTC'],
    [':+1::skin-tone-2: :tada::warning: :ours: *:fire:*', '👍🏻 🎉⚠️ :ours: ‹strong 🔥›'],
  ])('%j', (text, expected) => expect(shown({ text })).toBe(expected));

  test.each([
    'snake_case_name and 2*3*4, load < 3 and > 1, 00:ab:cd:12 at 10:30:00',
    '**twice** ~~twice~~ __init__',
    '*over\nlines* `also\nhere`',
    '# one\n- two\n3. three\n[ ] four\n* five',
    '| a | b |\n|---|---|\n| 1 | 2 |',
    '~~~\nwaves\n~~~',
    'an open ``` fence\nand more',
    '¯\\_(ツ)_/¯',
  ])('%j stays plain', (text) => expect(shown({ text })).toBe(text));

  test('ordinary text gets no invisible signs', () => {
    const { text } = format({ text: '*Done:* my_file.txt, 2*3 [ok] <https://a.org|see> <@U1>\n10 left | `x`' });
    expect(text).toBe('**Done:** my_file.txt, 2*3 [ok] [see](https://a.org) @Ana\n10 left | `x`');
  });

  test('mentions mean who was meant, and typed words call nobody', () => {
    const { text, mentions } = format({ text: 'cc<@U1>s <@U2> <@U3> <@U4> `<@U1>` @everyone' });
    expect(mentions.map(({ userIds }) => userIds)).toEqual([['U1'], ['U2'], ['U3'], ['U4']]);
    expect(resolveMentions(text, mentions, indexNamesakes([]))).toEqual(mentions);
    expect(format({ text: '<!here|here>' })).toEqual({
      text: '@everyone',
      mentions: [{ name: 'everyone', userIds: [] }],
    });
  });
});

describe('rich text', () => {
  test.each([
    [[section(words('un'), words('believ', { bold: true }), words('able &amp;'))], 'un‹strong believ›able &amp;'],
    [[section(words(' a \nb ', { italic: true }), words('c`', { code: true }))], ' ‹em a› \n‹em b› ‹code c`›'],
    [
      [section({ type: 'emoji', name: 'wave', skin_tone: 6 }, { type: 'emoji', name: 'new_one', unicode: '1f600' })],
      '👋🏿😀',
    ],
    [[{ type: 'rich_text_preformatted', elements: [words('a ``` b\n```')] }], '‹codeBlock a ``` b\n```›'],
    [
      [
        list('ordered', 0, 'a'),
        list('bullet', 1, '[x] b'),
        { ...list('ordered', 0, 'c'), offset: 1 },
        section(words('d')),
      ],
      '‹list ‹1. a‹list ‹- [x] b›››‹2. c››d',
    ],
  ])('%#', (elements, expected) => expect(shown(rich(...elements))).toBe(expected));

  const signs = [
    '*',
    '**',
    '_',
    '~',
    '~~',
    '`',
    '```',
    '[',
    ']',
    '(',
    ')',
    '|',
    '-',
    '#',
    '>',
    '1.',
    '/',
    ' ',
    ' ',
    '\n',
    'a',
    'é',
    '字',
  ];
  const anyText = fc.array(fc.constantFrom(...signs), { maxLength: 12 }).map((parts) => parts.join(''));
  const flag = fc.oneof(fc.constant(false), fc.boolean());
  const anyStyle = fc.record({ bold: flag, italic: flag, strike: flag, code: flag });

  /** Each sign that is no space. A letter comes with its styles. */
  function signsOf(node, styles = []) {
    if (typeof node === 'string')
      return [...visible(node).replace(/\s/g, '')].map((sign) =>
        /[aé字1]/.test(sign) ? sign + styles.toSorted() : sign,
      );
    if (Array.isArray(node)) return node.flatMap((each) => signsOf(each, styles));
    const inside = node.text ?? node.children ?? node.blocks ?? node.items ?? 'table';
    return signsOf(inside, node.type && node.type !== 'paragraph' ? [...styles, node.type] : styles);
  }

  test('any signs in any styles are drawn as Slack drew them', () => {
    const tags = { bold: 'strong', italic: 'em', strike: 's', code: 'code' };
    const frame = fc.constantFrom('section', 'quote', 'list');
    const property = fc.property(fc.array(fc.tuple(anyText, anyStyle), { maxLength: 4 }), frame, (spans, kind) => {
      const inner = section(...spans.map(([text, style]) => words(text, style)));
      const part = { type: `rich_text_${kind}`, elements: kind === 'list' ? [inner] : inner.elements };
      const expected = spans.flatMap(([text, style]) =>
        signsOf(text, [
          ...Object.keys(tags).flatMap((key) => (style[key] ? tags[key] : [])),
          ...(kind === 'section' ? [] : [kind]),
        ]),
      );
      expect(signsOf(parseMarkup(format({ ...rich(part), text: '' }).text))).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 1_000 });
  });
});

describe('cards', () => {
  const partsOf = ({ text, content }) =>
    content.cards.map(({ parts, ...look }) => [
      look,
      ...parts.map(({ role, start, end }) => `${role} ${text.slice(start, end)}`),
    ]);

  test('an attachment keeps its colour, fields and links, and its text says all of it', () => {
    const message = format({
      attachments: [
        {
          pretext: 'Heads up',
          fallback: 'unused',
          color: 'F00',
          title: '[FIRING:1] Disk',
          title_link: 'https://a.org/#/alerts',
          fields: [
            { title: 'Free', value: 0, short: true },
            { title: 'Hosts', value: '*a*\nb' },
          ],
          actions: [
            { text: 'Open', url: 'https://a.org/1' },
            { text: 'Run', url: 'javascript:1' },
            { text: 'Call back' },
          ],
          footer: 'Monitor',
          ts: '12.5',
        },
        { fallback: 'Only this', color: 'red;' },
      ],
    });
    expect(partsOf(message)).toEqual([
      [
        { color: '#ff0000', at: 12_500 },
        'title **[[FIRING:1] Disk](https://a.org/#/alerts)**',
        'label **Free**',
        'field 0',
        'label **Hosts**',
        'wideField **a**\nb',
        'buttons [Open](https://a.org/1)',
        'note Monitor',
      ],
      [{}, 'text Only this'],
    ]);
    expect(message.text).toMatch(/^Heads up\n\n.*\n\n\*\*Free\*\*: 0\n/);
  });

  test('a typed fence at the end of one piece does not swallow the next', () => {
    expect(shown({ text: '```', attachments: [{ text: '*b*' }] })).toBe('```\n\n‹strong b›');
  });

  test('Slack’s own preview of a link is left out', () => {
    expect(format({ text: 'a', attachments: [{ from_url: 'https://a.org', title: 'b' }] })).toEqual({
      text: 'a',
      mentions: [],
    });
  });

  test('fields beyond what the content can hold stay in the text', () => {
    const fields = Array.from({ length: 200 }, (_, value) => ({ title: 'n', value }));
    const { text, content } = format({ attachments: [{ fields }] });
    expect(newContentSchema.safeParse(content).success).toBe(true);
    expect(text).toMatch(/199$/);
  });

  test('a value of any shape in any place is no failure', () => {
    const keys =
      'text blocks attachments elements fields style url rows color ts unicode timestamp indent title_link title'.split(
        ' ',
      );
    const types = 'rich_text rich_text_list rich_text_preformatted emoji date table context image link'.split(' ');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 4 }, fc.jsonValue({ maxDepth: 0 }), fc.array(tie('object'), { maxLength: 2 })),
      object: fc
        .tuple(fc.constantFrom(...types), fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 5 }))
        .map(([type, rest]) => ({ type, ...rest })),
    }));
    fc.assert(
      fc.property(value, (any) => typeof format({ text: any, blocks: any, attachments: any }).text === 'string'),
      { seed: 1, numRuns: 200 },
    );
  });
});

test.each([
  ['+1', '👍'],
  ['heart', '❤️'],
  ['male-detective::skin-tone-3', '🕵🏼‍♂️'],
  ['tada::skin-tone-3', '🎉'],
  ['flag-no', '🇳🇴'],
  ['constructor', undefined],
])('the emoji %s', (name, emoji) => expect(emojiNamed(name)).toBe(emoji));
