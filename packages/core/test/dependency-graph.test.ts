import { DependencyGraph } from "../src/cache/dependency-graph.js";

test("a reading stays while a dependant holds it, and the graph then shrinks to nothing", () => {
  const graph = new DependencyGraph(false);
  const [top, middle, leaf] = ["top", "middle", "leaf"].map((name) => graph.begin(name, undefined));
  graph.link(top, middle);
  graph.link(middle, leaf);
  graph.release(leaf);
  graph.release(middle);
  expect(graph.readings()).toHaveLength(3);
  graph.release(top);
  expect(graph.readings()).toEqual([]);
});
