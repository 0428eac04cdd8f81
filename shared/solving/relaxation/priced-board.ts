import type { Budget } from '../budget.ts';
import { kernels, serving } from '../kernel-runner.ts';
import type { Goal } from '../kernels/relaxation/settings.ts';
import type { Board } from '../model/board.ts';
import { pruned } from '../model/prune.ts';
import { RELAXATION } from '../tuning.ts';
import { type Duals, dualsOn } from './duals.ts';

/** Far above the rounding in a sum of duals, and far below a panel. */
export const MARGIN = 1e-6;

/** A board with duals, and what they prove: no cover costs less than `bound` plus the `reducedCost` of its tiles. */
export class PricedBoard {
  readonly board: Board;
  readonly duals: Duals;
  readonly bound: number;
  readonly reducedCost: Float64Array;

  constructor(board: Board, duals: Duals) {
    this.board = board;
    this.duals = dualsOn(board.grid, duals);
    const { bound, reducedCost } = kernels.certify(board, board.tiles.cost, board.tiles.maxArea, this.duals.atNode);
    this.bound = bound;
    this.reducedCost = reducedCost;
  }

  /** With duals as good as the goal asks, or as the budget allows. The board's tiles get the primal solution. */
  static solved(board: Board, start: Duals, goal: Goal, budget: Budget): PricedBoard {
    const { grid, tiles, instance } = board;
    const { width, height } = instance.wall.bounds;
    const wall = { longerSide: Math.max(width, height), hasSlopes: instance.hasSlopes };
    const first = dualsOn(grid, start);
    const { duals, primal } = serving({ budget }, () => kernels.relax(board, tiles, wall, first, goal, RELAXATION));
    tiles.primal = primal;
    return new PricedBoard(board, { grid, ...duals });
  }

  /** The fewest panels that these duals allow. */
  get fewest(): number {
    return Math.ceil(this.bound - MARGIN);
  }

  slackFor(cost: number): number {
    return cost - this.bound + MARGIN;
  }

  /**
   * Reduced-cost fixing: only the tiles that a cover of at most this cost can have. Undefined: there is no such cover.
   * As in SCIP's `prop_redcost.h`, https://scipopt.org/doc-9.1.1/html/prop__redcost_8h.php
   */
  fixedFor(cost: number, budget: Budget): PricedBoard | undefined {
    const slack = this.slackFor(cost);
    if (slack < 0) return undefined;
    const alive = kernels.placesUpTo(this.reducedCost, slack);
    if (alive.length === this.board.tiles.count) return this;
    const board = pruned(this.board, budget, alive);
    return board && new PricedBoard(board, this.duals);
  }
}
