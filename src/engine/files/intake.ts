import { phrase } from '@/domain/language/phrase';
import { cleanFileName, cleanMediaType, fileIdsOf, type Attachment } from '@/domain/messages/files';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { Observable } from '../base/observable';
import { deletePieces, PIECE_BYTES, putPiece } from '../store/pieces';
import type { Upload } from '../store/schema';
import { StorageError } from '../store/storage-error';
import type { Store } from '../store/store';
import { channelOfComposer, uploadsInComposer, type ComposerKey } from './composer-key';
import { PieceReader } from './piece-reader';
import { readBytes } from './read-bytes';
import { notBegun } from './upload';

// Copying a file must leave room for the messages that come after it.
const SPARE_BYTES = 8 * PIECE_BYTES;

// A slow disk can take longer to flush a large file than one transaction is given.
const MAX_SAVE_ATTEMPTS = 10;

/** SHA-256, in pieces. */
export interface Hasher {
  /** Takes the buffer away, and gives it back when it is done with it. */
  update: (bytes: ArrayBuffer) => Promise<ArrayBuffer>;
  digest: () => Promise<string>;
}

export interface FilePorts {
  createHasher: () => Hasher;
  /** What is left of the storage quota. */
  freeBytes: () => Promise<number>;
}

export interface Picture {
  width: number;
  height: number;
  thumbnail: Blob | null;
  /** A ThumbHash, in base64. */
  placeholder?: string;
}

export interface FileExtras extends Pick<Upload, 'voice' | 'photo'> {
  /** The file in the composer whose place it takes. If that has gone meanwhile, nothing is attached. */
  replaces?: string;
}

const UUID_LENGTH = 36;

/** Files are in the order of their ids, so this one sorts where the other did. */
function idInPlaceOf(replacedId: string, newId: string): string {
  return `${replacedId.slice(0, UUID_LENGTH)}-${newId.slice(-8)}`;
}

/** Takes files in: copies their bytes to the database piece by piece, and hashes them on the way. */
export class Intake {
  /** Originals, which only this tab can read. They are preferred to the copy, because that takes no memory. */
  readonly sources = new Observable<ReadonlyMap<string, Blob>>(new Map());

  constructor(
    private readonly store: Store,
    private readonly ports: FilePorts,
  ) {}

  /** Puts a file in a composer. Resolves at once, with its id; the copying goes on. */
  async attach(
    composerKey: ComposerKey,
    file: File,
    picture: Picture | null,
    { replaces, ...extras }: FileExtras = {},
  ): Promise<string> {
    const { newId, now } = this.store.environment;
    const isCopied = file.size + SPARE_BYTES < (await this.ports.freeBytes());
    const record = (blob: Blob, name: string, image: Attachment['image']): Upload => {
      const described = { id: newId(), name: cleanFileName(name), type: cleanMediaType(blob.type), size: blob.size };
      const progress = { sha256: null, readBytes: 0, offsets: notBegun(described), attempts: 0, mismatches: 0 };
      const isThumbnail = blob !== file;
      return {
        ...described,
        ...progress,
        image,
        channelId: channelOfComposer(composerKey),
        composerKey,
        messageId: null,
        state: 'active',
        isThumbnail,
        isCopied: isCopied || isThumbnail,
        sourceSeenAt: now(),
      };
    };
    // Its bytes are stored with its picture's record, because nobody could choose a thumbnail again.
    const thumbnail = picture?.thumbnail && {
      upload: record(picture.thumbnail, 'thumbnail', null),
      source: picture.thumbnail,
      bytes: await picture.thumbnail.arrayBuffer(),
    };
    const thumbnailId = thumbnail?.upload.id ?? null;
    const image = picture && {
      width: picture.width,
      height: picture.height,
      thumbnailId,
      placeholder: picture.placeholder,
    };
    const upload = { ...record(file, file.name, image), ...extras };
    if (replaces) upload.id = idInPlaceOf(replaces, upload.id);

    const isAttached = await this.store.writeDurably(async (transaction) => {
      const inComposer = uploadsInComposer(await transaction.values('uploads'), composerKey);
      const replaced = inComposer.find(({ id }) => id === replaces);
      if (replaces && !replaced) return false;
      for (const id of fileIdsOf(replaced ? [replaced] : [])) {
        transaction.delete('uploads', id);
        deletePieces(transaction, id);
      }
      if (!replaced && inComposer.length >= limits.filesPerMessage) {
        throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManyFiles', { most: limits.filesPerMessage }));
      }
      if (thumbnail) {
        const { id, size } = thumbnail.upload;
        transaction.put('uploads', id, thumbnail.upload);
        for (let start = 0; start < size; start += PIECE_BYTES)
          putPiece(transaction, id, start, thumbnail.bytes.slice(start, start + PIECE_BYTES));
      }
      transaction.put('uploads', upload.id, upload);
      const sources = new Map(this.sources.get()).set(upload.id, file);
      this.sources.set(thumbnail ? sources.set(thumbnail.upload.id, thumbnail.source) : sources);
      return true;
    });
    if (isAttached && thumbnail) this.#read(thumbnail.upload, thumbnail.source);
    if (isAttached) this.#read(upload, file);
    return upload.id;
  }

  /** Goes on with an upload whose tab closed too early. The hash keeps two different files from being spliced. */
  resupply(upload: Upload, file: File): void {
    if (file.size !== upload.size) throw new CodedError('BAD_USER_INPUT', 'file.differs');
    this.sources.set(new Map(this.sources.get()).set(upload.id, file));
    this.#read(upload, file);
    if (upload.image?.thumbnailId) this.store.inBackground(this.#finishThumbnail(upload.image.thumbnailId));
  }

  forget(id: string): void {
    const sources = new Map(this.sources.get());
    if (sources.delete(id)) this.sources.set(sources);
  }

  /** Hashes a thumbnail whose tab closed first. That happens only if its picture was left unhashed too. */
  async #finishThumbnail(id: string): Promise<void> {
    const thumbnail = await this.store.read((transaction) => transaction.get('uploads', id));
    if (!thumbnail || thumbnail.sha256) return;
    this.#read(thumbnail, new Blob([await readBytes(this.store, thumbnail, { start: 0, end: thumbnail.size })]));
  }

  #read(upload: Upload, source: Blob): void {
    this.store.inBackground(
      this.#copyAndHash(upload, source).catch((error: unknown) => {
        // Without its original, the upload asks for the file again.
        this.forget(upload.id);
        if (!(error instanceof DOMException)) throw error;
      }),
    );
  }

  async #copyAndHash({ id, size, isCopied: mayCopy }: Upload, source: Blob): Promise<void> {
    const hasher = this.ports.createHasher();
    let isCopied = mayCopy;

    const trySave = (changes: Partial<Upload>, piece?: { start: number; bytes: ArrayBuffer }): Promise<boolean> =>
      this.store[changes.sha256 ? 'writeDurably' : 'write'](async (transaction) => {
        const upload = await transaction.get('uploads', id);
        if (!upload) return false;
        if (piece && isCopied) putPiece(transaction, id, piece.start, piece.bytes);
        if (upload.isCopied && !isCopied) deletePieces(transaction, id);
        transaction.put('uploads', id, {
          ...upload,
          ...changes,
          isCopied,
          sourceSeenAt: transaction.environment.now(),
        });
        return true;
      });

    const save: typeof trySave = async (...input) => {
      for (let attempt = 1; ; attempt++) {
        try {
          return await trySave(...input);
        } catch (error) {
          if (!(error instanceof StorageError) || attempt === MAX_SAVE_ATTEMPTS) throw error;
          if (error.problem === 'full') isCopied = false;
        }
      }
    };

    let isWanted = true;
    const reader = new PieceReader(source);
    let hashing: Promise<ArrayBuffer> | undefined;
    let spare: ArrayBuffer | undefined;
    for (let start = 0; start < size && isWanted; start += PIECE_BYTES) {
      const end = Math.min(size, start + PIECE_BYTES);
      const bytes = await reader.next(spare);
      [isWanted, spare] = await Promise.all([save({ readBytes: end }, { start, bytes }), hashing]);
      hashing = hasher.update(bytes);
      // The next turn, or the line after the loop, reports a failure.
      hashing.catch(() => undefined);
    }
    reader.close();
    await hashing;
    const sha256 = await hasher.digest();
    if (!isWanted || !(await save({ sha256 }))) this.forget(id);
  }
}
