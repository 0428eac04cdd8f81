import { hintsFor, offerFirst } from '../beam/beam-search.ts';
import { sweep } from '../beam/sweep.ts';
import type { Budget } from '../budget.ts';
import { kernels } from '../kernel-runner.ts';
import type { Board } from '../model/board.ts';
import { PricedBoard } from '../relaxation/priced-board.ts';
import type { SolutionPool } from '../solution-pool.ts';
import { JOINTS } from '../tuning.ts';

/** The same tiles, each costing its edges too. A cover's edges are twice its joints plus the wall's own edge. */
function withEdgeCosts(board: Board, pool: SolutionPool): Board {
  const costly = board.copy();
  const { tiles, grid } = costly;
  const { panels } = pool.solutions[0];
  const average = panels.reduce((sum, { width, height }) => sum + width + height, 0) / panels.length;
  const price = { cost: JOINTS.edgeCost, average, slimAsEdge: JOINTS.slimAsEdge };
  tiles.cost = kernels.edgeCosts(grid, tiles, tiles.maxArea, board.instance.sizes, price);
  return costly;
}

/** Looks for the shortest joints among the covers of a board that have at most so many panels. */
export class JointSearch {
  readonly #priced: PricedBoard;
  readonly #costly: PricedBoard;
  readonly #slack: number;
  readonly #pool: SolutionPool;
  readonly #budget: Budget;

  constructor(priced: PricedBoard, mostPanels: number, pool: SolutionPool, budget: Budget) {
    this.#priced = priced;
    this.#costly = PricedBoard.solved(withEdgeCosts(priced.board, pool), priced.duals, JOINTS.goal, budget);
    this.#slack = priced.slackFor(mostPanels);
    this.#pool = pool;
    this.#budget = budget;
  }

  /** Returns the cover that gave a plan. */
  offerBest(isBanned?: (tile: number) => boolean): number[] | undefined {
    const { board } = this.#costly;
    const own = this.#priced.reducedCost;
    const reducedCost = isBanned ? own.map((figure, tile) => (isBanned(tile) ? Infinity : figure)) : own;
    const limits = {
      width: JOINTS.beamWidth,
      reducedCost,
      slack: this.#slack,
      score: board.tiles.cost,
      isCautious: true,
    };
    for (const attempt of [0, 1]) {
      const hint = hintsFor(this.#costly, attempt);
      const { covers } = sweep(board, { ...limits, along: 'x', attempt, hint }, this.#budget);
      const cover = offerFirst(board, covers, this.#pool);
      if (cover) return cover;
    }
    return undefined;
  }
}

/** Looks for shorter joints among the plans with the fewest panels. */
export function shortenJoints(incumbentBoard: PricedBoard, pool: SolutionPool, budget: Budget): void {
  const { fewest } = pool;
  const priced = fewest > 1 ? incumbentBoard.fixedFor(fewest, budget) : undefined;
  if (priced) new JointSearch(priced, fewest, pool, budget).offerBest();
}
