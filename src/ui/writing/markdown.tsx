import { createElement, Fragment, type ReactNode } from 'react';
import { parseMarkup, type Block, type ListItem } from '@/domain/markup/blocks';
import { withoutGuards } from '@/domain/markup/guards';
import type { Inline } from '@/domain/markup/inline';
import type { Table } from '@/domain/markup/tables';
import { TaskItem } from '../checklists/checklist';

const HEADING_SIZES = ['text-[1.25em]', 'text-[1.125em]'];
const ALIGNMENTS = { start: 'text-start', center: 'text-center', end: 'text-end' };

export interface Renderers {
  text: (prose: string) => ReactNode;
  link: (address: string, label: ReactNode, isBare: boolean) => ReactNode;
}

interface Drawing extends Renderers {
  whole: Block[];
}

/** The parts of a text are never reordered, so they need no keys. */
function inOrder(nodes: ReactNode[]): ReactNode {
  return nodes.length === 1 ? nodes[0] : createElement(Fragment, null, ...nodes);
}

function renderInline(nodes: Inline[], renderers: Renderers): ReactNode {
  return inOrder(
    nodes.map((node) => {
      if (typeof node === 'string') return renderers.text(withoutGuards(node));
      if (node.type === 'code') return <code>{node.text}</code>;
      if (node.type !== 'link') return createElement(node.type, null, renderInline(node.children, renderers));
      const label = renderInline(node.children, { ...renderers, text: (text) => text });
      return renderers.link(node.address, label, node.isBare);
    }),
  );
}

function renderItem(item: ListItem, index: number, drawing: Drawing): ReactNode {
  const { marker, blocks, done } = item;
  if (done !== undefined)
    return (
      <TaskItem key={index} item={item} whole={drawing.whole} label={renderBlocks(blocks.slice(0, 1), drawing)}>
        {inOrder(blocks.slice(1).map((block) => renderBlock(block, drawing)))}
      </TaskItem>
    );
  return (
    <li
      key={index}
      value={marker.length > 1 ? parseInt(marker) : undefined}
      style={marker.endsWith(')') ? { listStyleType: `"${marker} "` } : undefined}
    >
      {renderBlocks(blocks, drawing)}
    </li>
  );
}

/** Numbers are shown as they were typed, with room for the longest. Boxes bring their own room. */
function renderList(items: ListItem[], isNumbered: boolean, drawing: Drawing): ReactNode {
  const List = isNumbered ? 'ol' : 'ul';
  const width = Math.max(...items.map(({ marker, done }) => (done === undefined ? marker.length + 0.5 : 0)));
  return (
    <List dir="auto" style={isNumbered || width === 0 ? { paddingInlineStart: `${width}ch` } : undefined}>
      {items.map((item, index) => renderItem(item, index, drawing))}
    </List>
  );
}

/** Its columns run in the direction of its first letter, and each cell's words in their own. */
function renderTable({ alignments, head, rows }: Table, renderers: Renderers): ReactNode {
  const renderRow = (cells: Inline[][], Cell: 'th' | 'td'): ReactNode =>
    inOrder(
      cells.map((cell, column) => {
        // A blank corner heads nothing.
        const Tag = cell.every((node) => node === '') ? 'td' : Cell;
        return (
          <Tag key={column} className={`px-2.5 py-1 align-top ${ALIGNMENTS[alignments[column] ?? 'start']}`}>
            <span className="inline-block w-max max-w-52 [unicode-bidi:plaintext] md:max-w-sm">
              {renderInline(cell, renderers)}
            </span>
          </Tag>
        );
      }),
    );
  return (
    // With a stop for Tab, so that the keyboard can scroll it. A styled scrollbar stays in sight on a phone, and shows that there is more.
    <div
      dir="auto"
      tabIndex={0}
      className="my-1.5 w-fit max-w-full overflow-x-auto rounded-lg border -outline-offset-2 [scrollbar-color:auto] [scrollbar-width:auto] [&::-webkit-scrollbar]:h-1.5 [&::-webkit-scrollbar-thumb]:rounded-full [&::-webkit-scrollbar-thumb]:bg-line-strong"
    >
      <table className="text-[0.93em] tabular-nums">
        {head && (
          <thead className="bg-ink/5 not-last:border-b [&_th]:font-semibold">
            <tr>{renderRow(head, 'th')}</tr>
          </thead>
        )}
        <tbody className="divide-y">
          {rows.map((cells, index) => (
            <tr key={index}>{renderRow(cells, 'td')}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function renderBlock(block: Block, drawing: Drawing): ReactNode {
  switch (block.type) {
    case 'paragraph':
      return <p>{renderInline(block.children, drawing)}</p>;
    case 'heading':
      // One rank for all, since a message's levels say nothing of the page's outline.
      return (
        <h2
          className={`leading-snug font-bold [unicode-bidi:plaintext] not-first:mt-2.5 ${HEADING_SIZES[block.level - 1] ?? ''}`}
        >
          {renderInline(block.children, drawing)}
        </h2>
      );
    case 'table':
      return renderTable(block, drawing);
    case 'codeBlock':
      return <pre dir="ltr">{block.text}</pre>;
    case 'quote':
      return <blockquote dir="auto">{renderBlocks(block.blocks, drawing)}</blockquote>;
    case 'list':
      return renderList(block.items, block.isNumbered, drawing);
  }
}

function renderBlocks(blocks: Block[], drawing: Drawing): ReactNode {
  const [first] = blocks;
  // A lone paragraph needs no element, and "(edited)" can follow it on its line.
  if (blocks.length === 1 && first?.type === 'paragraph') return renderInline(first.children, drawing);
  return inOrder(blocks.map((block) => renderBlock(block, drawing)));
}

/** Makes elements from the parsed text. No HTML string exists at any point. */
export function renderMarkdown(text: string, renderers: Renderers): ReactNode {
  const whole = parseMarkup(text);
  return renderBlocks(whole, { ...renderers, whole });
}
