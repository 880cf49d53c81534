import type { Person } from './installation';

export const LARGEST = 10_000;
export const SIZES = [200, 2_000, LARGEST];

const PEOPLE_PER_CHANNEL = 20;
const PEOPLE_PER_MESSAGE_A_SECOND = 50;
const PEOPLE_ON_SCREEN = 15;

export function companyOf(people: number) {
  return { people, channels: people / PEOPLE_PER_CHANNEL };
}

/** Messages a second. Each person writes as often at any size, so the work for each can be compared. */
export function rateFor(people: number): number {
  return people / PEOPLE_PER_MESSAGE_A_SECOND;
}

/** Steps by a large prime, so that everyone takes a turn. */
export function takerOfTurn(turn: number, people: number): number {
  return (turn * 7_919) % people;
}

/** Those whose presence that person's app asks for: some of their channel. */
export function shownTo(index: number, people: Person[]): string[] {
  const { channels } = companyOf(people.length);
  return Array.from({ length: PEOPLE_ON_SCREEN }, (_, at) => people[(index + (at + 1) * channels) % people.length]!.id);
}
