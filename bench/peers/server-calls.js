export const BATCH_SIZE = 1_000;

export async function push(messages) {
  return (await fetch('/push', { method: 'POST', body: JSON.stringify(messages) })).json();
}

export async function pull(after) {
  return (await fetch(`/pull?after=${after}`)).json();
}
