import { parseMarkup, type Block } from './blocks';
import type { Inline } from './inline';
import type { Table } from './tables';

type Leaf = string | Extract<Inline, { type: 'code' | 'link' }>;

function leavesOfInline(nodes: Inline[]): Leaf[] {
  return nodes.flatMap((node) =>
    typeof node === 'string' || node.type === 'code' || node.type === 'link' ? node : leavesOfInline(node.children),
  );
}

function rowsOf({ head, rows }: Table): Inline[][][] {
  return head ? [head, ...rows] : rows;
}

function leavesOf(blocks: Block[]): Leaf[] {
  return blocks.flatMap((block) => {
    if (block.type === 'codeBlock') return [];
    if ('children' in block) return leavesOfInline(block.children);
    if (block.type === 'table') return rowsOf(block).flat().flatMap(leavesOfInline);
    return leavesOf(block.type === 'quote' ? block.blocks : block.items.flatMap((item) => item.blocks));
  });
}

/** The pieces of a message that are neither code nor a link, which is where a mention can be. */
export function proseOf(text: string): string[] {
  return leavesOf(parseMarkup(text)).filter((leaf) => typeof leaf === 'string');
}

/** The addresses that are drawn as links. */
export function addressesIn(text: string): string[] {
  return leavesOf(parseMarkup(text)).flatMap((leaf) =>
    typeof leaf === 'object' && leaf.type === 'link' ? leaf.address : [],
  );
}

function textOfInline(node: Inline): string {
  if (typeof node === 'string') return node;
  return node.type === 'code' ? node.text : node.children.map(textOfInline).join('');
}

function textOfRow(cells: Inline[][]): string {
  return cells.flatMap((cell) => cell.map(textOfInline).join('') || []).join(' · ');
}

export function textOfBlocks(blocks: Block[]): string {
  const lines = blocks.flatMap((block) => {
    if (block.type === 'codeBlock') return block.text;
    if ('children' in block) return block.children.map(textOfInline).join('');
    if (block.type === 'table') return rowsOf(block).map(textOfRow);
    if (block.type === 'quote') return textOfBlocks(block.blocks);
    // A task gets no box, as its text does not say whether it has been ticked since.
    return block.items.map(
      ({ marker, done, blocks }) => `${done === undefined || block.isNumbered ? marker : '•'} ${textOfBlocks(blocks)}`,
    );
  });
  return lines.join('\n');
}

/** The words of a message as they are drawn, without its markup. */
export function plainTextOf(text: string): string {
  return textOfBlocks(parseMarkup(text));
}
