// How many threads this process can keep busy. Node 20 counts all the host's cores, even in a container that may use
// only a few, so the limits are read from Linux's control groups (cgroups), in both their versions.
import { readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";

const GROUPS_ROOT = "/sys/fs/cgroup";

/** Room for one thread's search of a very large line. */
const BYTES_A_THREAD = 256 * 2 ** 20;
/** Room for Node itself, and for the states that the proof keeps. */
const BYTES_KEPT = 256 * 2 ** 20;

export interface Machine {
  readonly cores: number;
  readonly memoryBytes: number;
  /** The text of a system file, if there is one that can be read. */
  readonly read: (path: string) => string | undefined;
}

/** One thread for each core, as far as the CPU quota and the memory allow, and at least one. */
export function threadCapacity(machine: Machine = thisMachine()): number {
  const memoryBytes = Math.min(machine.memoryBytes, ...memoryLimits(machine));
  const fitInMemory = Math.floor((memoryBytes - BYTES_KEPT) / BYTES_A_THREAD);
  return Math.max(1, Math.min(machine.cores, ...cpuQuotas(machine).map(Math.ceil), fitInMemory));
}

/** In cores. A quota of 150000 microseconds in each period of 100000 is a core and a half. */
function cpuQuotas(machine: Machine): number[] {
  const { read } = machine;
  const pairs = [
    ...groupFolders(machine, "").map((folder) => read(`${folder}/cpu.max`)?.split(" ") ?? []),
    ...groupFolders(machine, "cpu").map((folder) =>
      [`${folder}/cpu.cfs_quota_us`, `${folder}/cpu.cfs_period_us`].map(read),
    ),
  ];
  return pairs.map(([quota, period]) => Number(quota) / Number(period)).filter(isLimit);
}

/** In bytes. */
function memoryLimits(machine: Machine): number[] {
  const files = [
    ...groupFolders(machine, "").map((folder) => `${folder}/memory.max`),
    ...groupFolders(machine, "memory").map((folder) => `${folder}/memory.limit_in_bytes`),
  ];
  return files.map((file) => Number(machine.read(file))).filter(isLimit);
}

/** Where there is no limit, the file is missing or says "max" or -1. */
function isLimit(value: number): boolean {
  return value > 0;
}

/**
 * The folders of this process's group and of those above it, whose limits hold too. A container may have only the
 * topmost, which then stands for its own group.
 * @param controller What is limited, in version 1. Version 2 has a single tree, whose name is empty.
 */
function groupFolders({ read }: Machine, controller: string): string[] {
  // A line is such as "4:cpu,cpuacct:/docker/3f2a" in version 1, and "0::/user.slice" in version 2.
  const memberships = (read("/proc/self/cgroup") ?? "").matchAll(/^\d+:([^:]*):(.*)$/gm);
  const [, , path] = [...memberships].find(([, names]) => names.split(",").includes(controller)) ?? [];
  if (path === undefined) return [];
  const steps = [GROUPS_ROOT + (controller && `/${controller}`), ...path.split("/").filter(Boolean)];
  return steps.map((_, depth) => steps.slice(0, depth + 1).join("/"));
}

function thisMachine(): Machine {
  return { cores: availableParallelism(), memoryBytes: totalmem() || Infinity, read: readIfPossible };
}

function readIfPossible(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
