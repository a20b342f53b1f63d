import fc from "fast-check";

/** One of the `samples`, with a few parts cut out, repeated, moved or replaced by one of the `tokens`. */
export function damagedText(samples, tokens) {
  const CHANGES = [
    (text, at, length) => text.slice(0, at) + text.slice(at + length),
    (text, at, _, token) => text.slice(0, at) + token + text.slice(at),
    (text, at, length, token) => text.slice(0, at) + token + text.slice(at + length),
    (text, at, length) => text.slice(0, at + 3 * length) + text.slice(at),
    (text, at, length, _, from) =>
      text.slice(0, at) + text.slice(from, from + 4 * length) + text.slice(at),
    (text, at, length) => (length === 1 ? text.slice(0, at) : text),
  ];
  // fast-check favours small numbers, which would put most damage at the start.
  const place = fc.noBias(fc.nat(9999));
  const change = fc.tuple(
    fc.constantFrom(...CHANGES),
    place,
    fc.integer({ min: 1, max: 6 }),
    fc.constantFrom(...tokens),
    place,
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(change, { minLength: 1, maxLength: 3 }))
    .map(([sample, changes]) =>
      changes.reduce(
        (text, [apply, at, length, token, from]) =>
          apply(text, at % (text.length + 1), length, token, from % (text.length + 1)),
        sample,
      ),
    );
}
