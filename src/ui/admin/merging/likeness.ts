import { fold } from '@/domain/messages/search';

interface Known {
  name: string;
  phone?: string;
  unclaimed?: boolean;
}

/** Without what comes before a national number, which people write in several ways. */
function numberOf(text = ''): string | undefined {
  return /\d{8}$/.exec(text.replace(/\D/g, ''))?.[0];
}

function partsOf(name: string): string[] {
  return fold(name)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** 0 unless the two could be one person. An import may know only a first name, `ana.ruiz`, `Ana R.` or a number. */
function likeness(unclaimed: Known, person: Known): number {
  const number = numberOf(unclaimed.phone) ?? numberOf(unclaimed.name);
  if (number && number === (numberOf(person.phone) ?? numberOf(person.name))) return Number.MAX_SAFE_INTEGER;
  const [one, other] = [partsOf(unclaimed.name), partsOf(person.name)];
  const [fewer, more] = one.length < other.length ? [one, other] : [other, one];
  if (one.length > 0 && one.join('') === other.join('')) return 2 * more.length + 1;
  const whole = fewer.filter((part) => more.includes(part)).length;
  const isAbridged = fewer.every((part) => more.some((each) => each.startsWith(part) || part.startsWith(each)));
  return isAbridged && whole > 0 ? fewer.length + whole : 0;
}

/** Those who could be this person, the likeliest first. Among equals, someone who has joined comes first. */
export function likelyOnes<Person extends Known>(unclaimed: Known, people: Person[]): Person[] {
  return people
    .map((person) => ({ person, score: likeness(unclaimed, person), waits: Number(person.unclaimed ?? false) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score || one.waits - other.waits)
    .map(({ person }) => person);
}
