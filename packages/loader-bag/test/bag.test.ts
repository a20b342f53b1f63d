import { MemoryContainer, ResourceManager } from "@holdall/core";
import { BagLoader, XmlBag, openBag } from "@holdall/loader-bag";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { noise, temporaryFolder } from "#support/files";
import { failureOf } from "#support/promises";

const VERSION_1 = readFileSync("fixtures/formats/bag-v1.xml", "utf8");
const managerOf = (files) =>
  new ResourceManager(new MemoryContainer(files), { loaders: [new BagLoader()] });

test("a version 1 file opens whole", () => {
  const bag = XmlBag.parse(VERSION_1);
  expect(
    [...bag].map(({ key, value }) => [key, key === "spot" ? value.getChildText("x") : value]),
  ).toEqual([
    ["room", "North hall"],
    ["padded", "  two spaces  "],
    ["starts", new Date("2026-03-04T09:30:00Z")],
    ["open", true],
    ["ratio", 1.5],
    ["visits", 12345678901234567890n],
    ["badge", Uint8Array.of(0, 1, 255)],
    ["spot", "12.5"],
  ]);
  expect([
    bag.getItemElement("spot").getAttributeValue("schemaLocation"),
    bag.getItemType("room"),
    bag.getItem("none"),
  ]).toEqual(["schemas/grid.xsd", "xs:string", undefined]);
  expect(bag.getItemContent("spot")).toBe("<gridPoint><x>12.5</x><y>-3</y></gridPoint>");
});

test("a date-time without a zone reads the same in any time zone", () => {
  const script =
    'import { XmlBag } from "holdall"; console.log(XmlBag.parse(process.argv[1]).getItem("starts"))';
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script, VERSION_1], {
    env: { TZ: "Asia/Tokyo" },
  });
  expect(String(output)).toBe("2026-03-04T09:30:00.000Z\n");
});

test("loading and saving loses nothing, and a change touches only its item", async () => {
  const manager = managerOf({ bag: VERSION_1 });
  await manager.saveResource("bag", XmlBag, await openBag(manager, "bag"));
  expect(await manager.getText("bag")).toBe(VERSION_1);

  const bag = (await openBag(manager, "bag")).setItem("open", "later").setItem("new", 1);
  expect([bag.removeItem("room"), bag.removeItem("room"), bag.hasItem("room"), bag.size]).toEqual([
    true,
    false,
    false,
    8,
  ]);
  await manager.saveResource("bag", XmlBag, bag);
  expect(await manager.getText("bag")).toBe(
    VERSION_1.replace('type="xs:boolean" source="import">1', 'source="import">later')
      .replace('  <item key="room">North hall</item>\n', "")
      .replace("</bag>", '  <item key="new" type="xs:double">1</item>\n</bag>'),
  );
});

test("clear removes the items and keeps the rest", () => {
  const bag = XmlBag.parse('<bag v="2"><meta/><item key="a"/></bag>');
  bag.clear();
  expect([bag.size, bag.toString()]).toEqual([0, '<bag v="2"><meta/></bag>\n']);
});

test("a first run gives an empty bag", async () => {
  expect((await openBag(managerOf({}), "none.xml")).size).toBe(0);
});

test.each([
  ["", "empty"],
  [VERSION_1.slice(0, 300), "cut off"],
  ["<settings/>", "not a bag"],
  ["<bag><item>1</item></bag>", "has no key"],
  ['<bag><item key="a"/><item key="a"/></bag>', 'two items have the key "a"'],
])("a damaged file is an error, never an empty bag (%#)", async (content, message) => {
  expect((await failureOf(openBag(managerOf({ bag: content }), "bag"))).message).toContain(message);
});

describe("findItems", () => {
  const bag = XmlBag.parse(`<bag>
    <item key="room">
      North hall
    </item>
    <item key="starts" type="dateTime"> 2026-03-04T09:30:00 </item>
    <item key="three">3</item><item key="seven" type="xs:int">7</item>
    <item key="nested"> <box><item key="inner">North hall</item></box> </item></bag>`);
  const keys = (...args) =>
    bag
      .findItems(...args)
      .map(({ key }) => key)
      .join(" ");

  test.each([
    ["starts-with(., '2026') and @type = 'xs:dateTime'", "starts"],
    ["text() = 'North hall'", "room"],
    [". > 5", "seven"],
    [". < 5 or . = 'North hall'", "room three nested"],
    ["text() * 2 = 14", "seven"],
    [". = (7, 8) or @key = 'room'", "room seven"],
    [". > 2 + 3 or @key = 'room'", "room seven"],
    ["abs(.) > 5", "seven"],
    ["xs:dateTime(.) > xs:dateTime('2026-01-01T00:00:00')", "starts"],
    [".//item", "nested"],
    ["position() = last()", "nested"],
    ["/*", "room starts three seven nested"],
  ])("%s finds %s", (predicate, expected) => expect(keys(predicate)).toBe(expected));

  test("no predicate reaches outside its brackets", () => {
    expect(() => keys("1] | //item[1")).toThrow("XPST0003");
  });

  test("variables carry users' text and numbers", () => {
    expect([keys("@key = $k", { k: "' or '1'='1" }), keys(". >= $least", { least: 3 })]).toEqual([
      "",
      "three seven",
    ]);
  });

  test("a query sees the latest change", () => {
    const changing = new XmlBag().setItem("a", 1);
    expect([
      changing.findItems(". > 5").length,
      changing.setItem("a", 9).findItems(". > 5")[0].value,
    ]).toEqual([0, 9]);
  });
});

test("a saving process that is killed at random, 100 times, always leaves a whole file", async () => {
  const script = `
    import { BagLoader, DirectoryContainer, ResourceManager, XmlBag } from "holdall";
    const manager = new ResourceManager(new DirectoryContainer(process.argv[1]), { loaders: [new BagLoader()] });
    const bag = new XmlBag().setItem("filler", "x".repeat(1_000_000));
    for (let round = 0; round < 10_000; round++) {
      await manager.saveResource("bag.xml", XmlBag, bag.setItem("round", round));
      console.log();
    }`;
  const killRepeatedly = async (delays) => {
    const folder = temporaryFolder();
    for (const delay of delays) {
      const child = spawn(process.execPath, ["--input-type=module", "-e", script, folder], {
        stdio: ["ignore", "pipe", "inherit"],
      });
      await once(child.stdout, "data");
      await sleep(delay % 32);
      child.kill("SIGKILL");
      expect((await once(child, "exit"))[1]).toBe("SIGKILL");
      const bag = XmlBag.parse(readFileSync(join(folder, "bag.xml")));
      expect([bag.getItem("filler").length, typeof bag.getItem("round")]).toEqual([
        1_000_000,
        "number",
      ]);
    }
  };
  await Promise.all([noise(50, 1), noise(50, 2)].map(killRepeatedly));
}, 240_000);
