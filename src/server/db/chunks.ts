// Well under either database's limit on parameters, and few enough shapes of statement for SQLite to keep prepared.
const ROWS_PER_STATEMENT = 100;

export function inChunks<Row>(rows: Row[], size = ROWS_PER_STATEMENT): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, index) =>
    rows.slice(index * size, (index + 1) * size),
  );
}
