import { expect, it } from "vitest";
import { splice } from "../../src/search/line/splice.js";

const station = (cost, ...tasks) => ({ jobs: tasks.map((task) => ({ task })), cost });

it("takes the cheaper of two lines between each pair of shared cuts", () => {
  const a = [station(5, 0), station(5, 1, 2), station(1, 3, 4), station(7, 5)];
  const b = [station(4, 1), station(4, 0), station(1, 2), station(2, 3), station(2, 4), station(7, 5)];
  const line = splice(a, b, 6);
  expect(line).toEqual([b[0], b[1], b[2], a[2], a[3]]);
  expect(line.at(-1)).toBe(a[3]);
});
