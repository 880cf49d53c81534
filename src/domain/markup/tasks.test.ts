import { expect, test } from 'vitest';
import { idSchema } from '../validation/fields';
import { limits } from '../validation/limits';
import { tasksOf } from './tasks';
import { plainTextOf, proseOf } from './words';

const read = (text: string) => tasksOf(text).map((task) => `${task.done ? '+' : '-'}${task.text}`);
const keys = (text: string) => tasksOf(text).map(({ key }) => key);

test.each<[string, string[]]>([
  ['- [ ] a\n- [x] b\n* [X] c\n- [] d', ['-a', '+b', '+c', '-d']],
  ['Today:\n[] a\n[x] b\n-[ ] c\n- [ ]d\n• [ ✓] e', ['-a', '+b', '-c', '-d', '+e']],
  ['1. [ ] a\n   - [x] b\n2) [ ] c', ['-a', '+b', '-c']],
  [' - [ ] a\n - [ ] b', ['-a', '-b']],
  ['- Pump\n  - [ ] **oil**\n    to the mark', ['-oil to the mark']],
  ['- [ ] > 5 bar\nThanks', ['-> 5 bar']],
  ['- [ ]\n- [ ] \n- [x](https://a.example)\n[]int\n- [y] a\nsee [ ] this\n```\n- [ ] code\n```', []],
])('the tasks of %j', (text, tasks) => expect(read(text)).toEqual(tasks));

test('an edit keeps the keys of the items that it leaves alone', () => {
  const [fuel, oil, water] = keys('- [ ] Fuel\n- [ ] Oil\n- [ ] Water');
  const edited = keys('Before dawn:\n1. [x] Water\n   - [ ] Filter\n2. [ ] Oil, 2 l\n3. [ ]  **Fuel**\nThanks');
  expect([edited[0], edited[3]]).toEqual([water, fuel]);
  expect(edited).not.toContain(oil);
});

test('keys are ids, tell equal items apart, and never change', () => {
  expect(keys('- [ ] a')).toEqual([`${0xaf63dc4c8601ec8cn.toString(36)}-1`]);
  const many = keys('- [ ] وقود\n'.repeat(limits.tasksPerMessage + 1));
  expect(new Set(many).size).toBe(limits.tasksPerMessage);
  expect(many.every((key) => idSchema.safeParse(key).success)).toBe(true);
});

test('a task is summarised without its box, and can mention someone', () => {
  expect(plainTextOf('- [ ] Fuel\n- [x] Oil\n\n1. [ ] Go')).toBe('• Fuel\n• Oil\n1. Go');
  expect(proseOf('- [ ] @Mate')).toEqual(['@Mate']);
});
