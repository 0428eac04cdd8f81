import type { Budget } from '../budget.ts';
import { realise } from '../joints/realise.ts';
import { kernels } from '../kernel-runner.ts';
import type { Direction } from '../model/axis.ts';
import type { Board } from '../model/board.ts';
import type { PricedBoard } from '../relaxation/priced-board.ts';
import type { SolutionPool } from '../solution-pool.ts';
import { BEAM } from '../tuning.ts';
import { sweep } from './sweep.ts';

export function hintsFor({ board: { tiles }, reducedCost }: PricedBoard, attempt: number): Float64Array {
  return kernels.hints(reducedCost, tiles.primal, tiles.maxArea, attempt, BEAM);
}

/** The first of the covers that becomes a plan. */
export function offerFirst(board: Board, covers: readonly number[][], pool: SolutionPool): number[] | undefined {
  return covers.find((cover) => {
    const panels = realise(board, cover);
    return panels !== undefined && pool.offer(panels);
  });
}

/** One try for a plan with fewer panels than the best so far. Returns whether it found one. */
export function beamSearch(
  priced: PricedBoard,
  pool: SolutionPool,
  { attempt, width, along }: { attempt: number; width: number; along: Direction },
  budget: Budget,
): boolean {
  const { board, reducedCost } = priced;
  const slack = priced.slackFor(pool.fewest - 1);
  if (slack < 0) return false;
  const hint = hintsFor(priced, attempt);
  const options = { along, attempt, width, reducedCost, slack, score: board.tiles.cost, hint, isCautious: true };
  return offerFirst(board, sweep(board, options, budget).covers, pool) !== undefined;
}
