import { replaceText } from '../kit/replace-text';
import { isAddress } from './formatting';

// A merged cell can claim any width.
const WIDEST_CELL = 30;

function withoutSpace(text: string | null): string {
  return (text ?? '').replace(/\s/g, '');
}

/** The cells of what was copied, if that is one table and nothing else. A parsed document runs and loads nothing. */
function cellsOf(html: string): string[][] {
  if (!/<table/i.test(html)) return [];
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const unseen of body.querySelectorAll('style, script')) unseen.remove();
  for (const lineEnd of body.querySelectorAll('br, p, div')) lineEnd.after(' ');
  const [table, another] = body.querySelectorAll('table');
  if (!table || another || table.caption || withoutSpace(table.textContent) !== withoutSpace(body.textContent))
    return [];
  // Under a cell that spans rows, the columns would slip.
  if (table.querySelector('[rowspan]:not([rowspan="1"])')) return [];
  return Array.from(table.rows, ({ cells }) =>
    [...cells].flatMap(({ textContent, colSpan }) => [
      textContent.replace(/\s+/g, ' ').trim().replaceAll('|', '\\|'),
      ...Array<string>(Math.min(colSpan, WIDEST_CELL) - 1).fill(''),
    ]),
  );
}

function tableOf(html: string): string | undefined {
  const [head = [], ...rows] = cellsOf(html).filter((cells) => cells.some(Boolean));
  if (head.length < 2 || rows.length === 0) return undefined;
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Cells from a spreadsheet become a table, and an address pasted over words links them. Returns whether it pasted. */
export function pasteAsMarkup(field: HTMLTextAreaElement, clipboard: DataTransfer): boolean {
  const { value, selectionStart: start, selectionEnd: end } = field;
  const [before, selected] = [value.slice(0, start), value.slice(start, end)];
  const isInCode = (before.match(/`+/g)?.length ?? 0) % 2 === 1;
  if (isInCode) return false;

  const pasted = clipboard.getData('text/plain').trim();
  const isLabel = /^[^\s[\]][^\n[\]]*$/.test(selected) && !/:\/\/|@/.test(selected) && !/\S$/.test(before);
  const table = tableOf(clipboard.getData('text/html'));
  if (table) replaceText(field, start, `${/[^\n]$/.test(before) ? '\n' : ''}${table}\n`);
  else if (isLabel && isAddress(pasted))
    replaceText(
      field,
      start,
      selected.replace(selected.trimEnd(), (label) => `[${label}](${pasted})`),
    );
  else return false;
  return true;
}
