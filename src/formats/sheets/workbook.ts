import { InputError, refusal } from "../../model/input-error.js";
import { UNCALCULATED } from "../values/cell.js";
import { builtInCode, type Format, formatFor } from "./number-format.js";
import { type Sheet, TABLE_LIMITS } from "./sheet.js";
import { type Formula, isRunOfText, type Shared, Worksheet } from "./worksheet.js";
import { isTrue, walk, withoutEscapes } from "./xml.js";
import { TooLarge, Zip } from "./zip.js";

const COPY_THE_TASKS = "copy the tasks to a new workbook";

/** This many formulas do not all come to 0 by chance. */
const TELLING_FORMULAS = 3;

/** One part's link to another. Its type is the last word of the standard's name for it. */
interface Link {
  readonly id?: string;
  readonly type?: string;
  readonly path: string;
}

interface Contents {
  readonly sheets: { readonly name: string; readonly link?: string; readonly isHidden: boolean }[];
  dayZero: number;
  /** The program that wrote it asks for its formulas to be calculated when it is opened. */
  awaitsCalculation: boolean;
}

/** @throws InputError if the archive is no xlsx workbook, is damaged or is too large. */
export function readWorkbook(bytes: Uint8Array, fileName: string | undefined): Sheet[] {
  try {
    return readParts(new Zip(bytes, TABLE_LIMITS.unpackedBytes), fileName);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(
      fileName,
      error instanceof TooLarge
        ? `unpacks to more than the limit of ${TABLE_LIMITS.unpackedBytes / 2 ** 20} MB; ${COPY_THE_TASKS}`
        : "is a damaged or incomplete workbook; open it in a spreadsheet and save it again as .xlsx",
    );
  }
}

function readParts(zip: Zip, fileName: string | undefined): Sheet[] {
  const path = linksOf(zip, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const contents = path.endsWith(".bin") ? undefined : readContents(zip.file(path));
  if (!contents?.sheets.length) {
    throw refusal(fileName, "is not an .xlsx workbook; if it is an .ods, .xlsb or .numbers file, save it as .xlsx");
  }
  const links = linksOf(zip, path);
  const partOf = (link: Link | undefined): Uint8Array | undefined => link && zip.file(link.path);
  let cells = 0;
  const shared: Shared = {
    strings: readStrings(partOf(links.find(({ type }) => type === "sharedStrings"))),
    formats: readFormats(partOf(links.find(({ type }) => type === "styles")), contents.dayZero),
    spend(more) {
      if ((cells += more) <= TABLE_LIMITS.cells) return;
      throw refusal(fileName, `has cells very far down and to the right; ${COPY_THE_TASKS}`);
    },
  };

  const sheets = contents.sheets.flatMap(({ name, link, isHidden }) => {
    const target = links.find(({ id }) => id === link);
    if (target && target.type !== "worksheet") return [];
    const [part, worksheet] = [partOf(target), new Worksheet(shared)];
    if (!part) throw new Error("a sheet is missing");
    walk(part, worksheet);
    return { name, isHidden, worksheet };
  });
  if (sheets.length === 0) throw refusal(fileName, "has no sheet with cells; check that it is the right file");
  const formulas = sheets.map(({ worksheet }) => worksheet.formulas);
  markUncalculated(formulas, contents.awaitsCalculation);
  return sheets.map(({ worksheet: { rows, merges, hiddenRows, hiddenColumns }, ...sheet }) => ({
    ...sheet,
    rows,
    merges,
    hiddenRows,
    hiddenColumns,
  }));
}

/**
 * Programs that write formulas without calculating them store 0 for each. That shows in a column of nothing but such
 * formulas in a workbook that awaits calculation, or in a whole workbook of them.
 */
function markUncalculated(bySheet: readonly (readonly Formula[])[], awaitsCalculation: boolean): void {
  const all = bySheet.flat();
  if (!awaitsCalculation && (all.length < TELLING_FORMULAS || all.some(({ isVoid }) => !isVoid))) return;
  for (const formulas of bySheet) {
    const calculated = new Set(formulas.filter(({ isVoid }) => !isVoid).map(({ column }) => column));
    for (const { cells, column } of formulas) {
      const isTrusted = calculated.has(column) || (!awaitsCalculation && cells[column] === "");
      if (!isTrusted) cells[column] = UNCALCULATED;
    }
  }
}

function linksOf(zip: Zip, path: string): Link[] {
  const links: Link[] = [];
  walk(zip.file(path.replace(/[^/]*$/, "_rels/$&.rels")), {
    open(name, attribute) {
      if (name !== "Relationship" || attribute("TargetMode") === "External") return;
      const { pathname } = new URL((attribute("Target") ?? "").replaceAll("\\", "/"), `file:///${path}`);
      links.push({
        id: attribute("Id"),
        type: attribute("Type")?.split("/").at(-1),
        path: decodeURI(pathname.slice(1)),
      });
    },
  });
  return links;
}

function readContents(part: Uint8Array | undefined): Contents {
  const contents: Contents = { sheets: [], dayZero: Date.UTC(1899, 11, 30), awaitsCalculation: false };
  walk(part, {
    open(name, attribute) {
      if (name === "workbookPr" && isTrue(attribute("date1904"))) contents.dayZero = Date.UTC(1904, 0, 1);
      if (name === "calcPr") contents.awaitsCalculation = isTrue(attribute("fullCalcOnLoad"));
      if (name !== "sheet") return;
      const isHidden = /hidden/i.test(attribute("state") ?? "");
      contents.sheets.push({ name: withoutEscapes(attribute("name") ?? ""), link: attribute("id"), isHidden });
    },
  });
  return contents;
}

function readStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let string = "";
  walk(part, {
    close(name, text, parent) {
      if (isRunOfText(name, parent)) string += text;
      if (name !== "si") return;
      strings.push(withoutEscapes(string));
      string = "";
    },
  });
  return strings;
}

function readFormats(part: Uint8Array | undefined, dayZero: number): Format[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  walk(part, {
    open(name, attribute, parent) {
      if (parent === "numFmts") codes.set(Number(attribute("numFmtId")), attribute("formatCode"));
      if (parent === "cellXfs" && name === "xf") ids.push(Number(attribute("numFmtId")));
    },
  });
  return ids.map((id) => formatFor(codes.get(id) ?? builtInCode(id), dayZero));
}
