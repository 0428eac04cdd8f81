import type { Budget } from '../budget.ts';
import { scrambled } from '../kernels/scrambled.ts';
import type { Board } from '../model/board.ts';
import { CellSums } from '../model/grid.ts';
import type { PricedBoard } from '../relaxation/priced-board.ts';
import type { SolutionPool } from '../solution-pool.ts';
import { JOINTS } from '../tuning.ts';
import { JointSearch } from './shortest-joints.ts';

/** A mark for each tile that depends only on its frames and on the sides of the wall that it meets. */
function groupingMarks({ grid, tiles, instance }: Board): Int32Array {
  const values = new Float64Array(grid.size);
  for (const [number, { needs }] of instance.openings.entries()) {
    const [i, j] = [grid.x.lastUpTo(needs.x), grid.y.lastUpTo(needs.y)];
    if (i >= 0 && j >= 0) values[i * grid.rows + j] += scrambled(number + 1) >> 8;
  }
  const frames = new CellSums(grid, values);
  return Int32Array.from({ length: tiles.count }, (_, tile) => {
    if (tiles.isBlank(tile)) return 0;
    const [left, bottom, right, top] = tiles.ranges(tile);
    const sides = [left === 0, bottom === 0, right === grid.x.length - 1, top === grid.rows - 1];
    const sideBits = sides.reduce((bits, meets) => 2 * bits + Number(meets), 0);
    return scrambled(16 * frames.within(left, bottom, right, top) + sideBits + 1);
  });
}

/** Forbids one panel of a plan, so that the next best has to differ; then one of that plan too, and so on. */
function varyOn(priced: PricedBoard, most: number, pool: SolutionPool, budget: Budget): void {
  const search = new JointSearch(priced, most, pool, budget);
  const marks = groupingMarks(priced.board);
  const bans: number[][] = [[]];
  for (let tried = 0; tried < Math.min(bans.length, JOINTS.triesAPlan * pool.wanted); tried++) {
    const banned = new Set(bans[tried]);
    const cover = search.offerBest((tile) => banned.has(marks[tile])) ?? [];
    const panels = new Set(cover.map((tile) => marks[tile]).filter((mark) => mark !== 0));
    // Marks are scrambled, so their order spreads the tries over the wall.
    for (const mark of [...panels].sort((a, b) => a - b)) bans.push([...banned, mark]);
  }
}

/** Looks for as many different plans as are wanted, on a board that holds every plan. */
export function findFurtherPlans(whole: PricedBoard, pool: SolutionPool, budget: Budget): void {
  const { fewest, wanted, solutions } = pool;
  for (const extra of JOINTS.extraPanels) {
    const isEnough = solutions.length === wanted && (extra > 1 || solutions[wanted - 1].panels.length === fewest);
    if (isEnough || fewest === 0) return;
    const priced = whole.fixedFor(fewest + extra, budget);
    if (priced) varyOn(priced, fewest + extra, pool, budget);
  }
}
