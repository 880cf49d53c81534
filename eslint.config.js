import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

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
      'no-restricted-syntax': [
        'error',
        ...readsOfTestAttributes.map((selector) => ({
          selector,
          message: 'No behaviour may depend on a test id. Use a ref or a context.',
        })),
      ],
    },
  },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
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
);
