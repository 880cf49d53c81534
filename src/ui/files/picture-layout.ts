import type { CSSProperties } from 'react';

const BOX = { width: 360, height: 280, least: 64 };
// Rows of one to four pictures all divide it.
const COLUMNS = 12;

/** The box of a picture that stands alone, in its own shape. */
export function boxOf(image: { width: number; height: number }): { width: number; height: number } {
  const scale = Math.min(1, BOX.width / image.width, BOX.height / image.height);
  const side = (length: number): number => Math.max(BOX.least, Math.round(length * scale));
  return { width: side(image.width), height: side(image.height) };
}

/** The cells of a grid, by their number alone. Every row is full, and the shorter rows with larger cells come first. */
export function cellsOf(count: number): CSSProperties[] {
  const rows = Math.ceil(count / (count <= 4 ? 2 : count <= 9 ? 3 : 4));
  return Array.from({ length: rows }, (_, row) => Math.floor((count + row) / rows)).flatMap((length) =>
    Array.from({ length }, () => ({ gridColumn: `span ${COLUMNS / length}`, aspectRatio: length === 1 ? 2 : 1 })),
  );
}

/** The width at which a picture fits the container around it, without being enlarged. */
export function fittedWidth({ width, height }: { width: number; height: number }): string {
  return `min(${width}px, 100cqw, 100cqh * ${width / height})`;
}
