import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { PHYSICAL_CLASS } from './scripts/lib/physical-directions.js';

const outsideWorld = [
  'window',
  'document',
  'navigator',
  'localStorage',
  'indexedDB',
  'fetch',
  'crypto',
  'setTimeout',
  'setInterval',
];

// The attributes that only tests and outside scripts may read. In JSX their names are not strings, so they can be set.
const testAttribute = '/data-(testid|message-id|message-text)/';
const readsOfTestAttributes = [
  `Literal[value=${testAttribute}]:not(ObjectExpression > Property > .key)`,
  `TemplateElement[value.raw=${testAttribute}]`,
  'MemberExpression:matches([object.name=dataset], [object.property.name=dataset]) > .property[name=/^(testid|messageId|messageText)$/]',
  'BinaryExpression > :matches(Identifier[name=testId], MemberExpression[property.name=testId])',
];

// Words that a person would see or hear: in JSX, in an attribute that holds words, or in a string shaped like a sentence.
const isName = '/^\\s*(Waypost|GIF)\\s*$/';
const hasWords = `[value=/\\p{L}{2}/u][value!=${isName}]`;
const wordsAttribute =
  'JSXAttribute[name.name=/^(aria-(label|description|valuetext)|title|alt|placeholder|label|\\w+Label|description|hint|note|lead)$/]';
const shown = `:matches(JSXElement, JSXFragment, ${wordsAttribute}) > JSXExpressionContainer`;
const inShown = (node) => [
  `${shown} > ${node}`,
  `${shown} > :matches(ConditionalExpression, LogicalExpression) > ${node}`,
];
const sentenceShape = '/^[A-Z][a-z’]*([ ,]|[a-z][.?!…]$)/';
const forDevelopers = 'NewExpression[callee.name=/^(|Range|Type)Error$|^DOMException$/] *';
const literalSentences = [
  `JSXText${hasWords}`,
  `${wordsAttribute} > Literal${hasWords}`,
  ...inShown(`Literal[raw=/^['"]/]${hasWords}`),
  ...inShown('TemplateLiteral > TemplateElement[value.raw=/\\p{L}{2}/u]'),
  `:matches(Literal[value=${sentenceShape}], TemplateElement[value.raw=${sentenceShape}]):not(${forDevelopers})`,
];
// A single word is a sentence too, unless it is the name of a key or of something in the browser.
const literalWord = `Literal[value=/^[A-Z][a-z]+$/][value!=${isName}]:not(BinaryExpression > *, CallExpression[callee.property.name=includes] > *)`;

const restricted = (selectors, message) => selectors.map((selector) => ({ selector, message }));
const noTestAttributes = restricted(
  readsOfTestAttributes,
  'No behaviour may depend on a test id. Use a ref or a context.',
);
const USE_THE_CATALOGUE = 'Words for a person come from the catalogues. Use t() or a key.';
const noLiteralSentences = restricted(literalSentences, USE_THE_CATALOGUE);
const noPhysicalClasses = restricted(
  [`Literal[value=${PHYSICAL_CLASS}]`, `TemplateElement[value.raw=${PHYSICAL_CLASS}]`],
  'Left and right swap in Arabic. Use a class with start or end, such as ms-2 or text-start.',
);

export default defineConfig(
  { ignores: ['**/.next', '**/out', 'dist', 'data', 'test-results', 'next-env.d.ts', '**/*.generated.*'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['bench/peers/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'no-restricted-syntax': ['error', ...noTestAttributes],
    },
  },
  {
    files: ['src/{engine,browser,worker}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-syntax': ['error', ...noTestAttributes, ...noLiteralSentences] },
  },
  {
    files: ['src/{ui,pages}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...noTestAttributes,
        ...noLiteralSentences,
        ...restricted([literalWord], USE_THE_CATALOGUE),
        ...noPhysicalClasses,
      ],
    },
  },
  {
    // These layers are handed the outside world, so that they run anywhere.
    files: ['src/{domain,engine}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', ...outsideWorld],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
    },
  },
  {
    // WebCrypto is the same everywhere, and a key or a nonce must never come from a port that a test can seed.
    files: [
      'src/{domain,engine}/parcels/device-key.ts',
      'src/domain/parcels/sealing.ts',
      'src/engine/locking/cipher.ts',
    ],
    rules: { 'no-restricted-globals': ['error', ...outsideWorld.filter((name) => name !== 'crypto')] },
  },
);
