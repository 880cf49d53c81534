import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runAside, toolEnvironment, tryRun } from './run.js';
import { whenStale } from './stale.js';

const BUILD = 'node_modules/better-sqlite3/build';

/**
 * @param {(string | undefined)[]} commands
 * @returns {boolean} whether any of them runs
 */
function hasAny(commands) {
  return commands.some((command) => command && tryRun(command, ['--version'], { stdio: 'ignore' }));
}

/** @returns {string[]} what node-gyp would look for in vain. On Windows it finds its tools in other ways. */
function missingBuildTools() {
  const { env } = process;
  const tools = {
    'Python 3': [env.npm_config_python, env.PYTHON, 'python3', 'python'],
    make: [env.MAKE, 'make', 'gmake'],
    'a C++ compiler': [env.CXX?.split(' ')[0], 'g++', 'c++'],
  };
  return Object.entries(tools).flatMap(([name, commands]) => (hasAny(commands) ? [] : name));
}

/** @returns {string} */
function explainFailure() {
  const problem = `better-sqlite3 could not download a binary for Node ${process.versions.node}, and could not be compiled.`;
  const alternative = 'or use Node 22, for which it has a binary.';
  if (process.platform === 'win32')
    return `${problem}\nInstall Python 3 and Visual Studio's "Desktop development with C++", ${alternative}`;
  const missing = missingBuildTools();
  if (missing.length === 0) return `${problem}\nThe reason is above. Compiling also downloads Node's headers.`;
  const command = process.platform === 'darwin' ? 'xcode-select --install' : 'on Debian: apt install python3 make g++';
  return `${problem}\nThis machine lacks ${new Intl.ListFormat('en-GB').format(missing)}. Install what is missing (${command}), ${alternative}`;
}

/**
 * Downloads the binary of better-sqlite3, or compiles one. Optimising takes far longer than it would save the tests,
 * so they go without, and the next command that wants it compiles again.
 * @param {{ forTests?: boolean }} [options]
 * @returns {Promise<void>}
 */
export function installSqlite({ forTests = false } = {}) {
  const marker = join(root, BUILD, 'unoptimised');
  if (!forTests && existsSync(marker)) {
    console.log('Compiling SQLite again, since the tests did not optimise it. This can take a few minutes.');
    rmSync(join(root, BUILD), { recursive: true });
  }

  const outputs = [`${BUILD}/Release/better_sqlite3.node`];
  return whenStale({ name: 'sqlite', inputs: ['package-lock.json'], outputs }, async () => {
    await runAside('npm', ['rebuild', 'better-sqlite3', '--loglevel=error'], {
      shell: process.platform === 'win32',
      env: { ...toolEnvironment, ...(forTests && { CFLAGS: '-O0', CXXFLAGS: '-O0' }) },
      explainFailure,
    });
    // Those flags reach only a build by make, not a download or Visual Studio.
    if (forTests && existsSync(join(root, BUILD, 'Makefile'))) writeFileSync(marker, '');
  });
}
