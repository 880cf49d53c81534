import * as z from 'zod/mini';
import { DAY, SECOND } from '@/domain/primitives/time';
import { HOLD_COOKIE, releaseSchema, WORKER_PATH, type Release } from '@/domain/protocol/release';
import { Observable } from '@/engine/base/observable';
import { localKeys, readLocal, readLocalJson, writeLocal } from '../storage/local-storage';
import {
  costOf,
  fetchNewestRelease,
  fetchReleaseFile,
  filesLacking,
  installNewestWorker,
  keepReleaseFile,
} from './release-files';
import { areChecksPaused } from './updates';

const COOKIE_SECONDS = (365 * DAY) / SECOND;

type HeldRelease =
  | { stage: 'offered' | 'dismissed' | 'interrupted'; bytes: number }
  | { stage: 'downloading'; bytes: number; done: number };

/** A release that the server has and this device has not, with what is left to download of it. */
export const heldRelease = new Observable<HeldRelease | null>(null);

const lastCheckSchema = z.object({
  at: z.number(),
  /** The release that looked. */
  by: z.string(),
  newer: z.optional(releaseSchema),
  isDismissed: z.optional(z.boolean()),
});
type LastCheck = z.infer<typeof lastCheckSchema>;

let isMetered = false;
let download: AbortController | undefined;

function runningRelease(): string {
  return document.querySelector<HTMLMetaElement>('meta[name=release]')?.content ?? '';
}

function saveCheck(check: Partial<LastCheck>): LastCheck {
  const saved = { at: Date.now(), by: runningRelease(), ...check };
  writeLocal(localKeys.newestRelease, JSON.stringify(saved));
  return saved;
}

/** Until the device was metered, or took this release, the browser did the looking. */
function lastCheck(): LastCheck {
  const check = readLocalJson(localKeys.newestRelease, lastCheckSchema);
  return check?.by === runningRelease() ? check : saveCheck({});
}

/** Browsers fetch the worker by themselves, also with no tab open, and only a cookie goes along with that. */
function setHoldCookie(isHeld: boolean): void {
  document.cookie = `${HOLD_COOKIE}; path=${WORKER_PATH}; max-age=${isHeld ? COOKIE_SECONDS : 0}; samesite=lax`;
}

function applyHold(): void {
  setHoldCookie(isMetered);
  areChecksPaused.set(isMetered);
  if (isMetered) return;
  writeLocal(localKeys.newestRelease, '');
  heldRelease.set(null);
}

async function offer(stage: 'offered' | 'interrupted' = 'offered'): Promise<void> {
  const { newer, isDismissed } = lastCheck();
  const bytes = newer && costOf([...(await filesLacking(newer)), newer.worker]);
  if (download || !isMetered) return;
  heldRelease.set(bytes ? { stage: isDismissed ? 'dismissed' : stage, bytes } : null);
}

async function askServer(signal?: AbortSignal): Promise<Release | undefined> {
  const release = await fetchNewestRelease(signal);
  return saveCheck({ newer: release.id === runningRelease() ? undefined : release }).newer;
}

/** Costs one small request. */
export async function checkForRelease(): Promise<void> {
  await askServer();
  await offer();
}

/** For just after a sync, when the link is in use anyway. */
export async function checkForReleaseIfDue(): Promise<void> {
  const check = lastCheck();
  if (Math.abs(Date.now() - check.at) < DAY) return;
  // Saved first, so that neither other tabs nor a failure make it more often.
  saveCheck({ ...check, at: Date.now() });
  await checkForRelease();
}

/** Until the next check. */
export function dismissRelease(): Promise<void> {
  saveCheck({ ...lastCheck(), isDismissed: true });
  return offer();
}

/** The worker goes last, as the browser ends an install that takes minutes, and fetches no worker while the cookie is set. */
async function fetchRelease(release: Release, signal: AbortSignal): Promise<void> {
  const files = await filesLacking(release);
  const bytes = costOf([...files, release.worker]);
  let done = 0;
  const report = (part: number): void => heldRelease.set({ stage: 'downloading', bytes, done: done + part });
  for (const file of files) {
    await keepReleaseFile(file, await fetchReleaseFile(file, signal, report));
    done += costOf([file]);
  }
  setHoldCookie(false);
  // Into the browser's own cache, where its check then finds it.
  await fetchReleaseFile(release.worker, signal, report);
  await installNewestWorker();
}

/** Whole files are kept, so that the next try begins where this one ended. */
export async function downloadRelease(): Promise<void> {
  const [held, agreed] = [heldRelease.get(), lastCheck().newer];
  if (!held || download) return;
  const { signal } = (download = new AbortController());
  heldRelease.set({ stage: 'downloading', bytes: held.bytes, done: 0 });
  let stage: 'offered' | 'interrupted' = 'offered';
  try {
    const release = await askServer(signal);
    // Consent was to one release and its size. A still newer one is offered afresh.
    if (release && (release.id === agreed?.id || !isMetered)) {
      await fetchRelease(release, signal);
      saveCheck({});
    }
  } catch {
    if (!signal.aborted) stage = 'interrupted';
  }
  download = undefined;
  applyHold();
  await offer(stage);
}

export function pauseReleaseDownload(): void {
  download?.abort();
}

/** Holds releases back while the device is metered, and fetches the one that waits when it no longer is. */
export async function followMeteredMode(metered: boolean): Promise<void> {
  if (!('serviceWorker' in navigator)) return;
  if (metered && !isMetered) pauseReleaseDownload();
  isMetered = metered;
  // The first install is never held back: without it, nothing opens offline.
  if (!(await navigator.serviceWorker.getRegistration())?.active) setHoldCookie(false);
  await navigator.serviceWorker.ready;
  if (download) return;
  if (!isMetered && heldRelease.get()) return downloadRelease();
  applyHold();
  if (isMetered) await offer();
}

/** For an app that cannot read its options, which goes by what its last start left behind. */
export async function checkForReleaseIfHeld(): Promise<void> {
  if (readLocal(localKeys.newestRelease) === null) return;
  await followMeteredMode(true);
  await checkForRelease();
}
