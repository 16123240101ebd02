// The search's tuning. None of it bears on whether a line is valid or a bound is true.
// The kernel's is in src/kernel/parameters.ts, and the exact search's in src/proof/parameters.ts.
// "Stuck" means that no line keeps the rules yet. Times count in iterations, which docs/engine.md explains.

/** Each operator's share of the iterations, against 1 for reworking windows. */
export const SHARES = {
  /** Divided by the number of stations: the longer the line, the less a fresh start can do. */
  freshStart: 4,
  freshStartStuck: 1,
  /** It falls on lines of more than `tightenedInFull` tasks, whose windows are seldom exhausted. */
  tightening: 5,
  tightenedInFull: 200,
  tighteningStuck: 2,
  annealing: 0.25,
  annealingUnderRules: 0.7,
  annealingStuck: 1,
  /** The classic problem is won by whole-line beams, which are cheap there. */
  packingClassic: 4,
  packing: 0.5,
  packingStuck: 12,
  /** Where types can run out, little else finds a line. */
  packingScarceTypes: 40,
  repair: 2.5,
};

/** The iterations that the other operators do first, since windows and fresh starts gain far more at first. */
export const DELAYS = {
  annealing: 300,
  annealingUnderRules: 100,
  tighteningATask: 0.3,
  repairATask: 0.02,
  /** Where types can run out, packing goes first. */
  packingScarceTypesATask: -0.1,
};

/** Iterations for each task without progress, after which a line that still breaks rules is left for a new one. */
export const RESTART_PATIENCE = 8;

/** The most stations that a fresh start or an annealing run replaces. */
export const LONGEST_STRETCH = 24;

export const BEAM = {
  /** Loads tried from each partial line: for a thread's first line, then early, and late when the easy gains are gone. */
  firstEffort: 60,
  effort: 150,
  lateEffort: 375,
  mostEffortATask: 8,
  /** It is late after so many iterations a task. */
  late: 45,
  bucketsAStation: 2.5,
  /** Where stations have numbers that matter, the share of beams that compare partial lines station for station. */
  byStation: 0.3,
  /** Where copies seldom pay, the share of stretches without any that are designed without any. */
  staySingle: 0.85,
  /** Each fresh start and each packing has a beam so many times as wide as the last. */
  widening: 1.25,
  widest: 64,
  widestStuck: 10,
};

export const WINDOWS = {
  mostStations: 6,
  widestBeam: 2,
  /** The share that sweep along the line. Of the others, the share that go to a violation of the rules, if there is one. */
  sweeping: 0.4,
  atViolations: 0.7,
  /** Windows for each station: of a new stretch, and of a walk away from the best line. */
  polish: 2,
  walk: 30,
  /** After a walk that gained nothing, the chance that the next sets out from the last fresh start. */
  freshWalks: 0.5,
  /** How much dearer a window on such a walk may get, on average, in costs of a station. */
  heat: 0.05,
};

export const TIGHTENING = {
  mostStations: 6,
  /** How much longer the cycle is that it designs for, as a share. */
  leastSlack: 0.04,
  mostSlack: 0.1,
  /** The widest beam, which it reaches when it is late. */
  widestBeam: 4,
};

export const PACKING = {
  widestClassic: 256,
  /** Where types can run out, the order in which they are used calls for far wider beams, and sooner. */
  scarceTypes: { widest: 1024, widening: 1.7, triesSkipped: 3 },
  /** With copies, the share of packings that aim at fewer stations, and not at fewer stations with copies. */
  fewerStations: 0.85,
  /** Under rules, the most that a cycle of idle time counts for, in costs of a station. */
  mostIdlePrice: 4,
};

export const PRICES = {
  /** How much a new line counts for in the learnt prices, and the most that those count for against ideal ones. */
  learningRate: 0.1,
  mostTrust: 0.6,
  /** The most that a task's price is scattered by. */
  noise: 0.08,
  /** The most that a cycle's worth of chain is priced at, in station costs. */
  chain: 2.5,
};

export const ANNEALING = {
  /** Moves tried for each task between two changes of the penalty weights, and in one call of the kernel. */
  epoch: 60,
  batch: 240,
  /** The epochs of a run that explores, and the share of such runs that take a long stretch. */
  epochs: 60,
  longRuns: 0.7,
  /** Temperatures at the start and at the end, in mean task times. */
  cooling: { exploring: [0.17, 0.02], tightening: [0.027, 0.018], repairing: [0.3, 0.05], levelling: [0.1, 0.005] },
  /** Epochs with no progress before it gives up. */
  patience: { tightening: 3, repairing: 18, undoingAMove: 6 },
  /** A line within this many cycles of overtime of fitting gets so many times the patience. */
  near: 0.03,
  nearPatience: 3,
  /** What a cycle of overtime costs, in costs of a worker's share of the line: as exploring goes on, and otherwise. */
  exploringRate: [1.2, 12],
  rate: 15,
  /** The first penalty for a unit beyond those available, in the same costs. */
  excess: 2,
  /** How fast the penalty weight of a lasting fault grows in an epoch. It fades as fast. */
  exploringGrowth: 1.008,
  growth: 1.4,
  /** The share of repairs that start from today's line, if there is one. */
  fromToday: 0.8,
};

/** In costs of a station with one unit of everything. */
export const PENALTIES = {
  violation: 2,
  excessUnit: 0.18,
  /** How much a penalty grows each time that it has failed to cure its violation. */
  escalation: 1.02,
  highest: 1000,
  /** How much a scarce pool's surcharge changes for each unit that a fresh line is over or under. */
  surchargeStep: 0.06,
  highestSurcharge: 2,
  /** They count so many times in choosing between faulty lines, so that fewer violations count for more than cost. */
  strictness: 5,
};

/** The share of draws of a U's legs that put on the way back only what has to be there, which keeps every straight line within reach. */
export const STRAIGHT_LEGS = 0.08;

/** How a thread is shared between the search for cheaper lines and the proof. */
export const PORTFOLIO = {
  /** Iterations without a gain that are never held against an activity. */
  grace: 100,
  /** Up to this many tasks, a proof has as much claim to the time as the search. */
  provable: 90,
  leastProofShare: 0.1,
  /** An iteration of the kernel takes this share of the time of one of the proof. */
  kernelPace: 0.45,
  /**
   * A good plan soon matters more than a bound. So beyond `fewTasks` the proof waits until the search has gained nothing for
   * `quiet` iterations a task, or has had `longestWait`. While stuck it waits less, since it may show that there is no line.
   */
  fewTasks: 40,
  quiet: 5,
  longestWait: 800,
  waitStuck: 32,
};

/** For the shortest cycle and the fewest moves. */
export const BISECTION = {
  /** Iterations for each probe of the first round, and their growth from round to round. */
  firstPatience: 8,
  growth: 2.5,
  /** How far towards the best line it aims where types can run out, since bounds then take every task at its quickest. */
  aimWithWeakBound: 0.9,
  /** The claim to the thread of each of the two local searches for fewer moves, against 1 for the probes. */
  cutterWeight: 1.5,
  /** The share of their windows that get a beam, and the most stations that one has on either side of a move. */
  cutterBeams: 0.3,
  cutterReach: 4,
};

export const FINAL_PASS = {
  /** The most iterations of each pass, and the seconds that they get even when the time is up. */
  iterations: 100,
  grace: 0.1,
  /** Nodes spent on deciding whether a station can spare one unit. */
  trimming: { pools: 3000, ways: 200 },
  /** How many stations away a task may be handed to even out the loads. */
  reach: 2,
  /** The most that is spent on lowering the highest load. */
  loweringSeconds: 0.9,
  loweringIterations: 400,
  /** The patience of each round of that, in epochs of annealing, and what an epoch comes to for a probe in iterations a task. */
  patiences: [1, 4, 16],
  probeEffort: 0.03,
  /** Mean times count in millionths, so its bisection stops within this share of the cycle. */
  precision: 0.002,
};
