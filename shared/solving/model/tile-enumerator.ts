import { area, type Rect } from '../../geometry/rect.ts';
import { type Budget, OutOfBudget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { kernels, serving } from '../kernel-runner.ts';
import { isOnePanel, leastArea, type Sieve } from '../kernels/model/sieve.ts';
import type { Parts } from '../kernels/model/splitting.ts';
import { BOARD } from '../tuning.ts';
import { CellSums, type Grid } from './grid.ts';
import { holeCells } from './holes.ts';
import { Screen } from './screen.ts';
import { Tile } from './tile.ts';
import { Tiles } from './tiles.ts';

/** The façade has too many ways to place a panel for this grid. */
export class TooManyTiles extends OutOfBudget {}

export function unlessTooMany<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooManyTiles) return undefined;
    throw error;
  }
}

/** Each frame counts in the cell where what it needs begins, since a tile with clear edges has all of it or none. */
function glazingOf({ openings }: Instance, grid: Grid): CellSums {
  const glazed = new Float64Array(grid.size);
  for (const { frame, needs } of openings) {
    const [i, j] = [grid.x.lastUpTo(needs.x), grid.y.lastUpTo(needs.y)];
    if (i >= 0 && j >= 0) glazed[i * grid.rows + j] += area(frame);
  }
  return new CellSums(grid, glazed);
}

/** Lists the tiles of a grid. It never drops one that holds a valid panel: every proof rests on that. */
export class TileEnumerator {
  readonly screen: Screen;
  readonly glazing: CellSums;
  /** What kernels settle without asking the rules. */
  readonly sieve: Sieve;
  readonly #instance: Instance;
  readonly #grid: Grid;
  readonly #tile: Tile;
  readonly #conditions: ((tile: Tile) => boolean)[];
  readonly #weightLimits: ((tile: Tile) => number)[];

  /** `holes` are for a sample of places, which proves nothing: its tiles are never put to the checker, which is slow. */
  constructor(instance: Instance, grid: Grid, budget: Budget, holes?: readonly Rect[]) {
    if (grid.size > BOARD.mostNodes) throw new TooManyTiles();
    const screen = new Screen(instance, grid, budget);
    this.#instance = instance;
    this.#grid = grid;
    this.screen = screen;
    this.glazing = glazingOf(instance, grid);
    this.#tile = new Tile(grid);
    this.#conditions = screen.tests.flatMap(({ mayHold }) => mayHold ?? []);
    this.#weightLimits = screen.tests.flatMap(({ mostWeight }) => mostWeight ?? []);
    this.sieve = {
      screen,
      sizes: instance.sizes,
      materials: instance.rules,
      glazing: this.glazing.sums,
      holes: new CellSums(grid, holeCells(holes ?? instance.holes, grid)).sums,
      unquestioned: Math.min(...screen.tests.map(({ passesUpTo }) => passesUpTo ?? -Infinity)),
      hasSlopes: instance.hasSlopes,
      doubtsPanels: holes === undefined,
    };
  }

  /** With `over`, only the tiles that cover the cell in this column and row. */
  all(most: number, budget: Budget, over?: { column: number; row: number }): Tiles {
    const span = over
      ? { lastLeft: over.column, lastBottom: over.row, firstRight: over.column + 1, firstTop: over.row + 1 }
      : { lastLeft: this.#grid.x.length - 1, lastBottom: this.#grid.rows - 1, firstRight: 0, firstTop: 0 };
    const listed = serving({ budget, judge: this.#maxArea }, () => kernels.listTiles(this.sieve, span, most));
    if (!listed) throw new TooManyTiles();
    return Tiles.of(listed);
  }

  /** The tiles of this grid that are parts of those of a coarser one. */
  partsOf(old: Tiles, parts: Parts, budget: Budget): Tiles {
    const split = serving({ budget, judge: this.#maxArea }, () =>
      kernels.splitTiles(this.sieve, old, old.maxArea, old.primal, parts, BOARD.mostTiles),
    );
    if (!split) throw new TooManyTiles();
    return Tiles.of(split.tiles, split.primal);
  }

  /** As `byRules`, but a tile that is one panel is put to the checker. So splitting ranges ends in the truth. */
  readonly #maxArea = (left: number, bottom: number, right: number, top: number): number => {
    const allowed = this.byRules(left, bottom, right, top);
    if (allowed === 0 || !this.sieve.doubtsPanels || !isOnePanel(this.#grid, left, bottom, right, top)) return allowed;
    return this.#instance.checker.mayAccept(this.#grid.inner(left, bottom, right, top)) ? Infinity : 0;
  };

  /** The area that the weight allows a tile which the screen admits: 0 if it holds no valid panel, Infinity if cut. */
  byRules(left: number, bottom: number, right: number, top: number): number {
    const instance = this.#instance;
    const tile = this.#tile;
    if (!this.#measure(left, bottom, right, top)) return 0;
    for (let n = 0; n < this.#conditions.length; n++) {
      if (!this.#conditions[n](tile)) return 0;
    }
    const weight = this.#mostWeight();
    if (weight < 0) return 0;
    const allowed = instance.areaFor(weight, tile.glazed);
    if (tile.isCut) return instance.wall.areaIn(tile.inner) <= allowed + 1e-3 ? Infinity : 0;
    return tile.leastWidth * tile.leastHeight <= allowed ? allowed : 0;
  }

  /** The kilograms that a block may weigh once a slope has trimmed it, whatever its size. Negative if none. */
  mostWeightIfCut(left: number, bottom: number, right: number, top: number): number {
    const { x, y } = this.#grid;
    const [mostWidth, mostHeight] = [x.hi[right] - x.lo[left], y.hi[top] - y.lo[bottom]];
    const glazed = this.glazing.within(left, bottom, right, top);
    Object.assign(this.#tile, { left, bottom, right, top, mostWidth, mostHeight, glazed, isCut: true });
    return this.#mostWeight();
  }

  #mostWeight(): number {
    let weight = this.screen.heaviest;
    for (let n = 0; n < this.#weightLimits.length; n++) weight = Math.min(weight, this.#weightLimits[n](this.#tile));
    return weight;
  }

  /** Fills in the tile, if some panel in it keeps to the size limits. */
  #measure(left: number, bottom: number, right: number, top: number): boolean {
    const { x, y } = this.#grid;
    const { sizes, hasSlopes, wall } = this.#instance;
    const tile = this.#tile;
    if (leastArea(this.#grid, sizes, left, bottom, right, top) === 0) return false;
    tile.leastWidth = Math.max(sizes.minWidth, x.lo[right] - x.hi[left]);
    tile.leastHeight = Math.max(sizes.minHeight, y.lo[top] - y.hi[bottom]);
    tile.mostWidth = x.hi[right] - x.lo[left];
    tile.mostHeight = y.hi[top] - y.lo[bottom];
    tile.left = left;
    tile.bottom = bottom;
    tile.right = right;
    tile.top = top;
    tile.glazed = this.glazing.within(left, bottom, right, top);
    tile.isCut = hasSlopes && wall.areaIn(tile.outer) < tile.mostWidth * tile.mostHeight;
    return true;
  }
}
