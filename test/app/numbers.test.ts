import { describe, expect, test } from "vitest";
import { taktOf } from "../../src/app/data/edit/takt.js";
import { choiceLabel, openTexts, withChoice, withNumbersRead } from "../../src/app/data/numbers/numbers.js";
import { offerConversion } from "../../src/app/data/numbers/time-unit.js";
import { notices } from "../../src/app/state/notices.js";
import { suggestedRange } from "../../src/app/sweep/sweep-form.js";
import { readTyped } from "../../src/formats/values/typed.js";
import { data, editorOf, news } from "./editor.js";

const LINE = { timeUnit: "s", cycleTime: 60, tasks: [1, 2].map((id) => ({ id: String(id), time: 5 })) };

test.each([
  ["1:30", "time", "s", 90],
  ["1:30", "time", "min", 1.5],
  ["90 s", "time", "min", 1.5],
  ["1,5 min", "time", "s", 90],
  ["40 s", "time", "min", 0.666666],
  ["7:30", "shift", "s", 27_000],
  ["7:30", "shift", "min", 450],
  ["7:30 min", "shift", "s", 450],
  ["7h30", "shift", "min", 450],
  ["7 h 30 min", "shift", "s", 27_000],
  ["480", "shift", "min", 480],
  ["1.200,50 €", "number", "s", 1200.5],
  ["7%", "share", "s", 0.07],
  ["0,15", "share", "s", 0.15],
  ["85", "portion", "s", 0.85],
  ["0.85", "portion", "s", 0.85],
])("%s as a %s in %s is %d", (text, quantity, unit, value) => {
  expect(readTyped(text, quantity, { unit })).toEqual({ value });
});

test.each([
  ["12.000", "number", [12_000, 12]],
  ["1,234 min", "time", [74_040, 74.04]],
  ["15", "share", [0.15, 15]],
])("%s as a %s is asked about", (text, quantity, values) => {
  expect(readTyped(text, quantity, { unit: "s" }).choices.map(({ value }) => value)).toEqual(values);
});

test("a cell says how it was read, where that is not plain to see", () => {
  const editor = editorOf(LINE);
  editor.click(0, 2);
  editor.type("2,5");
  expect(news()).toBeUndefined();
  editor.type("1:30");
  expect(news()).toBe('"1:30" was read as 90 s.');
  expect(data().tasks.map(({ time }) => time)).toEqual([2.5, 90]);
});

test("one answer serves a whole column, and a pasted column can show its own decimal mark", () => {
  const editor = editorOf(LINE);
  editor.click(0, 2);
  editor.paste("1,200\n3,400");
  const [open] = openTexts(data());
  expect(open.choices.map((choice) => choiceLabel(data(), open, choice))).toEqual([
    "Use 1200 s",
    "Use 1.2 s (decimals)",
  ]);
  expect(withChoice(data(), open, open.choices[0]).draft.tasks.map(({ time }) => time)).toEqual([1200, 3400]);
  editor.paste("1,200\n3,4");
  expect(data().tasks.map(({ time }) => time)).toEqual([1.2, 3.4]);
});

test("a time with a unit waits for the line's own, wherever it stands", () => {
  const task = { id: "1", time: "1:30", modelTimes: { m: "2 min" }, alternatives: [{ id: "a", time: "30 s" }] };
  const waiting = { cycleTime: "3 min", models: [{ id: "m", share: 1 }], tasks: [task] };
  expect(withNumbersRead(waiting).draft).toBe(waiting);
  expect(openTexts(waiting).filter(({ fault }) => fault.includes("set Time unit"))).toHaveLength(4);
  expect(withNumbersRead({ ...waiting, timeUnit: "min" }).draft).toMatchObject({
    cycleTime: 3,
    tasks: [{ time: 1.5, modelTimes: { m: 2 }, alternatives: [{ time: 0.5 }] }],
  });
});

test("a dash is 0 for a model, and a blank for a spread or an amount, as in a table", () => {
  const editor = editorOf({ ...LINE, models: [{ id: "m", share: 1 }], limits: [{ id: "kg" }] });
  editor.paste("ID\tTime: m\tStd dev\tAmount: kg\n1\t-\t-\tn/a");
  expect(data().tasks[0]).toEqual({ id: "1", time: 5, modelTimes: { m: 0 } });
  expect(news()).toContain('"-" was read as 0 s.');
});

test("another unit of time is told of, with an offer to convert every time and nothing else", () => {
  const lineIn = (timeUnit, [cycleTime, time, stdDev]) => {
    const way = { time, stdDev, modelTimes: { m: time }, amounts: { kg: 6 } };
    return { timeUnit, cycleTime, stationCost: 6, tasks: [{ id: "1", ...way, alternatives: [{ id: "a", ...way }] }] };
  };
  const before = lineIn("s", [120, 40, 6]);
  editorOf(before);
  for (const timeUnit of ["sec", "beats", undefined]) offerConversion(before, { ...before, timeUnit });
  expect(news()).toBeUndefined();
  offerConversion(before, { ...before, timeUnit: "min" });
  expect(news()).toBe("The times keep their numbers, and now count in min instead of s.");
  notices.value.at(-1).offer.run();
  expect(data()).toEqual(lineIn("min", [2, 0.666666, 0.1]));
});

describe("a takt", () => {
  function taktFor(line, ...texts) {
    editorOf(line);
    return taktOf(line, [...texts, ""]);
  }

  test("is rounded down, and a sweep around it has round ends", () => {
    expect(taktFor(LINE, "410", "7:30")).toEqual({
      cycleTime: 65.85,
      text: "27,000 s × 100% ÷ 410 products, rounded down",
    });
    expect(taktFor({ ...LINE, timeUnit: "min" }, "410", "7:30").cycleTime).toBe(1.097);
    expect(suggestedRange({ ...LINE, cycleTime: 65.853658 })).toEqual({ from: 50, to: 90, step: 5 });
  });

  test("that no station could keep is warned of, with how to write a shift", () => {
    expect(taktFor(LINE, "400", "450").warning).toMatch(/too short for task 1, which needs 5 s.*450 min/);
    expect(taktFor(LINE, "90", "450").warning).toBeUndefined();
    expect(taktFor({ ...LINE, maxCopies: 5 }, "400", "450").warning).toBeUndefined();
  });
});

describe("shares", () => {
  function typeOver(shares, texts) {
    const editor = editorOf({ ...LINE, models: shares.map((share, at) => ({ id: "abc"[at], share })) }, "models");
    editor.click(0, 2);
    for (const text of texts) editor.type(text);
    return data().models.map(({ share }) => share);
  }

  test.each([
    [
      [1, 1],
      ["60%", "40"],
      [60, 40],
    ],
    [
      [1, 1],
      ["40", "60%"],
      [40, 60],
    ],
    [
      [0.5, 0.5],
      ["60%", "40"],
      [60, 40],
    ],
    [
      [0.6, 0.4],
      ["80", "200"],
      [80, 200],
    ],
    [
      [180, 110, 50],
      ["60%", "30%", "10%"],
      [0.6, 0.3, 0.1],
    ],
    [[180, 110], ["220"], [220, 110]],
    [[1, 30, 20], ["0.5"], [0.5, 30, 20]],
    [[10, 20, 0.5], ["30"], [30, 20, 0.5]],
  ])("%j typed over with %j become %j", (shares, texts, weights) => {
    expect(typeOver(shares, texts)).toEqual(weights);
    expect(news()).toContain("The mix is now");
  });

  test("a percentage beside demands is asked about", () => {
    expect(typeOver([300, 100], ["60%"])).toEqual(["60%", 100]);
    const [open] = openTexts(data());
    expect(withChoice(data(), open, open.choices[0])).toMatchObject({
      draft: { models: [{ share: 150 }, { share: 100 }] },
      news: ["The mix is now 60% a and 40% b."],
    });
  });
});
