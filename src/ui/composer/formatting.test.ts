import { expect, test } from 'vitest';
import {
  continueChecklist,
  startChecklist,
  toggleBullets,
  toggleCodeBlock,
  toggleLink,
  toggleMarker,
  toggleNumbers,
  toggleQuote,
  toggleTasks,
  type Toggle,
} from './formatting';

const [bold, italic] = [toggleMarker('**'), toggleMarker('_')];

const enter: Toggle = (selected) => continueChecklist(selected) ?? selected;

/** The selection is between ‹ and ›. */
function apply(toggle: Toggle, marked: string) {
  const { text, start, end } = toggle({
    text: marked.replace(/[‹›]/g, ''),
    start: marked.indexOf('‹'),
    end: marked.indexOf('›') - 1,
  });
  return `${text.slice(0, start)}‹${text.slice(start, end)}›${text.slice(end)}`;
}

test.each<[string, string, Toggle]>([
  ['a ‹b› c', 'a **‹b›** c', bold],
  ['a ‹›', 'a **‹›**', bold],
  ['**‹b›**', '**_‹b›_**', italic],
  ['‹- a\n\n- b›', '‹- **a**\n\n- **b**›', bold],
  ['‹a\n\nb›', '‹1. a\n\n2. b›', toggleNumbers],
  ['‹a\n\nb›', '‹> a\n> \n> b›', toggleQuote],
  ['x\na‹›b', 'x\n- a‹›b', toggleBullets],
  ['‹a\nb›', '‹- [ ] a\n- [ ] b›', toggleTasks],
  ['‹›', '> ‹›', toggleQuote],
  ['‹a\nb›', '```\n‹a\nb›\n```', toggleCodeBlock],
  ['‹›', '```\n‹›\n```', toggleCodeBlock],
])('%j becomes %j, and back', (plain, formatted, toggle) => {
  expect(apply(toggle, plain)).toBe(formatted);
  expect(apply(toggle, formatted)).toBe(plain);
});

test.each<[string, string, Toggle]>([
  ['a ‹b ›c', 'a **‹b›** c', bold],
  ['‹- [ ] a›', '- [ ] **‹a›**', bold],
  ['‹- [x] a›', '‹- a›', toggleBullets],
  ['‹›', '- [ ] ‹›', startChecklist],
  ['To‹›day', 'Today\n- [ ] ‹›', startChecklist],
  ['- [x] a‹›', '- [x] a\n- [ ] ‹›', enter],
  ['[] a\n  9. [ ] b‹›c', '[] a\n  9. [ ] b\n  10. [ ] ‹›c', enter],
  ['- [ ] a\n- [ ] ‹›', '- [ ] a\n‹›', enter],
  ['‹›- [ ] a', '‹›- [ ] a', enter],
  ['```\n- [ ] a‹›', '```\n- [ ] a‹›', enter],
  ['fu‹›el', '**‹fuel›**', bold],
  ['**fuel‹›**', '**fuel**‹›', bold],
  ['**_‹b›_**', '_‹b›_', bold],
  ['‹**b**›', '‹b›', bold],
  ['‹- a\n  - b\n›c', '‹1. a\n  2. b›\nc', toggleNumbers],
  ['Run: ‹ls› now', 'Run: \n```\n‹ls›\n```\n now', toggleCodeBlock],
  ['see ‹the map›', 'see [the map](‹https://›)', toggleLink],
  ['‹https://a.example›', '[‹›](https://a.example)', toggleLink],
  ['see [the‹› map](https://a.example).', 'see ‹the map›.', toggleLink],
])('%j becomes %j', (before, after, toggle) => expect(apply(toggle, before)).toBe(after));
