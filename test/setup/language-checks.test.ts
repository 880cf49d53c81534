import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { findCatalogueFaults } from '../../scripts/lib/catalogue-faults.js';
import { findPhysicalDeclarations } from '../../scripts/lib/physical-directions.js';

const en = { hello: 'Hello, <b>{name}</b>', files: '{count, plural, one {# file} other {# files}}' };
const fr = { hello: 'Bonjour <b>{name}</b>', files: '{count, plural, one {# fichier} other {# fichiers}}' };
const code = `t('hello'); t('files');`;

test.each([
  [{ fr }, undefined],
  [{ fr: { files: fr.files } }, 'fr.json: hello is missing'],
  [{ fr: { ...fr, bye: 'Au revoir' } }, 'fr.json: bye is not in the English'],
  [{ en: { ...en, bye: 'Bye' } }, 'en.json: bye is not used'],
  [{ fr: { ...fr, hello: 'Bonjour <b>{nom}</b>' } }, 'fr.json: hello has the placeholders'],
  [{ fr: { ...fr, hello: 'Bonjour {name}' } }, 'fr.json: hello has the placeholders'],
  [{ fr: { ...fr, files: '{count} fichiers' } }, 'fr.json: files has the placeholders'],
  [{ fr: { ...fr, hello: 'Bonjour <b>{name</b>' } }, 'fr.json: hello is not valid'],
  [{ ar: fr }, 'ar.json: files lacks the plural forms zero, two, few, many'],
])('the catalogues %j have the fault: %s', (catalogues, fault) => {
  expect(findCatalogueFaults({ en, ...catalogues }, code)).toEqual(fault ? [expect.stringContaining(fault)] : []);
});

const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });

async function complaintsAbout(jsx: string) {
  const [{ messages }] = await eslint.lintText(`export const sample = ${jsx};`, { filePath: 'src/ui/sample.tsx' });
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'no-restricted-syntax')
    .map(({ message }) => message);
}

test.each([
  '<p>Hello</p>',
  '<p>{count} unread</p>',
  '<p>{`${count} unread`}</p>',
  '<p>{isOn ? "on" : null}</p>',
  '<p aria-label="chosen" />',
  '<Form submitLabel={`save ${name}`} />',
  'toast("That did not work.")',
  '{ label: "Offline" }',
])('lint refuses the literal words in %s', async (jsx) => {
  expect(await complaintsAbout(jsx)).toContainEqual(expect.stringContaining('catalogues'));
});

test.each(['ml-2', 'md:pr-4', '-right-1', 'text-left', 'border-l', 'rounded-tr-lg', 'origin-left', 'translate-x-2'])(
  'lint refuses the class %s',
  async (name) => {
    for (const classes of [`"flex ${name}"`, `{\`\${look} ${name}\`}`])
      expect(await complaintsAbout(`<p className=${classes} />`)).toEqual([expect.stringContaining('start or end')]);
  },
);

test('lint lets keys, the names of keyboard keys and logical classes pass', async () => {
  const jsx = `<p title={t('a.b')} className="ms-2 rounded-lg border-line pe-3">{key === 'Enter' && t('a.c')} · </p>`;
  expect(await complaintsAbout(jsx)).toEqual([]);
});

test('a style sheet may name a side only in a rule for one direction', () => {
  const css = 'a {\n  margin-left: 0;\n  float: right;\n  margin-inline: 0;\n}\nli:dir(rtl) {\n  text-align: right;\n}';
  expect(findPhysicalDeclarations(css)).toEqual(['margin-left: 0;', 'float: right;']);
});
