// A spreadsheet that expects another separator begins a cell after any of these, inside quotes too.
const FORMULA_START = /(?<=^|[,;\t\r\n])(?=[\s\p{Cc}\p{Cf}"]*[=+\-@＝＋－＠﹦﹢﹣﹫−])/gu;

function cellOf(text: string): string {
  return `"${text.replace(FORMULA_START, "'").replaceAll('"', '""')}"`;
}

/** As Excel reads it: with a byte order mark and CRLF. An apostrophe keeps each cell from becoming a formula. */
export function csvOf(rows: string[][], separator: ',' | ';'): string {
  return `\uFEFF${rows.map((cells) => `${cells.map(cellOf).join(separator)}\r\n`).join('')}`;
}
