import type { Rect } from '../../geometry/rect.ts';
import { SPECK } from '../../geometry/wall.ts';
import type { Instance } from '../instance.ts';
import { kernels } from '../kernel-runner.ts';
import type { Axis } from './axis.ts';
import { Grid } from './grid.ts';
import { holeCells } from './holes.ts';
import type { Tiles } from './tiles.ts';

/** The ranges in which tiles start or end, and the fixed ones. The tiles' own are numbered anew to suit. */
function withoutUnused(axis: Axis, edges: Int32Array[], count: number, fixed: Set<number>): Axis {
  const [starts, ends] = edges.map((ranges) => ranges.subarray(0, count));
  const isUsed = kernels.usedRanges(axis.length, starts, ends);
  const kept = axis.keeping((range) => isUsed[range] === 1 || fixed.has(axis.lo[range]));
  if (kept.length === axis.length) return axis;
  const numbers = axis.lo.map((place) => kept.lastUpTo(place));
  for (const ranges of [starts, ends]) ranges.set(kernels.pickedInts(numbers, ranges));
  return kept;
}

/**
 * A set partitioning problem: choose tiles so that each cell that is no hole lies in exactly one.
 * The constraints are those of SCIP's `cons_setppc.h`, https://scipopt.org/doc-9.2.0/html/cons__setppc_8h.php
 */
export class Board {
  readonly instance: Instance;
  readonly grid: Grid;
  readonly tiles: Tiles;
  readonly isHole: Uint8Array;
  /** The tiles whose bottom left is at node n are numbered from `firstAt[n]` up to `firstAt[n + 1]`. */
  readonly firstAt: Int32Array;
  readonly #holes: readonly Rect[];

  private constructor(instance: Instance, grid: Grid, tiles: Tiles, isHole: Uint8Array, holes: readonly Rect[]) {
    this.#holes = holes;
    const { order, firstAt } = kernels.inNodeOrder(tiles, grid.rows, grid.size);
    this.instance = instance;
    this.grid = grid;
    this.tiles = order ? tiles.pick(order) : tiles;
    this.firstAt = firstAt;
    this.isHole = isHole;
  }

  /** Takes over `panels`, drops the ranges that none of them uses, and adds the blanks. */
  static of(instance: Instance, full: Grid, panels: Tiles, holes: readonly Rect[] = instance.holes): Board {
    const x = withoutUnused(full.x, [panels.left, panels.right], panels.count, instance.fixedPlaces('x'));
    const y = withoutUnused(full.y, [panels.bottom, panels.top], panels.count, instance.fixedPlaces('y'));
    const grid = new Grid(x, y);
    const isHole = holeCells(holes, grid);
    for (let i = 0; instance.hasSlopes && i < x.length; i++) {
      for (let j = 0; j < y.length; j++) {
        const isOffWall = !isHole[i * grid.rows + j] && instance.wall.areaIn(grid.inner(i, j, i + 1, j + 1)) <= SPECK;
        if (isOffWall) panels.add(i, j, i + 1, j + 1, 0, 0);
      }
    }
    return new Board(instance, grid, panels, isHole, holes);
  }

  /** Only the cells between these ranges, with each tile cut down to them. Every cover of the whole covers these. */
  window(left: number, bottom: number, right: number, top: number): Board {
    const { tiles, grid } = this;
    const inside = tiles.pick(
      tiles.where(
        (n) => tiles.left[n] < right && tiles.right[n] > left && tiles.bottom[n] < top && tiles.top[n] > bottom,
      ),
    );
    for (let tile = 0; tile < inside.count; tile++) {
      inside.left[tile] = Math.max(left, inside.left[tile]);
      inside.bottom[tile] = Math.max(bottom, inside.bottom[tile]);
      inside.right[tile] = Math.min(right, inside.right[tile]);
      inside.top[tile] = Math.min(top, inside.top[tile]);
    }
    const outside = new Uint8Array(grid.size).fill(1);
    grid.paint(outside, 0, left, right, bottom, top);
    return new Board(
      this.instance,
      grid,
      inside,
      this.isHole.map((hole, cell) => hole | outside[cell]),
      this.#holes,
    );
  }

  /** With tiles of its own, whose costs and primal values can change. */
  copy(): Board {
    return new Board(this.instance, this.grid, this.tiles.copy(), this.isHole, this.#holes);
  }

  /** Only these tiles, given ascending, on as few ranges as they need. */
  keeping(kept: Int32Array): Board {
    const panels = this.instance.hasSlopes ? kept.filter((tile) => !this.tiles.isBlank(tile)) : kept;
    return Board.of(this.instance, this.grid, this.tiles.pick(panels), this.#holes);
  }
}
