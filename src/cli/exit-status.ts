export const EXIT = {
  done: 0,
  noPlan: 1,
  faultyPlan: 1,
  badInput: 2,
  /** EX_SOFTWARE of sysexits.h, so that no script takes a defect of ours for a verdict on its input. */
  bug: 70,
  interrupted: 130,
} as const;
