// Well under either database's limit on parameters, and few enough shapes of statement for SQLite to keep prepared.
const ROWS_PER_STATEMENT = 100;

export function inChunks<Row>(rows: Row[]): Row[][] {
  return Array.from({ length: Math.ceil(rows.length / ROWS_PER_STATEMENT) }, (_, index) =>
    rows.slice(index * ROWS_PER_STATEMENT, (index + 1) * ROWS_PER_STATEMENT),
  );
}
