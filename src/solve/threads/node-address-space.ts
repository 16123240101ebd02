// Node reserves 10 GB of addresses for each WebAssembly memory. Under a limit such as `ulimit -v` that may succeed and
// leave no room to start a thread, which ends the whole process.
import { readFileSync } from "node:fs";
import { avoidWebAssembly } from "../../search/kernel.js";

const AMPLE_BYTES = 2 ** 40;

function addressSpace(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

if (addressSpace() < AMPLE_BYTES) avoidWebAssembly();
