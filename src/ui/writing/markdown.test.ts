import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { mayHoldMarkup } from './load-markdown';
import { renderMarkdown } from './markdown';

const html = (text: string) =>
  renderToStaticMarkup(
    renderMarkdown(text, { text: (plain) => plain, link: (href, label) => createElement('a', { href }, label) }),
  );

test.each([
  ['**a** _b_ ~~c~~ `<d>`', '<p><strong>a</strong> <em>b</em> <s>c</s> <code>&lt;d&gt;</code></p>'],
  [
    '> a\n\n3. b\n4. c',
    '<blockquote><p>a</p></blockquote><ol style="padding-inline-start:2.5ch"><li value="3">b</li><li value="4">c</li></ol>',
  ],
  ['2. north\n5. east', '<ol style="padding-inline-start:2.5ch"><li value="2">north</li><li value="5">east</li></ol>'],
  ['9. a\n1250. b', '<ol style="padding-inline-start:5.5ch"><li value="9">a</li><li value="1250">b</li></ol>'],
  ['> Today?\n> Or now?\nTomorrow', '<blockquote><p>Today?\nOr now?</p></blockquote><p>Tomorrow</p>'],
  ['1. a\nmore\n2. b', '<ol style="padding-inline-start:2.5ch"><li value="1">a\nmore</li><li value="2">b</li></ol>'],
  ['*a* (**b**), 这是**重要**的', '<p><em>a</em> (<strong>b</strong>), 这是<strong>重要</strong>的</p>'],
  ['>5 knots\n```\n+ added\n```', '<p>&gt;5 knots</p><pre dir="ltr">+ added</pre>'],
  [
    '- a\n  - b\n    - c\n      - d',
    `${['a', 'b', 'c', 'd'].map((item) => `<ul><li>${item}`).join('')}${'</li></ul>'.repeat(4)}`,
  ],
  ['```js\n**a**\n```', '<pre dir="ltr">**a**</pre>'],
  [
    '[a](https://example.org) https://example.org/b.',
    '<p><a href="https://example.org">a</a> <a href="https://example.org/b">https://example.org/b</a>.</p>',
  ],
  [
    '[a](javascript:alert(1)) <img src=x> notes.md snake_case_name',
    '<p>[a](javascript:alert(1)) &lt;img src=x&gt; notes.md snake_case_name</p>',
  ],
])('renders %j', (text, expected) => {
  expect([mayHoldMarkup(text), html(text)]).toEqual([true, expected]);
});

test.each([
  '2*4*8 and 50*100*3',
  '__init__.py',
  '+ 1 from me',
  '-',
  '(a+b)*c*(d+e)',
  '/var/*/log/*',
  '\\\\server\\share\\_new',
  '¯\\_(ツ)_/¯',
])('leaves %j as it was typed', (text) => expect(html(text)).toBe(`<p>${text}</p>`));

test('no text crashes it, makes markup of its own, or loses its last word', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      '*',
      '**',
      '_',
      '`',
      '> ',
      '- ',
      '\n',
      '[',
      '](',
      ')',
      '<script>',
      '"',
      'javascript:',
      'https://a.example',
      '\\',
      '&lt;',
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      const rendered = html(`${pieces.join('')}\n\nend`);
      const allowed =
        /<\/?(p|blockquote|ul|ol|li|strong|em|s|code|pre|a)( value="\d+"| style="padding-inline-start:[\d.]+ch"| dir="ltr"| href="(https?:|mailto:)[^"<>]*")?>/gi;
      expect(rendered.replace(allowed, '')).toMatch(/^[^<>]*end$/);
    }),
    { seed: 64, numRuns: 1000 },
  );
});

// At the longest a message can be.
test.each(['*a ', '**a', '[', '[a](', '> ', '- ', '`a``', '_a *', 'http://a'])(
  'a message full of %j keeps its text',
  (unit) => {
    expect(html(`${unit.repeat(20_000 / unit.length)}end`)).toContain('end');
  },
);

test('emphasis nested thousands deep is flattened', () => {
  expect(html(`${'*'.repeat(9000)}end${'*'.repeat(9000)}`).length).toBeLessThan(1000);
});
