import type { Span } from '../../geometry/bare.ts';
import type { Rect } from '../../geometry/rect.ts';
import type { Problem } from '../../model/problem.ts';
import type { Change, Reason, Rule } from '../../model/result.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import type { Direction } from '../model/axis.ts';
import type { Screen } from '../model/screen.ts';
import type { Tile } from '../model/tile.ts';

/**
 * All that the search and the advice know of one layout rule, for one façade. Every member is optional.
 *
 * The checker has the last word on each plan, so a rule that says too little makes the search slow, never wrong.
 * A rule that says too much makes a proof false: **nothing here may rule out a panel that the checker accepts.**
 */
export interface SolverRule {
  /** Where it cuts an axis: the first place of each stretch in which its verdict on a joint can differ. */
  cuts?(direction: Direction): number[];
  /** Single places at which it may demand a joint. Every grid keeps these, however thinned. */
  fixedPlaces?(direction: Direction): number[];
  /**
   * Whether a tile may hold a valid panel. What a corner or an edge shows alone is quickest struck off the screen.
   * On a very large wall a range can span several of the stretches that `cuts` gave, so judge it by both its ends.
   */
  onGrid?(screen: Screen, budget: Budget): TileTest | undefined;
  /** How far a joint of a valid plan may slide, within `span`. Too much costs only a wasted try. */
  slide?(joint: Joint, span: Span): Span;
  /** How to say what failed: faults that show without a search. Each alone must prove that there is no plan. */
  reasons?(budget: Budget): Iterable<Reason>;
  /** The limits that a suggestion may ease. */
  easings?: Easing[];
  /** The façade without this rule around `at`, for the advice to see whether it is to blame there. */
  waiver?(at: Rect): Waiver;
}

/** Makes a rule for one façade, or nothing where it has nothing to judge. */
export type RuleMaker = (instance: Instance) => SolverRule | undefined;

/** Doubt counts in a tile's favour. */
export interface TileTest {
  mayHold?(tile: Tile): boolean;
  /** The most kilograms that a panel in the tile may weigh. Negative if it may not be there at all. */
  mostWeight?(tile: Tile): number;
  /** On a wall with no slope, a tile whose panels weigh at most this many kilograms passes unasked, which is far quicker. */
  passesUpTo?: number;
}

/** A straight joint across the axis `direction`, with the panels on both sides of it. */
export interface Joint {
  direction: Direction;
  at: number;
  panels: readonly Rect[];
}

export type Limit = Exclude<keyof Change, 'supports' | 'exclusions'>;

export interface Easing {
  rule: Rule;
  limit: Limit;
  /** Such as "the greatest panel width". */
  name: string;
  unit: 'mm' | 'kg';
  now: number;
  loosest: number;
}

export interface Waiver {
  rule: Rule;
  /** Words that can follow "In the way is". */
  name: string;
  problem: Problem;
}

/** Past this a raise is no longer an exception that a factory could agree to. */
export const raised = (limit: number): number => Math.floor(3 * limit);
