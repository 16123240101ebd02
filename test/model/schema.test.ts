import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import * as z from "zod";
import { outcomeSchema, problemSchema } from "../../src/model/problem/schema.js";

test.each([
  ["problem", problemSchema],
  ["plan", outcomeSchema],
])("schema/%s.schema.json is current (`npx vitest run schema -u` rewrites it)", async (name, schema) => {
  const json = JSON.stringify(z.toJSONSchema(schema, { io: "input", target: "draft-7" }), null, 2);
  const text = await format(json, { ...(await resolveConfig(import.meta.filename)), parser: "json" });
  await expect(text).toMatchFileSnapshot(`../../schema/${name}.schema.json`);
});
