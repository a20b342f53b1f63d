import fc from "fast-check";
import { parseXml, toXml } from "holdall";
import { applyEdit, edit, editableXml } from "#support/edits";
import { runs } from "#support/effort";

test("copying untouched elements gives what comparing every node does, in a clone too", () => {
  fc.assert(
    fc.property(editableXml, fc.array(edit, { maxLength: 4 }), (xml, edits) => {
      // With `recover`, a save reads the whole source again.
      const [quick, thorough] = [false, true].map((recover) =>
        parseXml(xml, { keepFormat: true, recover }),
      );
      for (const change of edits)
        for (const document of [quick, thorough]) applyEdit(document, change);
      expect([toXml(quick), toXml(quick.clone())]).toEqual(Array(2).fill(toXml(thorough)));
    }),
    { numRuns: runs(1500) },
  );
});

test.each(["\u1680", "\ufeff"])(
  "a target of xml and %j is not taken for the declaration",
  (last) => {
    const content = `<?xml${last} a?><a>t</a><b>u</b>`;
    const document = parseXml(`<r>${content}</r>`, { keepFormat: true });
    document.root.setAttribute("x", "1");
    expect(toXml(document)).toBe(`<r x="1">${content}</r>`);
  },
);
