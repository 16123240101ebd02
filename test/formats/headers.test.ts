import { expect, test } from "vitest";
import { understandHeader } from "../../src/formats/values/headers.js";
import { SYNONYMS } from "../../src/formats/values/synonyms.js";
import { fieldsOf, LINE_FIELDS, RESOURCE_FIELDS, TASK_FIELDS } from "../../src/model/problem/fields.js";

const FIELDS = [...fieldsOf(TASK_FIELDS), ...fieldsOf(RESOURCE_FIELDS), ...fieldsOf(LINE_FIELDS)];
const wordFor = (concept: string) => SYNONYMS[concept][0].split(" ")[0];

test.each(FIELDS.filter(({ kind }) => kind !== "items" && kind !== "record"))(
  "$key is known by its key, its header and each set of its concepts",
  ({ key, label, header = label, concepts }) => {
    const phrases = concepts?.split(", ").map((set) => set.split(" ").map(wordFor).join(" ")) ?? [];
    for (const text of [key, header, ...phrases]) expect([text, understandHeader(text).meaning]).toEqual([text, key]);
  },
);
