// Sample data. Every surname means "example", and every phone number is from a range that is kept for fiction.

const OFFICE = { site: 'Harbor office', timeZone: 'Europe/Lisbon' };
const SHIP = { site: 'MV Petrel', timeZone: 'Atlantic/Azores' };
const NORTH = { site: 'North clinic', timeZone: 'Atlantic/Cape_Verde' };
const SOUTH = { site: 'South clinic', timeZone: 'Africa/Dakar' };

interface SamplePerson {
  name: string;
  job: string;
  site: string;
  timeZone: string;
  phone: string;
  /** How many minutes ago they last looked. What came later is unread. */
  away: number;
}

export const people = {
  nora: { name: 'Nora Sample', job: 'Operations lead', ...OFFICE, phone: '+44 7700 900101', away: 120 },
  jonas: { name: 'Jonas Muster', job: 'Captain', ...SHIP, phone: '+44 7700 900102', away: 30 },
  kari: { name: 'Kari Eksempel', job: 'Chief engineer', ...SHIP, phone: '+44 7700 900103', away: 20 },
  rui: { name: 'Rui Exemplo', job: 'Bosun', ...SHIP, phone: '+44 7700 900104', away: 15 },
  budi: { name: 'Budi Contoh', job: 'Cook', ...SHIP, phone: '+44 7700 900105', away: 55 },
  amani: { name: 'Amani Mfano', job: 'Doctor', ...NORTH, phone: '+44 7700 900106', away: 10 },
  nurse: { name: 'María Ejemplo', job: 'Nurse', ...NORTH, phone: '+44 7700 900107', away: 25 },
  storekeeper: { name: 'María Ejemplo', job: 'Storekeeper', ...OFFICE, phone: '+44 7700 900108', away: 5 },
  luc: { name: 'Luc Exemple', job: 'Pharmacist', ...OFFICE, phone: '+44 7700 900109', away: 8 },
  layla: { name: 'ليلى مثال', job: 'Midwife', ...SOUTH, phone: '+44 7700 900110', away: 40 },
  anna: { name: 'Anna Voorbeeld', job: 'Water engineer', ...SOUTH, phone: '+44 7700 900111', away: 190 },
  giulia: { name: 'Giulia Esempio', job: 'Field coordinator', ...SOUTH, phone: '+44 7700 900112', away: 35 },
  deniz: { name: 'Deniz Örnek', job: 'Finance', ...OFFICE, phone: '+44 7700 900113', away: 3 },
  mika: { name: 'Mika Esimerkki', job: 'Radio and IT', ...OFFICE, phone: '+44 7700 900114', away: 2 },
} satisfies Record<string, SamplePerson>;

export type Who = keyof typeof people;

export const everybody = Object.keys(people) as Who[];

/** Those whom the printed links sign in. The first owns the workspace. */
export const visitors = ['nora', 'jonas'] as const;
