import fc from "fast-check";

/** Text that a spreadsheet, XML, CSV, a table reader or a plain object could take for something else. */
const TRAPS = [
  ...["", " ", " a", "a ", "a  b", "a\nb", "a\r\nb", "\t", "\0", "\x1a", "\ud800", "\ufffd", "\ufdd0", "\u{1fffe}"],
  ...["=1+1", "'=1+1", "'a", "+1", "-1", "@a", "<b>", "&amp;", "_x0041_", "_x0041\x01", "#REF!", "TRUE", "1:30"],
  ...["a", "A", "a b", "a,b", "a;b", "a|b", "a/b", '"a"', 'a"', "1", "01", "1.1", "1.10", "1,1", "1e3", "1-2", "2"],
  ...["-", "0", "none", "Total", "ID", "Name", "Station", "Cycle time", "__proto__", "constructor", "İş"],
];

const awkwardText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...TRAPS) },
  fc.string({ maxLength: 6 }),
  fc.string({ unit: "binary", maxLength: 4 }),
);

const amount = fc.integer({ min: 0, max: 9_000_000 }).map((millionths) => millionths / 1e6);

const idList = (minLength: number) => fc.uniqueArray(awkwardText, { minLength, maxLength: 6 });

/** Valid problems with every field given and awkward text throughout. All their tasks fit one cycle. */
export const awkwardProblem = fc.tuple(idList(1), idList(0)).chain(([taskIds, resourceIds]) =>
  fc.record({
    name: awkwardText,
    timeUnit: fc.oneof(fc.constantFrom("s", "min"), awkwardText),
    cycleTime: fc.constantFrom(60, 72.5),
    maxWorkersPerStation: fc.integer({ min: 1, max: 32 }),
    stationCost: amount,
    workerCost: amount,
    resources: fc.tuple(
      ...resourceIds.map((id) => fc.record({ id: fc.constant(id), name: awkwardText, cost: amount })),
    ),
    tasks: fc.tuple(
      ...taskIds.map((id, index) =>
        fc.record({
          id: fc.constant(id),
          name: awkwardText,
          time: amount,
          predecessors: fc.subarray(taskIds.slice(0, index)),
          resources: fc.subarray(resourceIds),
        }),
      ),
    ),
  }),
);
