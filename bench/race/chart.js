// Draws each solver's cost and bound over time, as means over the problems of their distance from the best plan found.
import { mean } from "../folder.js";
import { bestCost, standingAt } from "./figures.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 380, 56, 130, 40, 44];
const FIRST_SECOND = 0.2;
const SAMPLES = 120;
const LOOKS = {
  linewright: { label: "linewright", colour: "#004488" },
  "cp-sat": { label: "CP-SAT", colour: "#bb5566" },
  paper: { label: "published method", colour: "#997700" },
};

/** The mean percentage by which a field lies above the best plan, at each time when every problem has a value. */
function curve(results, solver, field, seconds) {
  const end = Math.max(...results.map(({ runs }) => runs[solver].timeLimit));
  return seconds
    .filter((time) => time <= end)
    .map((time) => {
      const standings = results.map(({ runs }) => standingAt(runs[solver], time < end ? time : Infinity));
      return [
        time,
        mean(standings.map((standing, i) => 100 * ((standing?.[field] || NaN) / bestCost(results[i]) - 1))),
      ];
    })
    .filter(([, value]) => !Number.isNaN(value));
}

export function chartOf(results) {
  const solvers = Object.keys(results[0].runs);
  const limits = solvers.map((solver) => results[0].runs[solver].timeLimit);
  const last = Math.max(...limits, 2 * FIRST_SECOND);
  const samples = Array.from({ length: SAMPLES }, (_, i) => FIRST_SECOND * (last / FIRST_SECOND) ** (i / SAMPLES));
  const seconds = [...samples, ...limits].sort((a, b) => a - b);
  const curves = solvers.flatMap((solver) =>
    ["cost", "lowerBound"].map((field) => ({ solver, field, points: curve(results, solver, field, seconds) })),
  );
  const values = curves.flatMap(({ points }) => points.map(([, value]) => value));
  const [low, high] = [10 * Math.floor(Math.min(-1, ...values) / 10), 10 * Math.ceil(Math.max(1, ...values) / 10)];
  const x = (time) =>
    (LEFT + ((WIDTH - LEFT - RIGHT) * Math.log(time / FIRST_SECOND)) / Math.log(last / FIRST_SECOND)).toFixed(1);
  const y = (value) => (TOP + ((HEIGHT - TOP - BOTTOM) * (high - value)) / (high - low)).toFixed(1);

  const step = high - low > 100 ? 20 : 10;
  const levels = Array.from({ length: (high - low) / 10 + 1 }, (_, i) => low + 10 * i).filter(
    (level) => level % step === 0,
  );
  const grid = levels.map(
    (level) =>
      `<path d="M${LEFT} ${y(level)}H${WIDTH - RIGHT}" stroke="${level === 0 ? "#888" : "#e4e4e4"}"/>` +
      `<text x="${LEFT - 8}" y="${y(level)}" dy="4" text-anchor="end">${level > 0 ? "+" : ""}${level}%</text>`,
  );
  const ticks = [0.3, 1, 3, 10, 30, 100, 300, 1000]
    .filter((time) => time <= last)
    .map((time) => `<text x="${x(time)}" y="${HEIGHT - BOTTOM + 20}" text-anchor="middle">${time} s</text>`);
  const lines = curves.map(({ solver, field, points }) => {
    const dashes = field === "cost" ? "" : ' stroke-dasharray="5 4"';
    const path = points.map(([time, value]) => `${x(time)},${y(value)}`).join(" ");
    const end = points
      .slice(-1)
      .map(([time, value]) => `<circle cx="${x(time)}" cy="${y(value)}" r="3.5" fill="${LOOKS[solver].colour}"/>`);
    return `<polyline points="${path}" fill="none" stroke="${LOOKS[solver].colour}" stroke-width="2"${dashes}/>${field === "cost" ? end.join("") : ""}`;
  });
  const legend = solvers.map(
    (solver, i) =>
      `<text x="${WIDTH - RIGHT + 12}" y="${TOP + 10 + 20 * i}" fill="${LOOKS[solver].colour}" font-weight="600">${LOOKS[solver].label}</text>`,
  );
  const title = `Cost (solid) and lower bound (dashed) against the best plan found, mean of ${results.length} problems`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12" fill="#333">`,
    `<title>${title}</title><rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/><text x="${LEFT}" y="22" font-weight="600">${title}</text>`,
    ...grid,
    ...ticks,
    ...lines,
    ...legend,
    "</svg>\n",
  ].join("\n");
}
