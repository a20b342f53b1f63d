import { ResourceManager, TextResource, resourceType } from "@holdall/core";
import fc from "fast-check";
import { GatedContainer } from "#support/gated-container";
import { settle } from "#support/promises";

const Value = resourceType("Value");
/** Each name is built from the next. */
const NAMES = ["a", "b", "c"];

const name = fc.constantFrom(...NAMES);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ do: fc.constant("get"), name }) },
  {
    weight: 6,
    arbitrary: fc.record({
      do: fc.constantFrom("release", "release", "release", "release", "fail", "abort"),
      pick: fc.nat(),
    }),
  },
  { weight: 2, arbitrary: fc.record({ do: fc.constantFrom("invalidate", "save", "edit"), name }) },
  fc.record({
    do: fc.constant("replaceLoader"),
    cache: fc.constantFrom(true, true, false, { revalidate: true }, { ttlMs: 0 }),
  }),
);
const steps = fc.array(fc.tuple(step, fc.nat(12)), { minLength: 10, maxLength: 60, size: "max" });

test("under any interleaving, no value is stale, no stream stays open and no caller waits", async () => {
  let valuesChecked = 0;
  await fc.assert(
    fc.asyncProperty(steps, fc.boolean(), fc.boolean(), async (script, disposes, closesEarly) => {
      const container = Object.assign(new GatedContainer({ a: "0", b: "0", c: "0" }), {
        isGated: true,
      });
      const manager = new ResourceManager(container, { cache: { maxEntries: 2 } });
      // The model: what any get that starts now may at the least expect.
      const model = { a: 0, b: 0, c: 0, loader: 0 };
      const made = [];
      const calls = [];

      const register = (cache) => {
        const loader = ++model.loader;
        const load = async (resource) => {
          const next = NAMES[NAMES.indexOf(resource.name) + 1];
          const versions = {
            [resource.name]: Number(await resource.text()),
            ...(next && (await resource.getResource(next, Value)).versions),
          };
          made.push({
            loader,
            versions,
            disposals: 0,
            mustBeDisposed: disposes && cache !== false,
          });
          return made.at(-1);
        };
        manager.addResourceLoader({
          type: Value,
          cache,
          load,
          dispose: disposes ? (value) => void value.disposals++ : undefined,
        });
      };
      const actions = {
        get({ name }) {
          const call = { controller: new AbortController(), atLeast: { ...model } };
          calls.push(call);
          manager.getResource(name, Value, call.controller).then(
            (value) => (call.value = value),
            (error) => (call.error = error),
          );
        },
        release: ({ pick }) => container.held.splice(pick % container.held.length, 1)[0]?.resolve(),
        fail: ({ pick }) =>
          container.held.splice(pick % container.held.length, 1)[0]?.reject(new Error("disk")),
        abort: ({ pick }) => calls[pick % calls.length]?.controller.abort(),
        invalidate: ({ name }) => manager.invalidate(name),
        save: ({ name }) => manager.saveResource(name, TextResource, String(++model[name])),
        edit: ({ name }) =>
          container.write(name, String(++model[name])).then(() => manager.invalidate(name)),
        replaceLoader: ({ cache }) => register(cache),
      };

      register(true);
      for (const [action, ticks] of script) {
        await actions[action.do](action);
        for (let tick = 0; tick < ticks; tick++) await undefined;
        if (ticks > 6) await settle();
      }
      const closing = closesEarly && manager.close();
      container.isGated = false;
      container.release();
      await settle();
      expect(calls.filter(({ value, error }) => !value && !error)).toEqual([]);
      await (closing || manager.close());

      for (const { value, error, atLeast, controller } of calls) {
        if (error) {
          expect(["IO", controller.signal.aborted && "ABORTED", closesEarly && "CLOSED"]).toContain(
            error.code,
          );
          continue;
        }
        valuesChecked++;
        expect(
          Object.entries({ ...value.versions, loader: value.loader }).filter(
            ([key, version]) => version < atLeast[key],
          ),
        ).toEqual([]);
      }
      expect(container.closeCounts.filter((count) => count !== 1)).toEqual([]);
      expect(
        made.filter(
          ({ disposals, mustBeDisposed }) => disposals > 1 || (mustBeDisposed && disposals === 0),
        ),
      ).toEqual([]);
      expect(manager.stats).toMatchObject({ entries: 0, bytes: 0 });
    }),
    { numRuns: 400 },
  );
  expect(valuesChecked).toBeGreaterThan(500);
});
