import { isDeepEqual } from '@/domain/primitives/deep-equal';

/** Runs `compute` again only when an argument has changed. */
export function rememberLast<Inputs extends unknown[], Output>(
  compute: (...inputs: Inputs) => Output,
): (...inputs: Inputs) => Output {
  let last: { inputs: Inputs; output: Output } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, index) => input === inputs[index])) last = { inputs, output: compute(...inputs) };
    return last.output;
  };
}

/** As `rememberLast`, and an equal result is the same object as before. */
export function rememberEqual<Inputs extends unknown[], Output>(
  compute: (...inputs: Inputs) => Output,
): (...inputs: Inputs) => Output {
  let last: Output | undefined;
  return rememberLast((...inputs) => {
    const next = compute(...inputs);
    return (last = last !== undefined && isDeepEqual(last, next) ? last : next);
  });
}

/** As `rememberEqual`, for a map and for each of its values. */
export function keepingEqualValues<Inputs extends unknown[], Value>(
  compute: (...inputs: Inputs) => ReadonlyMap<string, Value>,
): (...inputs: Inputs) => ReadonlyMap<string, Value> {
  let last: ReadonlyMap<string, Value> = new Map();
  return rememberLast((...inputs) => {
    const next = new Map(compute(...inputs));
    let isSame = next.size === last.size;
    for (const [key, value] of next) {
      const before = last.get(key);
      if (before !== undefined && isDeepEqual(before, value)) next.set(key, before);
      else isSame = false;
    }
    return isSame ? last : (last = next);
  });
}
