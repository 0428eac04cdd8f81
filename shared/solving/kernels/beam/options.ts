import type { Int } from '../host.ts';
import type { Sizes } from '../shapes.ts';

/** A figure of each kind for each tile. `SweepOptions` says what they are for. */
export interface Prices {
  reducedCost: Float64Array;
  score: Float64Array;
  hint: Float64Array;
  maxArea: Float64Array;
}

export interface Limits {
  isUpward: boolean;
  width: number;
  mostSteps: number;
  mostBytes: number;
  slack: number;
  isCautious: boolean;
  attempt: Int;
  sizes: Sizes;
  /** The rank that a front loses by falling short by `largestPanel` mm². */
  lag: number;
  largestPanel: number;
  coversReturned: Int;
}
