import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';

export const SERVER = 'dist/server/cli/main.js';

/** The production build, started as an operator would. */
export class ServerProcess {
  port = 0;
  output = '';
  errors = '';
  command = [process.execPath, '--import=./test/support/cheap-scrypt.js', SERVER];
  cwd?: string;
  #child?: ChildProcess;

  constructor(
    readonly dataDir: string,
    private env: Record<string, string> = {},
    private args: string[] = [],
  ) {}

  url = () => `http://127.0.0.1:${this.port}`;

  get pid() {
    return this.#child!.pid!;
  }

  get ownerInvite() {
    return /\/join\/(\S+)/.exec(this.output)![1]!;
  }

  async start() {
    const env = { PATH: process.env.PATH, PORT: '0', DATA_DIR: this.dataDir, ...this.env };
    const [program, ...args] = [...this.command, ...this.args];
    const child = (this.#child = spawn(program!, args, { env, cwd: this.cwd }));
    child.stderr.on('data', (chunk) => (this.errors += chunk));
    this.output = '';
    await new Promise<void>((resolve, reject) => {
      child.stdout.on('data', (chunk) => (this.output += chunk).includes('is running at') && resolve());
      child.once('exit', () => reject(new Error(`The server ended at start: ${this.errors}`)));
    });
    this.port = Number(/is running at \S+:(\d+)/.exec(this.output)![1]);
    return this;
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (!this.#child?.kill(signal)) return null;
    const [code] = await once(this.#child, 'close');
    return code;
  }
}
