import { type Rect, rectKey } from '../../geometry/rect.ts';
import { SPECK } from '../../geometry/wall.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { isClear, type Sieve } from '../kernels/model/sieve.ts';
import { CellSums, type Grid } from '../model/grid.ts';
import { holeCells } from '../model/holes.ts';
import { TileEnumerator } from '../model/tile-enumerator.ts';

/** What the blocks of cells on a grid of single places are: how much wall they hold, and whether they make one panel. */
export class Blocks {
  /** The wall in each block that is still to be covered. */
  readonly open: CellSums;
  readonly sieve: Sieve;
  readonly #instance: Instance;
  readonly #grid: Grid;
  readonly #enumerator: TileEnumerator;
  /** The checker remembers only what it passes, and a refused block is asked about again and again. */
  readonly #verdicts = new Map<string, boolean>();

  constructor(instance: Instance, grid: Grid, taken: readonly Rect[], budget: Budget) {
    const holes = [...instance.holes, ...taken];
    const isHole = holeCells(holes, grid);
    const wallIn = new Float64Array(grid.size);
    for (let cell = 0; cell < grid.size; cell++) {
      if (isHole[cell]) continue;
      const i = Math.floor(cell / grid.rows);
      const j = cell % grid.rows;
      wallIn[cell] = instance.wall.areaIn(grid.inner(i, j, i + 1, j + 1));
    }
    this.#instance = instance;
    this.#grid = grid;
    this.#enumerator = new TileEnumerator(instance, grid, budget, holes);
    this.sieve = this.#enumerator.sieve;
    this.open = new CellSums(grid, wallIn);
  }

  /** By the solver's rules, which can overrate a panel, and on a slope by far. */
  mayBePanel(left: number, bottom: number, right: number, top: number): boolean {
    if (!isClear(this.sieve, left, bottom, right, top)) return false;
    const { x, y } = this.#grid;
    const wall = this.open.within(left, bottom, right, top);
    const isCut = wall < (x.lo[right] - x.lo[left]) * (y.lo[top] - y.lo[bottom]) - SPECK;
    if (!isCut) return this.#enumerator.byRules(left, bottom, right, top) > 0;
    return this.#mayBeCutPanel(left, bottom, right, top, wall);
  }

  /** The block's panel, trimmed to what a slope leaves of it, if the checker accepts it. */
  panelOf(left: number, bottom: number, right: number, top: number): Rect | undefined {
    const { wall, checker, hasSlopes } = this.#instance;
    const block = this.#grid.inner(left, bottom, right, top);
    const panel = hasSlopes ? wall.cut(block)?.bounds : block;
    if (!panel) return undefined;
    const key = rectKey(panel);
    if (!this.#verdicts.has(key)) this.#verdicts.set(key, checker.accepts(panel));
    return this.#verdicts.get(key) ? panel : undefined;
  }

  #mayBeCutPanel(left: number, bottom: number, right: number, top: number, wall: number): boolean {
    const { open } = this;
    const instance = this.#instance;
    const { sizes } = instance;
    const { x, y } = this.#grid;
    if (x.lo[right] - x.lo[left] < sizes.minWidth || y.lo[top] - y.lo[bottom] < sizes.minHeight) return false;
    if (Math.min(x.lo[right - 1] - x.lo[left + 1], y.lo[top - 1] - y.lo[bottom + 1]) > sizes.maxShortSide) return false;
    // A block with a row or column of no wall along its side is only a smaller one again.
    const atSides = Math.min(open.within(left, bottom, left + 1, top), open.within(right - 1, bottom, right, top));
    const atEnds = Math.min(open.within(left, bottom, right, bottom + 1), open.within(left, top - 1, right, top));
    if (Math.min(atSides, atEnds) <= SPECK / 1000) return false;
    if (instance.wall.crossesStraightEdge(this.#grid.inner(left, bottom, right, top))) return false;
    const weight = instance.weightOf(wall, this.#enumerator.glazing.within(left, bottom, right, top));
    return weight <= this.#enumerator.mostWeightIfCut(left, bottom, right, top) + 1e-6;
  }
}
