// The kernel's tuning. None of it bears on whether a line is valid. The host's is in src/search/parameters.ts.

// The frontier

/** Of very many ready tasks a station chooses from the first so many, or enough to fill it so many times over. */
export const LISTED_TASKS = 160;
export const LISTED_FILLINGS = 2;
/** It also chooses from about so many of the rest, since it needs short tasks too. */
export const SAMPLED_TASKS = 64;
/** How far down the candidates the list scheduler sorts or looks for a task, which keeps a step cheap when thousands are ready. */
export const FURTHEST_CANDIDATE = 64;

// Hill climbing on a station's outfit and priorities

/** The share of climbs that start from a station of the guide. */
export const GUIDED_CLIMBS = 0.6;
/** The share of steps that change the outfit, at the start of a climb and at its end. The others change priorities. */
export const EARLY_OUTFIT_STEPS = 0.8;
export const LATE_OUTFIT_STEPS = 0.5;
/** Four new priorities in five leave the load as it was, so a step draws up to this many. */
export const MOST_CHANGES = 5;
/** Where stations may have copies, the share of the outfit steps that change their number. */
export const COPY_STEPS = 0.12;
/** The share of unguided climbs that start with more copies than they must. */
export const COPIED_CLIMBS = 0.2;
/** Under rules, the share of the priority steps that let a task in or keep it out instead. */
export const HOLD_STEPS = 0.2;
/** For a task with several ways, the share of the priority steps that prefer another way instead. */
export const WAY_STEPS = 0.15;
/** The share of beams in which each task's cheapest way is preferred to its quickest. */
export const THRIFTY_BEAMS = 0.5;
/** The most that a task gains in priority for being urgent under a rule, in cycles. */
export const URGENT_BOOST = 0.5;
/** The most tasks that one climb looks at, which keeps it short when a station holds thousands. */
export const MOST_CLIMBING_WORK = 80_000;
/** How far a priority strays from its base, in cycles. */
export const PRIORITY_SPREAD = 0.25;
/** The most that a base priority gains: for each unit of the task's tail, and in cycles for earning its price at the mean rate. */
export const TAIL_PRIORITY = 0.2;
export const PRICE_PRIORITY = 0.1;
/** How much worse a step may be and still be taken, as a share of the station's cost. */
export const CLIMBING_TOLERANCE = 0.004;

// Packing a station of one worker

/** Nodes of the enumeration for each load of effort. */
export const NODES_A_LOAD = 4;
/** How far a task may rise when the candidates are sorted. */
export const FURTHEST_RISE = 24;
/** With choices, a load is passed over if it is worth less than this share of the best so far for its worker. */
export const WORTH_JUDGING = 0.6;
/** With choices, the most that a cycle of a task's tail adds to its priority, against 1 for earning at the usual rate. */
export const LONE_TAIL_PRIORITY = 0.3;
/** The chance that the last worker of a type cannot be had for a task, since they will be elsewhere on the line or busy. */
export const LEAST_DOUBT = 0.05;
export const MOST_DOUBT = 0.55;

// Rules in the beam

/** How often a station keeps to today's tasks: when moves are limited, and when they only break ties. */
export const STAY_IF_LIMITED = 0.9;
export const STAY = 0.3;
/** How often a station tries to take a together group that it need not. */
export const TAKE_GROUP = 0.6;

// Annealing

/** The shares of the moves that change an outfit, and that reorder a station. The others go between stations. */
export const OUTFIT_MOVES = 0.06;
export const REORDERS = 0.2;
/** The share of the moves between stations that are swaps, and of the swaps in which a task takes the other's place in the order. */
export const SWAPS = 0.5;
export const IN_PLACE = 0.7;
/** For a task that is not where it is today, the share of its moves that go back there. */
export const HOMEWARD = 0.5;
/** The share of the reorders that are tried in a station with no overtime, where they can gain nothing at once. */
export const DRIFT = 0.2;
/** The share of the changes to a type's units that trade it for another. */
export const TRADES = 0.7;
/** For a task with several ways, the share of its reorders that also prefer another way. */
export const WAY_CHANGES = 0.5;
/** The share of the moves that start from a station with overtime, if there is one. */
export const AT_OVERTIME = 0.7;
/** The share of a unit's cost that a station is credited with for leaving it wholly idle. */
export const GATHERING = 0.5;
/** What a task with no unit or worker to do it counts as beyond its time, in cycles of overtime. */
export const LACK = 0.125;
/** What a violation of a together or apart list, and a move from today's station, first count as in cycles of overtime. */
export const VIOLATION_WEIGHT = 0.3;
export const MOVE_WEIGHT = 0.1;
export const MOVE_GROWTH = 1.05;
/** The most that a penalty weight grows to. */
export const HEAVIEST = 30.0;
/** The most work in one call, which keeps it short when a station holds thousands of tasks. */
export const MOST_ANNEALING_WORK = 200_000;
