import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { indexNamesakes, mentionsUser } from '@/domain/messages/mentioned';
import { findMentions } from '@/domain/messages/mentions';
import { renderMarkdown, type Renderers } from './markdown';

const draw = (text: string, renderText: Renderers['text'] = (plain) => plain) =>
  renderToStaticMarkup(
    renderMarkdown(text, { text: renderText, link: (href, label) => createElement('a', { href }, label) }),
  );
const html = (text: string) =>
  draw(text).replace(/ dir="\w+"| style="padding[^"]*"| (class|tabindex)="[^"]*"|<\/?span[^>]*>/g, '');
const unwrapped = (text: string) => html(text).replace(/^<p>((?:(?!<p>)[^])*)<\/p>$/, '$1');

test.each([
  ['**a** _b_ ~~c~~ `<d>`', '<strong>a</strong> <em>b</em> <s>c</s> <code>&lt;d&gt;</code>'],
  ['***a** b* **c *d***', '<em><strong>a</strong> b</em> <strong>c <em>d</em></strong>'],
  ['*a* (**b**), 这是**重要**的', '<em>a</em> (<strong>b</strong>), 这是<strong>重要</strong>的'],
  ['**重要。**的', '<strong>重要。</strong>的'],
  ['``a ` b`` and `` `c` ``', '<code>a ` b</code> and <code>`c`</code>'],
  ['> a\n\n3. b\n4. c', '<blockquote>a</blockquote><ol><li value="3">b</li><li value="4">c</li></ol>'],
  ['2. north\n\n5. east', '<ol><li value="2">north</li><li value="5">east</li></ol>'],
  ['1) a', '<ol><li value="1" style="list-style-type:&quot;1) &quot;">a</li></ol>'],
  ['> Today?\n> Or now?\nTomorrow', '<blockquote>Today?\nOr now?</blockquote><p>Tomorrow</p>'],
  ['1. a\nmore\n2. b\n\nAfter', '<ol><li value="1">a\nmore</li><li value="2">b</li></ol><p>After</p>'],
  ['- a\n  - b\n\t\t- c\n- d', '<ul><li><p>a</p><ul><li><p>b</p><ul><li>c</li></ul></li></ul></li><li>d</li></ul>'],
  ['[**a**](https://example.org/(b))', '<a href="https://example.org/(b)"><strong>a</strong></a>'],
  [
    '[https://a.example](https://b.example)',
    '[<a href="https://a.example">https://a.example</a>](<a href="https://b.example">https://b.example</a>)',
  ],
  ['[https://a.example](https://a.example)', '<a href="https://a.example">https://a.example</a>'],
  ['**/etc/** and **a**/b', '<strong>/etc/</strong> and <strong>a</strong>/b'],
  ['two `id`s', 'two <code>id</code>s'],
  ['[a](javascript:alert(1)) <img src=x> notes.md', '[a](javascript:alert(1)) &lt;img src=x&gt; notes.md'],
])('renders %j', (text, expected) => expect(unwrapped(text)).toBe(expected));

test.each([
  ['# Plan **B**\ntext', '<h2>Plan <strong>B</strong></h2><p>text</p>'],
  ['Before\n### 1. C#', '<p>Before</p><h2>1. C#</h2>'],
  ['> ## Quoted', '<blockquote><h2>Quoted</h2></blockquote>'],
])('renders the heading in %j', (text, expected) => expect(html(text)).toBe(expected));

/** A table as `[head,head][cell;cell]`. */
const sketch = (text: string) =>
  html(text)
    .replace(/<\/th>(?!<\/tr>)/g, ',')
    .replace(/<\/td>(?!<\/tr>)/g, ';')
    .replace(/<(\/?)tr>/g, (_, closes) => (closes ? ']' : '['))
    .replace(/<\/?(div|table|thead|tbody|th|td)>/g, '');

test.each([
  ['| a | b |\n|---|---|\n| 1 | 2 |', '[a,b][1;2]'],
  ['a | b\n- | -\n1 | 2', '[a,b][1;2]'],
  ['Stock:\r\n  |a|b\r\n  |—|—\r\n  |1|2\r\nThanks', '<p>Stock:</p>[a,b][1;2]<p>Thanks</p>'],
  ['# | Part\n--|--\n- | _x_', '[#,Part][-;<em>x</em>]'],
  ['|a|b|\n|-|\n|1|\n|1||3|', '[a,b][1][1;;3]'],
  ['a|b\n-|-\nx \\| y|`p | q` `r\\|s`', '[a,b][x | y;<code>p | q</code> <code>r|s</code>]'],
  ['a|b\n-|-\n`x|y', '[a,b][`x;y]'],
  ['| a | b |\n| 1 | 2 |', '[a;b][1;2]'],
  ['| | |\n|-|-|\n|1|2|', '[1;2]'],
  [' id | n\n----+---\n  1 | 2\n(1 row)', '[id,n][1;2]<p>(1 row)</p>'],
  ['+---+---+\n| a | b |\n+---+---+\n| 1 | 2 |\n+---+---+', '[a,b][1;2]'],
  ['> a|b\n> -|-\n> 1|2', '<blockquote>[a,b][1;2]</blockquote>'],
  ['```\na|b\n-|-\n```', '<pre>a|b\n-|-</pre>'],
])('reads the table in %j', (text, expected) => expect(sketch(text)).toBe(expected));

test('columns are aligned as their rule says', () => {
  expect(draw('a|b|c\n:-|:-:|-:').match(/text-(start|center|end)/g)).toEqual(['text-start', 'text-center', 'text-end']);
});

test('a table has no more cells than were typed, and one that is too wide stays text', () => {
  const under = (columns: number) => `${'a|'.repeat(columns)}\n-|-\n${'b|\n'.repeat(1000)}`.trim();
  expect(html(under(30)).match(/<td>/g)).toHaveLength(1000);
  expect(unwrapped(under(31))).toBe(under(31));
});

test('a list has room for its longest number', () => {
  expect(draw('9. a\n1250. b')).toContain('padding-inline-start:5.5ch');
});

test.each([
  ['```js\n**a**\n```', '<pre>**a**</pre>'],
  ['>5 knots\n```\n+ added\n```', '<p>&gt;5 knots</p><pre>+ added</pre>'],
  ['```stop the engine', '<pre>stop the engine</pre>'],
  ['```go', '<pre>go</pre>'],
  ['```STOP\nthe engine\n```', '<pre>STOP\nthe engine</pre>'],
  ['```js is slow\nhere```', '<pre>js is slow\nhere</pre>'],
  ['```\na\n``` and then', '<pre>a</pre><p>and then</p>'],
  ['Try: ```\n  a\nb``` Thanks', '<p>Try:</p><pre>  a\nb</pre><p>Thanks</p>'],
  ['```\nprint("```")\n```', '<pre>print(&quot;```&quot;)</pre>'],
  ['````\n```\na\n```\n````', '<pre>```\na\n```</pre>'],
  ['```a b```', '<code>a b</code>'],
  ['~~~\na\n~~~', '<pre>a</pre>'],
  ['> ```\n> a\n> ```', '<blockquote><pre>a</pre></blockquote>'],
  ['- Run\n  ```\n  a\n   b\n  ```\n- c', '<ul><li><p>Run</p><pre>a\n b</pre></li><li>c</li></ul>'],
  ['- ```\n  a\n  ```', '<ul><li><pre>a</pre></li></ul>'],
])('keeps the words beside a fence in %j', (text, expected) => expect(unwrapped(text)).toBe(expected));

test.each([
  '2*4*8 and 50*100*3',
  '__init__.py and snake_case_name',
  '+ 1 from me',
  '-',
  '* * *',
  '(a+b)*c*(d+e)',
  'COUNT(*), SUM(*) and *.*',
  '/var/*/log/*',
  '**/*.js and src/**/x',
  'it`s fine, it`s ok',
  '\\\\server\\share\\_new',
  '¯\\_(ツ)_/¯',
  '007. bond',
  '```',
  '~~~ Good morning ~~~',
  'Three of them, ```, begin code',
  '    if a_b:\n\treturn c[0]  \n\n\n  done',
  'steps:\n  - run: a_b\n  - run: c',
  '*a\n\nb*',
  '#1 and #deck\n#2',
  '# of crew: 12',
  '# 12',
  '###Notice###',
  '#',
  'cat a | sort\nls | wc',
  'this | that\n---',
  '|x| is 3',
  '|-|-|\n|-|-|',
])('leaves %j as it was typed', (text) => expect(unwrapped(text)).toBe(text));

test.each([
  ['', 'https://example.org/b', '.'],
  ['', 'https://example.org/2020*', ''],
  ['', 'https://example.org/a_', ', and'],
  ['(', 'https://example.org/(((((a)))))', ')'],
  ['', 'https://example.org/?a[b][]=%20', '?'],
  ['請看', 'https://example.org/東京', '。好'],
  ['', 'http://[::1]:3000/a', ''],
  ['', 'http://bridge', ',then'],
  ['', 'mailto:crew@example.org', '!'],
])('links the whole address in “%s%s%s”', (before, address, after) => {
  expect(unwrapped(before + address + after)).toBe(`${before}<a href="${address}">${address}</a>${after}`);
});

test('an address gives up only the markers that close an emphasis', () => {
  const link = (address: string) => `<a href="${address}">${address}</a>`;
  expect(unwrapped('**https://a.example/b.** _**https://a.example/***_')).toBe(
    `<strong>${link('https://a.example/b')}.</strong> <em><strong>${link('https://a.example/*')}</strong></em>`,
  );
});

const SIGNS = [
  ...['*', '**', '_', '~~', '`', '```', '```', '~~~', '> ', '- ', '1. ', '[', ']', '](', '(', ')', '\\', '"'],
  ...['\n', '\n', '\n', '\n', ' ', ' ', '  ', '\t', '\r\n', '<script>', '&lt;', 'javascript:', 'https://a.example/'],
  ...['# ', '|', '|', '\\|', '\n-|-\n', '|\n|'],
];
const textsOf = (...words: string[]) =>
  fc.array(fc.constantFrom(...SIGNS, ...words), { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));

test('every word is shown, once and in order', () => {
  const numbered = textsOf(...'WWWWWWWW').map((text) => text.replace(/W/g, (_, index) => `w${index}w`));
  const wordsIn = (text: string) => text.match(/w\d+w/g);
  fc.assert(
    fc.property(numbered, (text) => {
      // The address of a labelled link is the one thing that is not drawn as text.
      const shown = html(text)
        .replace(/<a href="([^"]*)">([^]*?)<\/a>/g, (_, address, label) =>
          label === address && !text.includes(`[${label}](${label})`) ? label : label + address,
        )
        .replace(/<[^>]*>/g, '');
      expect(wordsIn(shown)).toEqual(wordsIn(text));
      expect(shown.trim() === '').toBe(text.trim() === '');
    }),
    { seed: 64, numRuns: 1500 },
  );
});

test('no text makes markup of its own', () => {
  const allowed =
    /<\/?(p|blockquote|ul|ol|li|strong|em|s|code|pre|a|h2|div|table|thead|tbody|tr|th|td)( value="\d+"| href="(https?:|mailto:)[^"<>]*")?>/gi;
  fc.assert(
    fc.property(textsOf(), fc.string({ unit: 'binary' }), textsOf(), (...parts) => {
      expect(html(parts.join('')).replace(allowed, '')).not.toMatch(/[<>]/);
    }),
    { seed: 64, numRuns: 1000 },
  );
});

test('someone is notified exactly when their name is drawn as a mention', () => {
  const names = indexNamesakes([{ id: 'deck', name: 'Deck' }]);
  fc.assert(
    fc.property(textsOf('@Deck', '@Deck'), (text) => {
      let isDrawn = false;
      draw(text, (plain) => void (isDrawn ||= findMentions(plain, '@', names).length > 0));
      expect(mentionsUser({ text }, 'deck', () => names)).toBe(isDrawn);
    }),
    { seed: 64, numRuns: 2000 },
  );
});

// At the longest a message can be.
test.each([
  '*a ',
  '**a',
  '[',
  '[a](',
  '> ',
  '- ',
  '`a``',
  '_a *',
  'http://a',
  '[a](http://a/',
  'a ```b\n',
  '*',
  '|',
  '|a|b|\n',
  '|`',
  '+-',
  '# ',
])('a message full of %j keeps its text', (unit) =>
  expect(html(`${unit.repeat(20_000 / unit.length)}end`)).toContain('end'),
);

test('emphasis cannot nest deeper than a page can', () => {
  expect(html(`${'*a '.repeat(3000)}${' a*'.repeat(3000)}`).split('<em>').length).toBeLessThan(30);
});
