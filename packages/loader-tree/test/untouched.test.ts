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
