import { cpus, totalmem } from 'node:os';
import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';
import type { Row } from './report';

/** Prints every reported row as one Markdown table. */
export default class TableReporter implements Reporter {
  readonly #rows: Row[] = [];

  onTestEnd(_: TestCase, { annotations }: TestResult): void {
    for (const { type, description } of annotations) if (type === 'row') this.#rows.push(JSON.parse(description!));
  }

  onEnd(): void {
    const lines = [
      ['Work', 'Waypost', 'Reference', 'Target', 'Result'],
      ['---', '---', '---', '---', '---'],
      ...this.#rows.map(({ work, measured, reference = '', target }) => [
        ...[work, measured, reference, target?.text ?? ''],
        target ? (target.holds ? 'Holds' : '**Missed**') : '',
      ]),
    ];
    const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 1e9)} GB, Node ${process.versions.node}`;
    console.log(`\n${machine}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`);
  }
}
