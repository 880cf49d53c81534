import { localKeys } from '@/browser/storage/local-storage';

/** Inlined in the shell's head. It replays what `applyAppearance` last stored, before anything is painted. */
export const firstPaintScript = `{
let look = {};
try { look = JSON.parse(localStorage.getItem(${JSON.stringify(localKeys.appearance)})) ?? {}; } catch {}
const root = document.documentElement;
Object.assign(root.dataset, look.flags);
if (look.style) root.style.cssText = look.style;
if (!["light", "dark"].includes(look.flags?.scheme)) root.dataset.scheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
}`;
