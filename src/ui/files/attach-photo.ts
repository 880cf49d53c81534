import { versionsOf, type Version, type Versions } from '@/browser/photos/versions';
import type { Engine } from '@/engine/engine';
import { uploadsInComposer, type ComposerKey } from '@/engine/files/composer-key';
import type { Upload } from '@/engine/store/schema';
import { checkSize } from './check-size';

// Keyed by the file that the engine holds for an upload, so that both versions are let go together with that.
const remembered = new WeakMap<Blob, Versions>();

/** Undefined after a reload or in another tab, where only the version that was chosen is at hand. */
export function rememberedVersions(engine: Engine, { id }: Upload): Versions | undefined {
  const source = engine.files.intake.sources.get().get(id);
  return source && remembered.get(source);
}

/** Whether it is a photo that can go, or could have gone, either smaller or as the original. */
export function hasTwoVersions(engine: Engine, upload: Upload): boolean {
  const versions = rememberedVersions(engine, upload);
  if (versions) return versions.shrunk !== null;
  return upload.photo !== undefined && (upload.image !== null || !upload.photo.isOriginal);
}

function photosIn(engine: Engine, composerKey: ComposerKey): Upload[] {
  return uploadsInComposer(engine.view.get().uploads.values(), composerKey).filter((upload) =>
    hasTwoVersions(engine, upload),
  );
}

async function prepare(engine: Engine, file: File): Promise<Versions> {
  const versions = await versionsOf(file, engine.view.get().options.dataSaver);
  for (const version of [versions.original, versions.shrunk]) if (version) remembered.set(version.file, versions);
  return versions;
}

async function attach(engine: Engine, key: ComposerKey, version: Version, replaces?: string): Promise<void> {
  checkSize(engine, version.file);
  await engine.files.attach(key, version.file, version.picture, { photo: version.note, replaces });
}

/** It goes smaller, unless "Original" is chosen for the photos that are there already. */
export async function attachPhoto(engine: Engine, composerKey: ComposerKey, file: File): Promise<void> {
  const { original, shrunk } = await prepare(engine, file);
  const others = photosIn(engine, composerKey);
  const wantsOriginal = others.length > 0 && others.every(({ photo }) => photo?.isOriginal);
  await attach(engine, composerKey, wantsOriginal ? original : (shrunk ?? original));
}

/** Switches each of a composer's photos whose other version can be had. An original can always be shrunk again. */
export async function choosePhotoVersions(engine: Engine, key: ComposerKey, isOriginal: boolean): Promise<void> {
  for (const upload of photosIn(engine, key)) {
    const { id, name, type, photo } = upload;
    if (photo?.isOriginal === isOriginal) continue;
    let versions = rememberedVersions(engine, upload);
    if (!isOriginal) versions ??= await prepare(engine, new File([await engine.files.readUpload(id)], name, { type }));
    const version = isOriginal ? versions?.original : versions?.shrunk;
    if (version) await attach(engine, key, version, id);
  }
}
