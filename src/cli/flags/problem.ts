import { type Command, InvalidArgumentError, Option } from "commander";
import type { ProblemFile } from "../../formats/read-problem.js";
import { TABLE_FIELDS } from "../../formats/table-options.js";
import { MIXED_SHARES, onOneScale, type Share } from "../../formats/values/shares.js";
import { refusal } from "../../model/input-error.js";
import { type Field, SETTINGS } from "../../model/problem/fields.js";
import { LAYOUTS } from "../../model/problem/problem.js";
import { fieldOf } from "../../model/unchecked.js";
import { readInputFile } from "../files/input.js";
import { printNote } from "../terminal.js";
import { addDemandOptions, type DemandFlags, demandOf } from "./demand.js";
import {
  collect,
  collectResourceCost,
  collectShare,
  parseCost,
  parseCount,
  parseCycleTime,
  parseFactor,
  parseLayout,
  parsePercentage,
  parseReliability,
  parseWhole,
} from "./values.js";

export interface ProblemFlags extends DemandFlags {
  readonly resourceCost?: Record<string, number>;
  readonly share?: Record<string, Share>;
  readonly reliability?: number;
  readonly sheet?: string;
  readonly column?: Record<string, string[]>;
  readonly only?: Record<string, string[]>;
  readonly inOrder?: boolean;
  readonly with?: string[];
  readonly prices?: string;
}

/** The flag of each setting that has one, by the setting's key. */
const OVERRIDES = new Map(SETTINGS.filter(({ flag }) => flag).map((field) => [field.key, optionFor(field)]));

function optionFor({ flag, kind, description, least, isShare }: Field): Option {
  const help = description[0].toLowerCase() + description.slice(1, -1);
  if (kind === "layout") return new Option(`${flag} <shape>`, help).choices(LAYOUTS).argParser(parseLayout);
  if (kind === "time") return new Option(`${flag} <time>`, `${help}: 70, "5 min" or 1:30`).argParser(parseCycleTime);
  if (kind === "cost") return new Option(`${flag} <cost>`, help).argParser(parseCost);
  if (isShare) return new Option(`${flag} <share>`, help).argParser(parsePercentage);
  if (kind === "number") return new Option(`${flag} <number>`, help).argParser(parseFactor);
  return new Option(`${flag} <n>`, help).argParser(least ? parseCount : parseWhole);
}

/** Adds a command that takes a problem file, and the flags that set or override the file's values. */
export function addProblemCommand(program: Command, name: string): Command {
  return addProblemOptions(
    program
      .command(name)
      .argument("<file>", "the problem: a task table (xlsx, CSV or TSV), JSON, .alb, .IN2 or ALWABP"),
  );
}

/** The headings of `--help`. Any setting that is not listed comes under the first. */
const GROUPS: Record<string, readonly string[]> = {
  "Set or override the file's values:": ["resourceCost"],
  "Limit the whole line, or the change to it:": ["maxStations", "workersAvailable", "maxMoves"],
  "Other kinds of line:": ["layout", "maxCopies", "maxWorkersPerSide", "maxResourcesPerWorker"],
  "Several models, and uncertain times:": ["share", "maxOverload", "safetyFactor", "reliability"],
};

export function addProblemOptions(command: Command): Command {
  const options = new Map<string, Option>([
    ...OVERRIDES,
    [
      "resourceCost",
      new Option("--resource-cost <id=cost>", "the cost of one unit of a resource; may be repeated").argParser(
        collectResourceCost,
      ),
    ],
    [
      "reliability",
      new Option(
        "--reliability <share>",
        "sets the safety factor so that a worker finishes within the cycle plus any overload this often, as in 95%",
      ).argParser(parseReliability),
    ],
    [
      "share",
      new Option(
        "--share <model=n>",
        "a model's share or demand; in a table it names the model's column; may be repeated",
      ).argParser(collectShare),
    ],
  ]);
  const unlisted = [...options.keys()].filter((key) => !Object.values(GROUPS).flat().includes(key));
  for (const [heading, keys] of Object.entries(GROUPS)) {
    command.optionsGroup(heading);
    for (const key of [...unlisted.splice(0), ...keys]) command.addOption(options.get(key)!);
  }
  return addDemandOptions(command)
    .optionsGroup("Say where a table's data is:")
    .option("--sheet <name>", "the sheet that lists the tasks")
    .option(
      "--column <field=header>",
      `the column, by header or letter, for one of ${TABLE_FIELDS.join(", ")}; may be repeated`,
      collectColumn,
    )
    .option(
      "--only <header=value>",
      "take only these rows, such as those of one product; may be repeated",
      collectValue,
    )
    .option("--in-order", "each task follows the row above it")
    .option(
      "--with <file>",
      "more tables: arcs, pins, prices, worker types, skills or alternatives; may be repeated",
      collect,
    )
    .option("--prices <file>", "a table of resources and their costs, in place of the workbook's own");
}

/** Adds one FIELD=HEADER to those before it. The header may itself contain "=". */
function collectColumn(text: string, columns: Record<string, string[]> = {}): Record<string, string[]> {
  const [name, ...header] = text.split("=");
  const field = TABLE_FIELDS.find((known) => known.toLowerCase() === name.trim().toLowerCase());
  if (!field || header.length === 0) {
    throw new InvalidArgumentError(`Expected FIELD=HEADER, where FIELD is one of ${TABLE_FIELDS.join(", ")}.`);
  }
  return { ...columns, [field]: collect(header.join("="), columns[field]) };
}

/** Adds one HEADER=VALUE to those before it. The value may itself contain "=". */
function collectValue(text: string, values: Record<string, string[]> = {}): Record<string, string[]> {
  const split = text.indexOf("=");
  if (split < 1) throw new InvalidArgumentError('Expected HEADER=VALUE, such as "Product=Desk lamp".');
  const header = text.slice(0, split);
  return { ...values, [header]: collect(text.slice(split + 1), Object.hasOwn(values, header) ? values[header] : []) };
}

export function weightsIn({ share: shares }: ProblemFlags): Record<string, number> | undefined {
  if (!shares) return undefined;
  const weights = onOneScale(Object.values(shares));
  if (!weights) throw refusal("--share", MIXED_SHARES);
  return Object.fromEntries(Object.keys(shares).map((id, at) => [id, weights[at]]));
}

/** Every file that the problem is read from. */
export function inputPaths(file: string, flags: ProblemFlags): string[] {
  return [file, ...(flags.with ?? []), ...(flags.prices === undefined ? [] : [flags.prices])];
}

/**
 * @param cycleTimeOptional For a question that can do without the file's cycle time.
 * @param read Gives a file's content.
 */
export async function loadProblem(
  file: string,
  flags: ProblemFlags,
  { cycleTimeOptional = false, read = readInputFile, onNote = printNote } = {},
): Promise<ProblemFile> {
  const demand = demandOf(flags);
  const overrides = [...OVERRIDES].map(([key, option]) => [key, fieldOf(flags, option.attributeName())] as const);
  const { readProblemFile } = await import("../../formats/read-problem.js");
  const content = await read(file);
  const more = [];
  for (const fileName of flags.with ?? []) more.push({ content: await read(fileName), fileName });
  return readProblemFile(content, {
    fileName: file,
    cycleTimeOptional,
    demand,
    ...Object.fromEntries(overrides),
    resourceCosts: flags.resourceCost,
    shares: weightsIn(flags),
    reliability: flags.reliability,
    sheet: flags.sheet,
    columns: flags.column,
    only: flags.only,
    inOrder: flags.inOrder,
    with: more,
    prices: flags.prices === undefined ? undefined : await read(flags.prices),
    pricesFileName: flags.prices,
    onNote,
  });
}
