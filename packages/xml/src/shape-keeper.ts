/** A document with one of everything that is common. */
export const SPECIMEN = /* @__PURE__ */ Uint8Array.from(
  '<a xmlns="u" b="c">d<e/><!--f--><![CDATA[g]]><?h?></a>',
  (character) => character.charCodeAt(0),
);

/**
 * V8 throws optimised code away when a collection finds no object left of a class that the code was
 * made for, and the next document is then read at half the speed. Calling what this gives keeps the
 * objects of `make` alive for good. It waits for a second call, which a short script never makes.
 */
export function shapeKeeper(make: () => unknown): () => void {
  const kept: unknown[] = [];
  let calls = 0;
  return () => {
    if (calls < 2 && ++calls === 2) kept.push(make());
  };
}
