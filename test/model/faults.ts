import { type Fault, InputError } from "../../src/model/input-error.js";

/** The faults with which `action` refuses its input. */
export async function faultsOf(action: () => unknown): Promise<readonly Fault[]> {
  try {
    await action();
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
  throw new Error("The input was accepted.");
}

export function asLines(faults: readonly Fault[]): string[] {
  return faults.map(({ place, message }) => `${place}: ${message}`);
}

/** The same as a user reads it. */
export async function refusalOf(action: () => unknown): Promise<string> {
  return asLines(await faultsOf(action)).join("\n");
}
