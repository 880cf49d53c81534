import { addressOf, type FileRef } from '@/browser/files/addresses';
import { completeHeld } from '@/browser/files/download';
import { inlineKindOf, type Attachment } from '@/domain/messages/files';
import { Observable } from '@/engine/base/observable';
import type { Engine } from '@/engine/engine';
import type { MessageView } from '@/engine/view/message-view';

/** A hidden element that holds a recording whose row has been unmounted. */
let holder: HTMLElement | undefined;

/** Frees the bytes of a playback that nothing shows or plays any more. */
const addresses = new FinalizationRegistry((address: string) => URL.revokeObjectURL(address));

/** The one recording that is playing, or has been paused from the bar. */
export const nowPlaying = new Observable<Playback | null>(null);

/** A media element that React does not own, so that it can play on when its row leaves the page. */
export class Playback {
  readonly element: HTMLMediaElement;
  readonly isInSight = new Observable(true);
  /** It plays from memory, and needs neither the server nor the service worker. */
  readonly isLocal = new Observable(false);
  readonly #ref: FileRef;
  #completing: AbortController | undefined;
  #hasStreamed = false;

  constructor(
    private readonly engine: Engine,
    readonly attachment: Attachment,
    readonly message: MessageView,
  ) {
    this.#ref = { id: attachment.id, channelId: message.channelId };
    const element = document.createElement(inlineKindOf(attachment.type) === 'video' ? 'video' : 'audio');
    // Nothing is fetched until it is played.
    this.element = Object.assign(element, {
      controls: !attachment.voice,
      preload: 'none',
      playsInline: true,
      className: 'size-full',
    });
    element.setAttribute('aria-label', attachment.name);
    element.src = addressOf(this.#ref);

    element.addEventListener('play', () => {
      this.#completing?.abort();
      this.#hasStreamed = !this.isLocal.get();
      if (nowPlaying.get() !== this) nowPlaying.get()?.stop();
      nowPlaying.set(this);
    });
    element.addEventListener('pause', () => {
      if (this.isInSight.get() || element.ended) this.stop();
      this.#completeCopy();
    });
  }

  /** Puts the media element in `box`, and returns a function that takes it out again. */
  showIn(box: HTMLElement): () => void {
    box.append(this.element);
    const observer = new IntersectionObserver((entries) => this.isInSight.set(entries.at(-1)?.isIntersecting ?? true));
    observer.observe(box);
    return () => {
      observer.disconnect();
      if (this.element.parentNode !== box) return;
      this.isInSight.set(false);
      if (nowPlaying.get() !== this) return this.element.remove();
      // A browser pauses an element that is out of the page for longer than a moment.
      holder ??= document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
      holder.append(this.element);
    };
  }

  /** Does nothing once the server's copy has begun to play. */
  playFrom(bytes: BlobPart): void {
    const { element, attachment } = this;
    if (this.isLocal.get() || (!element.paused && !element.error)) return;
    // A blob address has the page's own origin, so its type must never be one that can run a script.
    const type = ['audio', 'video'].includes(inlineKindOf(attachment.type) ?? '') ? attachment.type : 'audio/webm';
    const { currentTime } = element;
    element.src = URL.createObjectURL(new Blob([bytes], { type }));
    element.currentTime = currentTime;
    addresses.register(this, element.src);
    this.isLocal.set(true);
  }

  /** Ends whatever the browser is fetching for it. Nothing more is fetched until it is played again. */
  unload(): void {
    if (!this.#hasStreamed) return;
    this.#hasStreamed = false;
    this.stop();
    const { currentTime } = this.element;
    this.element.src = addressOf(this.#ref);
    this.element.currentTime = currentTime;
  }

  setSpeed(rate: number): void {
    // Loading goes back to the default.
    this.element.playbackRate = this.element.defaultPlaybackRate = rate;
  }

  stop(): void {
    this.element.pause();
    if (nowPlaying.get() === this) nowPlaying.set(null);
    if (this.element.parentElement === holder) this.element.remove();
  }

  /** Fetches the rest of the file while paused. During playback that would take the recording's bandwidth. */
  #completeCopy(): void {
    const { dataSaver, metered } = this.engine.view.get().options;
    if (this.isLocal.get() || metered || (dataSaver && !this.element.ended)) return;
    this.#completing?.abort();
    this.#completing = new AbortController();
    // The next pause goes on from where this fails.
    completeHeld(this.engine.store, this.#ref, this.#completing.signal).catch(() => undefined);
  }
}

/** A recording that is still playing from before its row was unmounted is adopted. */
export function playbackOf(engine: Engine, attachment: Attachment, message: MessageView): Playback {
  const playing = nowPlaying.get();
  return playing?.attachment.id === attachment.id ? playing : new Playback(engine, attachment, message);
}
