import { expect, test } from "vitest";
import { Random } from "../../src/model/basics/random.js";
import { LineChannel } from "../../src/solve/threads/line-channel.js";

test("every line arrives whole, and only its new stations are copied", () => {
  const random = new Random(1, 0);
  const [sender, receiver] = [new LineChannel(), new LineChannel()];
  let made = 0;
  let line = [];
  for (let round = 0; round < 200; round++) {
    const fresh = Array.from({ length: random.below(4) }, () => ({ jobs: [], cost: made++ }));
    line = line.toSpliced(random.below(line.length + 1), random.below(3), ...fresh);
    const packed = structuredClone(sender.pack(line));
    expect(packed.filter((item) => typeof item !== "number")).toEqual(fresh);
    expect(receiver.unpack(packed)).toEqual(line);
  }
});
