import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import type { ArchiveEntry } from '../archives/archive';
import { checkTextSize } from '../archives/limits';

const LISTS = ['users', 'org_users', 'channels', 'groups', 'dms', 'mpims'] as const;
export type ListName = (typeof LISTS)[number];

const LIST = new RegExp(`^(.*/)?(${LISTS.join('|')})\\.json$`, 's');
const DAY = /^(.*\/)?([^/]+)\/\d{4}-\d\d-\d\d[^/]*\.json$/s;
const INCLUDED_FILE = /(?:^|\/)(?:__uploads\/([^/]+)\/|[^/]+\/attachments\/(F[^/-]+)-)[^/]*$/;
const JSON_IN_FOLDER = /^(?!teams\/[^/]+\/[^/]+$)[^/]+\/.+\.json$/s;
const TEAM = /^teams\/[^/]+\/$/;

/** An export's root, or one workspace of an Enterprise Grid export. */
export interface Part {
  path: string;
  lists: Partial<Record<ListName, ArchiveEntry>>;
  daysByFolder: Map<string, ArchiveEntry[]>;
}

export interface Layout {
  root: Part;
  teams: Part[];
  /** The bytes that slackdump includes, by Slack's id of the file. */
  files: Map<string, ArchiveEntry>;
  /** How many JSON files in folders are no channel's days. Any messages in them are left out. */
  otherJson: number;
}

function wrongFile(entries: readonly ArchiveEntry[]): CodedError {
  const inner = entries.find(({ name }) => /\.zip$/i.test(name));
  if (entries.some(({ name }) => /^(?:_chat|.*WhatsApp.*)\.txt$/i.test(name))) {
    return new CodedError('BAD_USER_INPUT', 'refusal.slackIsWhatsApp');
  }
  if (inner) return new CodedError('BAD_USER_INPUT', phrase('refusal.slackInnerZip', { name: inner.name }));
  return lacking('users.json');
}

function lacking(name: string): CodedError {
  return new CodedError('BAD_USER_INPUT', phrase('refusal.slackLacks', { name }));
}

/** The folder of the uppermost list, since an export may have been zipped again beside other things. */
function rootOf(entries: readonly ArchiveEntry[]): string {
  const paths = new Set<string>();
  for (const { name } of entries) {
    const list = INCLUDED_FILE.test(name) ? null : LIST.exec(name);
    if (list) paths.add((list[1] ?? '').replace(/(?<=^|\/)teams\/[^/]+\/$/, ''));
  }
  const [root, ...others] = [...paths].sort((a, b) => a.length - b.length);
  if (root === undefined) throw wrongFile(entries);
  if (others.some((path) => !path.startsWith(root))) throw new CodedError('BAD_USER_INPUT', 'refusal.slackSeveral');
  return root;
}

/** Sorts an archive's entries by what they are, from their names alone. */
export function layoutOf(entries: readonly ArchiveEntry[]): Layout {
  const rootPath = rootOf(entries);
  const root: Part = { path: '', lists: {}, daysByFolder: new Map() };
  const teams = new Map<string, Part>();
  const partAt = (path = ''): Part | undefined => {
    if (path === '') return root;
    if (TEAM.test(path) && !teams.has(path)) teams.set(path, { path, lists: {}, daysByFolder: new Map() });
    return teams.get(path);
  };
  const files = new Map<string, ArchiveEntry>();
  let otherJson = 0;

  for (const entry of entries) {
    if (!entry.name.startsWith(rootPath)) continue;
    const name = entry.name.slice(rootPath.length);
    const [, uploadId, fileId = uploadId] = INCLUDED_FILE.exec(name) ?? [];
    const [, listPath, listName] = LIST.exec(name) ?? [];
    const [, dayPath, folder] = DAY.exec(name) ?? [];
    if (fileId) files.set(fileId, entry);
    else if (listName) Object.assign(partAt(listPath)?.lists ?? {}, { [listName]: entry });
    else if (folder) {
      checkTextSize(entry);
      const folders = partAt(dayPath)?.daysByFolder;
      if (!folders) otherJson++;
      else if (folders.has(folder)) folders.get(folder)?.push(entry);
      else folders.set(folder, [entry]);
    } else if (JSON_IN_FOLDER.test(name)) otherJson++;
  }

  const has = (...names: ListName[]): boolean =>
    [root, ...teams.values()].some(({ lists }) => names.some((name) => lists[name]));
  if (!has('users', 'org_users')) throw lacking('users.json');
  if (!has('channels', 'groups', 'dms', 'mpims')) throw lacking('channels.json');
  return { root, teams: [...teams.values()], files, otherJson };
}
