import type { Int } from '../host.ts';

export interface Goal {
  /** Stop once the bound passes this. */
  enough: number;
  /** Stop once the bound is this near to the primal solution's cost. */
  gap: number;
  mostSteps: number;
}

/** `RELAXATION` in `tuning.ts` gives each its reason. */
export interface Tuning {
  workingReducedCost: number;
  firstRun: Int;
  stepsToLengthen: number;
  restingDegree: number;
  mostCoarseLines: number;
  fewCoarseLines: Int;
}
