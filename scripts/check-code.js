// The type checker and ESLint, on one TypeScript program. Run apart, each would spend most of its time on the same types.
import { ESLint } from 'eslint';
import ts from 'typescript';
import { root } from './lib/run.js';

/** @returns {ts.Program} the one that `tsc` would check */
function createProgram() {
  const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, root, { incremental: false });
  const host = ts.createCompilerHost(options, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  return ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
}

const program = createProgram();
const typeErrors = ts.getPreEmitDiagnostics(program);
process.stdout.write(ts.formatDiagnostics(typeErrors, ts.createCompilerHost({})));

const eslint = new ESLint({
  cwd: root,
  overrideConfig: {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    languageOptions: { parserOptions: { projectService: false, programs: [program] } },
  },
});
const findings = (await eslint.lintFiles('.')).filter(({ messages }) => messages.length > 0);
process.stdout.write(await (await eslint.loadFormatter()).format(findings));

process.exitCode = Number(typeErrors.length + findings.length > 0);
