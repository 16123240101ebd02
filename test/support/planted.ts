// Problems of any size with a known plan. The line comes first: its tasks are grown until none can take longer, and the
// arcs and rules are then chosen among those that it keeps. So its cost is a ceiling for every bound, though it need
// not be the optimum. It shares nothing with the solver.
import { dice, seeds } from "./tiny.js";

export const WAYS = ["teams", "sides", "types", "alternatives"];
export const BUDGETS = ["models", "margins", "limits"];
export const RULES = ["zones", "ranges", "together", "apart", "available", "maxStations", "maxMoves"];
/** Without "crews", "teams" or "sides" a station has one worker, and on a U it always has. */
export const FIELDS = [
  ...["tools", "crews", "copies", "workersAvailable", "maxResourcesPerWorker", "u"],
  ...WAYS,
  ...BUDGETS,
  ...RULES,
];

/** One or more of `wanted`, and about a third of `others`. */
export function mixOf(seed, wanted, others = []) {
  const { pick, some } = drawsFor(seed + 13e6);
  return [...new Set([pick(wanted), ...some(wanted, 50), ...some(others, 33)])];
}

/**
 * @param fields Any of FIELDS. With none, the problem is the classic one.
 * @param slack How much more of each line-wide limit there is than the plan uses, as a share. Ranges widen with it.
 */
export function planted(seed, size, fields, { slack = 0 } = {}) {
  const unknown = fields.filter((field) => !FIELDS.includes(field));
  if (unknown.length > 0) throw new Error(`cannot plant ${unknown}`);
  const draws = drawsFor(seed + 12e6);
  const uses = Object.fromEntries(fields.map((field) => [field, true]));
  const site = { ...draws, uses, slack, problem: settingsFor(uses, draws), stations: [], jobs: [] };
  while (site.jobs.length < size) buildStation(site, size - site.jobs.length);
  // Neither the ids nor the order of the tasks give the line away.
  const listed = draws.shuffled(site.jobs);
  listed.forEach((job, at) => (job.task = { id: `t${at}`, ...wayOf(site.problem, job) }));
  drawArcs(site);
  for (const [field, add] of Object.entries(ADDERS)) if (uses[field]) add(site);
  const problem = { ...site.problem, tasks: listed.map(({ task }) => task) };
  return JSON.parse(JSON.stringify({ problem, plan: planOf(site) }));
}

function drawsFor(seed) {
  const roll = dice(seed);
  const chance = (percent) => roll(1, 100) <= percent;
  return {
    roll,
    chance,
    pick: (items) => items[roll(0, items.length - 1)],
    some: (items, percent) => items.filter(() => chance(percent)),
    shuffled: (items) => items.reduce((pile, item) => pile.toSpliced(roll(0, pile.length), 0, item), []),
  };
}

function settingsFor(uses, { roll, pick }) {
  const hasTools = uses.tools || uses.available || uses.maxResourcesPerWorker;
  const isShared = !uses.u && (uses.crews || uses.teams || uses.sides);
  const named = (ids, least, more) => ids.slice(0, roll(least, ids.length)).map((id) => ({ id, ...more() }));
  return {
    cycleTime: roll(24, 90),
    layout: uses.u && "u",
    maxWorkersPerStation: isShared ? roll(2, uses.sides ? 4 : 3) : 1,
    ...((hasTools || isShared || uses.types) && { stationCost: 20 * roll(1, 5), workerCost: 5 * roll(0, 8) }),
    resources: hasTools ? named(["A", "B", "C", "D"], 2, () => ({ cost: 3 * roll(0, 12) })) : [],
    maxCopies: uses.copies && roll(2, 3),
    maxResourcesPerWorker: uses.maxResourcesPerWorker && roll(1, 2),
    workerTypes: uses.types && named(["p", "q", "r"], 2, () => ({ cost: 5 * roll(2, 10) })),
    models: uses.models && named(["a", "b", "c"], 2, () => ({ share: roll(1, 6) })),
    maxOverload: uses.models && pick([0, 0.125, 0.25, 0.5]),
    safetyFactor: uses.margins && pick([0.5, 1, 1.645]),
  };
}

/** A job is a task with its place in the line: its station, its team, its leg, and its run in each model. */
function buildStation(site, tasksLeft) {
  const { problem, uses, roll, chance, pick, some, shuffled } = site;
  const most = problem.maxWorkersPerStation;
  const sides = shuffled(["left", "right"]);
  const crew = seeds(Math.min(tasksLeft, chance(60) ? most : roll(1, most))).map((number) => ({
    type: uses.types && pick(problem.workerTypes),
    side: uses.sides && sides[number % 2],
    kit: shuffled(idsOf(problem.resources)).slice(0, problem.maxResourcesPerWorker ?? 2),
  }));
  const copies = uses.copies && chance(40) ? roll(2, problem.maxCopies) : 1;
  const station = { number: site.stations.length + 1, copies, crew, jobs: [] };

  const count = Math.min(tasksLeft, roll(2 * crew.length, 4 * crew.length));
  for (let turn = 0; turn < count; turn++) {
    const lead = crew[turn] ?? pick(crew);
    const team = crew.filter((worker) => worker === lead || (uses.teams && chance(15)));
    const inEveryKit = lead.kit.filter((id) => team.every(({ kit }) => kit.includes(id)));
    station.jobs.push({
      station,
      team,
      time: 1,
      resources: some(inEveryKit, 45),
      factors: sharesOf(problem).map((_, model) => (model > 0 && chance(60) ? pick([0, 0.6, 0.8, 1.3]) : 1)),
      spread: uses.margins ? pick([0, 0.1, 0.25]) : 0,
      isBack: Boolean(uses.u) && chance(50),
    });
  }

  const strides = new Map(station.jobs.map((job) => [job, roll(1, 6)]));
  while (strides.size > 0) {
    for (const [job, stride] of strides) {
      job.time += stride;
      if (schedule(problem, station)) continue;
      job.time -= stride;
      if (stride > 1) strides.set(job, 1);
      else strides.delete(job);
    }
  }
  schedule(problem, station);
  site.stations.push(station);
  site.jobs.push(...station.jobs);
}

/** Runs the jobs in turn, each as soon as its team is free, and tells whether every worker is in time. */
function schedule(problem, { copies, crew, jobs }) {
  const { cycleTime, maxOverload = 0, safetyFactor = 0 } = problem;
  const clocks = new Map(crew.map((worker) => [worker, sharesOf(problem).map(() => ({ finish: 0, variance: 0 }))]));
  for (const job of jobs) {
    job.runs = job.factors.map((factor, model) => {
      const team = job.team.map((worker) => clocks.get(worker)[model]);
      const start = Math.max(...team.map(({ finish }) => finish));
      const end = start + Math.round(factor * job.time);
      for (const clock of team) {
        clock.finish = end;
        if (end > start) clock.variance += stdDevOf(job) ** 2;
      }
      return { start, end };
    });
  }
  const span = copies * cycleTime;
  const isInTime = ({ finish, variance }) => finish + safetyFactor * Math.sqrt(variance) <= span * (1 + maxOverload);
  return [...clocks.values()].every((own) => own.every(isInTime) && meanOf(problem, own, "finish") <= span);
}

function wayOf({ models, safetyFactor }, job) {
  return {
    time: job.time,
    modelTimes: models && byId(models, (_, model) => Math.round(job.factors[model] * job.time)),
    stdDev: safetyFactor && stdDevOf(job),
    resources: job.resources,
    workers: job.team.length > 1 ? job.team.length : undefined,
  };
}

/** Each task follows a few of those that the product has just been through. */
function drawArcs({ jobs, roll, some }) {
  const path = [...jobs.filter(({ isBack }) => !isBack), ...jobs.filter(({ isBack }) => isBack).sort(backwards)];
  const density = roll(8, 35);
  path.forEach((job, at) => {
    const done = path
      .slice(Math.max(0, at - 8), at)
      .filter((other) => other.station !== job.station || other.isBack !== job.isBack || isOver(other, job));
    job.task.predecessors = some(done, density).map(({ task }) => task.id);
  });
}

/** What each field adds once the times are settled. Alternatives are last, since they copy the other fields. */
const ADDERS = {
  sides({ jobs, some }) {
    const oneSided = jobs.filter(({ team }) => team.every(({ side }) => side === team[0].side));
    for (const { task, team } of [...oneSided.slice(0, 1), ...some(oneSided, 50)]) task.side = team[0].side;
    // A plan has sides only if some task has one.
    if (oneSided.length === 0) for (const { team } of jobs) for (const worker of team) worker.side = undefined;
  },

  types(site) {
    const { problem, stations, jobs, chance, some } = site;
    for (const { task, team } of some(jobs, 60))
      task.workerTypes = idsOf(problem.workerTypes.filter((type) => countOf(team, type) > 0 || chance(30)));
    for (const type of problem.workerTypes) {
      if (chance(50)) type.available = allowance(site, ({ crew }) => countOf(crew, type));
      if (chance(25)) type.maxPerStation = Math.max(1, ...stations.map(({ crew }) => countOf(crew, type)));
    }
  },

  limits({ problem, stations, jobs, roll }) {
    for (const { task, time, station } of jobs) {
      const load = Math.round((roll(6, 14) * time) / problem.cycleTime);
      task.amounts = { load, space: Math.ceil(roll(12, 24) / station.jobs.length) };
    }
    const total = (some, id) => sum(some, ({ task }) => task.amounts[id]);
    const loads = stations.flatMap((station) =>
      station.crew.map((worker) => Math.ceil(total(listOf(station, worker), "load") / station.copies)),
    );
    problem.limits = [
      { id: "load", perWorker: Math.max(1, ...loads) },
      { id: "space", perStation: Math.max(...stations.map((station) => total(station.jobs, "space"))) },
    ];
  },

  zones({ jobs, pick, some }) {
    for (const job of some(jobs, 50)) {
      const zone = pick(["top", "under"]);
      const rivals = job.station.jobs.filter(({ task }) => task.zone === zone);
      if (rivals.every((other) => isOver(other, job) || isOver(job, other))) job.task.zone = zone;
    }
  },

  ranges({ stations, jobs, slack, roll, some }) {
    const leeway = () => roll(0, 1) + Math.ceil((slack * stations.length) / 2);
    for (const { task, station } of some(jobs, 12)) task.earliestStation = Math.max(1, station.number - leeway());
    for (const { task, station } of some(jobs, 12)) task.latestStation = station.number + leeway();
  },

  together({ problem, stations, roll, some, shuffled }) {
    const lists = some(stations, 35).map(({ jobs }) => shuffled(jobs).slice(0, roll(2, 3)));
    problem.together = idLists(lists);
  },

  apart({ problem, stations, roll, pick, some }) {
    const stretches = some(stations, 35).map(({ number }) => stations.slice(number - 1, number + roll(1, 2)));
    problem.apart = idLists(stretches.map((stretch) => stretch.map(({ jobs }) => pick(jobs))));
  },

  available(site) {
    for (const resource of site.problem.resources)
      resource.available = allowance(site, (station) => unitsAt(station, resource.id));
  },

  maxStations(site) {
    site.problem.maxStations = allowance(site, () => 1);
  },

  workersAvailable(site) {
    site.problem.workersAvailable = allowance(site, ({ crew }) => crew.length);
  },

  maxMoves({ problem, jobs, slack, some }) {
    const moved = some(jobs, 20);
    for (const { task, station } of jobs) task.currentStation = station.number;
    for (const { task } of moved) task.currentStation += task.currentStation % 2 ? 1 : -1;
    problem.maxMoves = moved.length + Math.ceil(slack * jobs.length);
  },

  /** The other way is quicker and needs more, or slower and needs less. Either of the two may be the task's own. */
  alternatives({ problem, jobs, uses, roll, chance, pick, some }) {
    for (const job of some(jobs, 40)) {
      const { task } = job;
      const isQuick = chance(50);
      const time = Math.ceil((job.time * (isQuick ? roll(5, 9) : roll(11, 16))) / 10);
      const other = {
        ...wayOf(problem, { ...job, time }),
        resources: some(idsOf(problem.resources), isQuick ? 50 : 10).slice(0, problem.maxResourcesPerWorker),
        workers: isQuick && uses.teams ? Math.min(2, problem.maxWorkersPerStation) : 1,
        workerTypes: task.workerTypes && [pick(problem.workerTypes).id],
      };
      if (chance(50)) task.alternatives = [{ id: "other", ...other }];
      else {
        job.alternative = "other";
        const used = { ...wayOf(problem, job), workers: job.team.length, workerTypes: task.workerTypes };
        Object.assign(task, other, { alternatives: [{ id: "other", ...used }] });
      }
    }
  },
};

function planOf({ problem, stations }) {
  const { models, resources, stationCost = 1, workerCost = 0 } = problem;
  const entryOf = ({ task, alternative, isBack, runs }) => ({
    id: task.id,
    alternative,
    leg: isBack ? "back" : undefined,
    start: Number(meanOf(problem, runs, "start").toFixed(6)),
    end: Number(meanOf(problem, runs, "end").toFixed(6)),
    models: models && byId(models, (_, model) => runs[model]),
  });
  const costOf = (station) =>
    stationCost +
    sum(station.crew, ({ type }) => type?.cost ?? workerCost) +
    sum(resources, ({ id, cost }) => cost * unitsAt(station, id));
  return {
    cost: sum(stations, (station) => station.copies * costOf(station)),
    stations: stations.map((station) => ({
      copies: station.copies > 1 ? station.copies : undefined,
      resources: byId(resources, ({ id }) => unitsAt(station, id) || undefined),
      workers: station.crew.map((worker) => ({
        type: worker.type?.id,
        side: worker.side,
        tasks: listOf(station, worker).map(entryOf),
      })),
    })),
  };
}

/** The most tasks that hold the resource at once, in any model. */
function unitsAt({ jobs }, id) {
  const users = jobs.filter(({ resources }) => resources.includes(id));
  const holdersAt = ({ start }, model) =>
    users.filter(({ runs }) => runs[model].start <= start && start < runs[model].end).length;
  return Math.max(0, ...users.flatMap(({ runs }) => runs.map(holdersAt)));
}

/** What the whole line uses of something, and the slack. */
const allowance = ({ stations, slack }, usedAt) =>
  Math.ceil((1 + slack) * sum(stations, (station) => station.copies * usedAt(station)));

const sum = (items, value) => items.reduce((total, item, at) => total + value(item, at), 0);
const idsOf = (items) => items.map(({ id }) => id);
const byId = (items, value) => Object.fromEntries(items.map((item, at) => [item.id, value(item, at)]));
const idLists = (lists) => lists.filter((jobs) => jobs.length > 1).map((jobs) => jobs.map(({ task }) => task.id));
const sharesOf = ({ models }) => models?.map(({ share }) => share) ?? [1];
const meanOf = (problem, inModels, key) =>
  sum(sharesOf(problem), (share, model) => share * inModels[model][key]) / sum(sharesOf(problem), (share) => share);
const stdDevOf = ({ time, spread }) => Math.round(4 * time * spread) / 4;
const countOf = (workers, type) => workers.filter((worker) => worker.type === type).length;
const listOf = ({ jobs }, worker) => jobs.filter(({ team }) => team.includes(worker));
const isOver = (job, next) => job.runs.every(({ end }, model) => end <= next.runs[model].start);
const backwards = (a, b) => b.station.number - a.station.number;
