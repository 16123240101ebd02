// Figures from one run's trace, which is a list of { seconds, cost, lowerBound }.

/** The last point by that time. */
export const standingAt = ({ trace }, seconds) => trace.findLast((point) => point.seconds <= seconds);

export const timeToReach = ({ trace }, cost) => trace.find((point) => point.cost <= cost)?.seconds;

export const timeToProof = ({ trace }) => trace.find(({ cost, lowerBound }) => lowerBound >= cost)?.seconds;

/** The cheapest plan that any solver found for the problem. */
export const bestCost = ({ runs }) => Math.min(...Object.values(runs).map(({ cost }) => cost));
