/* global holdall */
import assert from "node:assert/strict";

/** A page has no way to follow a caller through its awaits, so batches take another path there. */
export async function checkBatches(page) {
  const outcomes = await page.evaluate(async () => {
    const { ResourceManager, TextLoader, TextResource, ZipContainer } = holdall;
    const outer = new ZipContainer(new Blob([]), { writable: true });
    const inner = ZipContainer.inside(outer, "i.zip", { writable: true });
    const manager = new ResourceManager(inner, { loaders: [new TextLoader({ cache: true })] });
    const save = (name, text) => manager.saveResource(name, TextResource, text);
    const codeOf = (work) => work.then(String, ({ code }) => code);

    const before = save("before", "kept");
    let unawaited;
    const seen = await outer
      .batch(async () => {
        await before;
        await save("before", "dropped");
        const seen = [await manager.getText("before"), await codeOf(outer.batch(() => {}))];
        unawaited = codeOf(save("unawaited", "dropped"));
        throw seen;
      })
      .catch((thrown) => thrown);
    await outer.batch(() => save("after", "kept"));
    const texts = await manager.getResources("**", TextResource);
    return [...seen, await unawaited, [...texts].join(" ")];
  });
  assert.deepEqual(outcomes, ["dropped", "UNSUPPORTED", "ABORTED", "after,kept before,kept"]);
}
