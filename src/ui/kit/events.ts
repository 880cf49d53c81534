/** Listens for several events, until the returned function is called. */
export function listen(target: EventTarget, types: string[], listener: () => void): () => void {
  const listening = new AbortController();
  for (const type of types) target.addEventListener(type, listener, { signal: listening.signal });
  return () => listening.abort();
}
