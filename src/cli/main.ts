#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError, refusal } from "../model/input-error.js";
import { errorText } from "../report/text/messages.js";
import { reasonFor } from "./files/reason.js";
import { createProgram } from "./program.js";
import { EXIT } from "./terminal.js";

/** Tells the user what went wrong, never with a stack trace. */
function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its message, and comes this way after --help and --version too.
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof InputError) {
    process.stderr.write(errorText(error.faults));
    process.exitCode = EXIT.badInput;
  } else {
    process.stderr.write(errorText([{ place: "linewright failed unexpectedly", message: reasonFor(error) }]));
    process.exitCode = EXIT.bug;
  }
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop listening once it has seen enough.
  if (error.code === "EPIPE") return;
  fail(refusal("standard output", `cannot be written: ${reasonFor(error)}`));
});
process.stderr.on("error", () => {
  // There is nowhere left to say so, and the result is still worth having.
});

// Nothing calls process.exit, which would cut off output that a pipe has not yet taken.
await createProgram().parseAsync().catch(fail);
