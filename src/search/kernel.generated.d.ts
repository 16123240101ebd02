// scripts/build-kernel.js makes the module that this describes.

/** The kernel as WebAssembly, in base 64. */
export const BINARY: string;

/** The exports of a new kernel that runs as JavaScript. */
export function runAsScript(imports: object): unknown;
