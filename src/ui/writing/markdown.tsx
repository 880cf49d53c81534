import { createElement, Fragment, type ReactNode } from 'react';
import { parseMarkup, type Block, type ListItem } from '@/domain/markup/blocks';
import type { Inline } from '@/domain/markup/inline';

export interface Renderers {
  text: (prose: string) => ReactNode;
  link: (address: string, label: ReactNode, isBare: boolean) => ReactNode;
}

/** The parts of a text are never reordered, so they need no keys. */
function inOrder(nodes: ReactNode[]): ReactNode {
  return nodes.length === 1 ? nodes[0] : createElement(Fragment, null, ...nodes);
}

function renderInline(nodes: Inline[], renderers: Renderers): ReactNode {
  return inOrder(
    nodes.map((node) => {
      if (typeof node === 'string') return renderers.text(node);
      if (node.type === 'code') return <code>{node.text}</code>;
      if (node.type !== 'link') return createElement(node.type, null, renderInline(node.children, renderers));
      const label = renderInline(node.children, { ...renderers, text: (text) => text });
      return renderers.link(node.address, label, node.isBare);
    }),
  );
}

/** Its numbers are shown as they were typed, with room for the longest. */
function renderNumberedList(items: ListItem[], renderers: Renderers): ReactNode {
  const width = Math.max(...items.map(({ marker }) => marker.length));
  return (
    <ol dir="auto" style={{ paddingInlineStart: `${width + 0.5}ch` }}>
      {items.map(({ marker, blocks }, index) => (
        <li
          key={index}
          value={parseInt(marker)}
          style={marker.endsWith(')') ? { listStyleType: `"${marker} "` } : undefined}
        >
          {renderBlocks(blocks, renderers)}
        </li>
      ))}
    </ol>
  );
}

function renderBlock(block: Block, renderers: Renderers): ReactNode {
  switch (block.type) {
    case 'paragraph':
      return <p>{renderInline(block.children, renderers)}</p>;
    case 'codeBlock':
      return <pre dir="ltr">{block.text}</pre>;
    case 'quote':
      return <blockquote dir="auto">{renderBlocks(block.blocks, renderers)}</blockquote>;
    case 'list':
      if (block.isNumbered) return renderNumberedList(block.items, renderers);
      return (
        <ul dir="auto">
          {block.items.map(({ blocks }, index) => (
            <li key={index}>{renderBlocks(blocks, renderers)}</li>
          ))}
        </ul>
      );
  }
}

function renderBlocks(blocks: Block[], renderers: Renderers): ReactNode {
  const [first] = blocks;
  // A lone paragraph needs no element, and "(edited)" can follow it on its line.
  if (blocks.length === 1 && first?.type === 'paragraph') return renderInline(first.children, renderers);
  return inOrder(blocks.map((block) => renderBlock(block, renderers)));
}

/** Makes elements from the parsed text. No HTML string exists at any point. */
export function renderMarkdown(text: string, renderers: Renderers): ReactNode {
  return renderBlocks(parseMarkup(text), renderers);
}
