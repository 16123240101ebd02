import { expect, test } from "vitest";
import { threadCapacity } from "../../src/solve/threads/node-capacity.js";

const GB = 2 ** 30;
const VERSION_1 = "5:memory:/docker/3f2a\n4:cpuset:/other\n3:cpu,cpuacct:/docker/3f2a\n0::/\n";

/** A host with 64 cores. The paths of `limits` are below the root of the control groups. */
function capacityWith(groups: string | undefined, limits: Record<string, string | number>, memoryBytes = 512 * GB) {
  const files = new Map(Object.entries(limits).map(([path, text]) => [`/sys/fs/cgroup/${path}`, `${text}\n`]));
  const read = (path: string) => (path === "/proc/self/cgroup" ? groups : files.get(path));
  return threadCapacity({ cores: 64, memoryBytes, read });
}

test.each([
  ["no control groups, as on Windows", undefined, {}, 64],
  ["version 2 without limits", "0::/\n", { "cpu.max": "max 100000", "memory.max": "max" }, 64],
  ["two cores in version 2", "0::/\n", { "cpu.max": "200000 100000" }, 2],
  ["two and a half cores", "0::/\n", { "cpu.max": "125000 50000" }, 3],
  ["a tenth of a core", "0::/\n", { "cpu.max": "10000 100000" }, 1],
  ["more cores than there are", "0::/\n", { "cpu.max": "9900000 100000" }, 64],
  ["a limit on a group above", "0::/pod/app\n", { "pod/cpu.max": "400000 100000", "pod/app/cpu.max": "max 1000" }, 4],
  ["2 GB in version 2", "0::/job\n", { "job/memory.max": 2 * GB }, 7],
  ["hardly any memory", "0::/\n", { "memory.max": GB / 8 }, 1],
  ["three cores in version 1", VERSION_1, { "cpu/cpu.cfs_quota_us": 300000, "cpu/cpu.cfs_period_us": 100000 }, 3],
  ["1 GB in version 1", VERSION_1, { "memory/docker/3f2a/memory.limit_in_bytes": GB }, 3],
  [
    "version 1 without limits",
    VERSION_1,
    {
      "cpu/cpu.cfs_quota_us": -1,
      "cpu/cpu.cfs_period_us": 100000,
      "memory/memory.limit_in_bytes": "9223372036854771712",
    },
    64,
  ],
  ["files that make no sense", "0::/\n", { "cpu.max": "", "memory.max": "plenty" }, 64],
])("the default threads suit %s", (_, groups, limits, expected) => {
  expect(capacityWith(groups, limits)).toBe(expected);
});

test("the default threads suit the machine's own memory", () => {
  expect(capacityWith(undefined, {}, 4 * GB)).toBe(15);
});
