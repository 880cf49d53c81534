import type { Page } from '@playwright/test';

/** Finds our own words that are cut or lie over others, and anything that scrolls sideways, in the topmost layer. */
export function findLayoutFaults(page: Page) {
  return page.evaluate(() => {
    // What people wrote has no bound, so it may be shortened. These strips are meant to scroll.
    const MAY_BE_CUT =
      'bdi, .snap-x, .prose-text, .sr-only, [data-message-text], nav:has(> a[href^="#"], > a[href="/admin"]), :is(ul, [role=group]).overflow-x-auto';
    const layer = document.querySelector('[role=dialog], [role=menu]') ?? document.body;
    const faults: string[] = [];
    const ancestorsOf = (element) => (element ? [element, ...ancestorsOf(element.parentElement)] : []);
    const clipsOf = (element) => ancestorsOf(element).filter((each) => getComputedStyle(each).overflowX !== 'visible');

    for (const element of [document.documentElement, ...layer.querySelectorAll('*')]) {
      const scrolls = element === document.documentElement || /auto|scroll/.test(getComputedStyle(element).overflowX);
      if (scrolls && !element.matches(`${MAY_BE_CUT}, textarea`) && element.scrollWidth > element.clientWidth + 1)
        faults.push(`scrolls sideways: ${element.className}`);
    }

    const canvas = document.createElement('canvas').getContext('2d')!;
    for (const field of layer.querySelectorAll<HTMLSelectElement & HTMLInputElement>('select, input[placeholder]')) {
      const style = getComputedStyle(field);
      const room = field.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
      const text = field.selectedOptions?.[0]?.text ?? field.placeholder;
      canvas.font = `${style.fontSize} ${style.fontFamily}`;
      if (canvas.measureText(text).width > room + 1) faults.push(`cut in its field: ${text}`);
    }

    const lines: { text: string; node: Node; box: DOMRect }[] = [];
    const walker = document.createTreeWalker(layer, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode());) {
      const [text, parent] = [node.textContent!.trim(), node.parentElement!];
      const clips = clipsOf(parent).map((clip) => clip.getBoundingClientRect());
      if (!text || !parent.checkVisibility({ visibilityProperty: true }) || clips.some(({ width }) => width <= 1))
        continue;
      const range = new Range();
      range.selectNodeContents(node);
      const frames = [new DOMRect(0, 0, innerWidth, innerHeight), ...clips];
      const holder = parent.closest('button, [role^=menuitem]')?.getBoundingClientRect();
      for (const box of range.getClientRects()) {
        const passes = ({ left, right }) => box.left < left - 1 || box.right > right + 1;
        const spills = holder && (passes(holder) || box.bottom > holder.bottom + 3);
        if (frames.some(passes) || spills) {
          if (!parent.closest(MAY_BE_CUT)) faults.push(`cut: ${text}`);
        } else if (frames.every(({ top, bottom }) => box.top >= top && box.bottom <= bottom))
          lines.push({ text, node, box });
      }
    }
    for (const [index, { text, node, box }] of lines.entries()) {
      for (const other of lines.slice(0, index)) {
        const width = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const height = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (other.node !== node && width > 2 && height > box.height / 2)
          faults.push(`overlap: ${text} / ${other.text}`);
      }
    }
    return [...new Set(faults)];
  });
}
