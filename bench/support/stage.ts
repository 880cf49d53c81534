import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, chromium, type LaunchOptions } from '@playwright/test';
import { Link } from './link';
import { installProbes } from './probes';
import { traceOf } from './trace';

/** Holds the folders, links and browsers of a benchmark, and clears them away. */
export class Stage {
  readonly #root = mkdtempSync(join(tmpdir(), 'waypost-'));
  readonly #endings: (() => unknown)[] = [];
  #links = 0;

  constructor(private readonly launchOptions: LaunchOptions) {}

  atEnd(ending: () => unknown) {
    this.#endings.unshift(ending);
  }

  folder(copyOf?: string) {
    const folder = mkdtempSync(join(this.#root, 'folder-'));
    if (copyOf) cpSync(copyOf, folder, { recursive: true });
    return folder;
  }

  async link(port: number) {
    const link = await new Link(port).start();
    if (process.env.TRACE) link.watchConnection = traceOf(`link ${++this.#links}`);
    this.atEnd(() => link.stop());
    return link;
  }

  /** With a profile on disk: without one, Chromium keeps IndexedDB in memory. */
  async browser(profile = this.folder()) {
    const context = await chromium.launchPersistentContext(profile, this.launchOptions);
    this.atEnd(() => context.close());
    await context.addInitScript(installProbes);
    return context;
  }

  /** Runs `use` on a stage of its own, which is cleared away as soon as that is done. */
  scene(use: (stage: Stage) => Promise<void>) {
    return new Stage(this.launchOptions).serve(use);
  }

  async serve(use: (stage: Stage) => Promise<void>) {
    try {
      await use(this);
    } finally {
      for (const end of this.#endings) await end();
      rmSync(this.#root, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}

export const test = base.extend<{ stage: Stage }>({
  stage: ({ launchOptions }, use) => new Stage(launchOptions).serve(use),
});
