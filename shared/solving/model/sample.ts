import { hull, overlaps, type Rect } from '../../geometry/rect.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { scrambled } from '../kernels/scrambled.ts';
import { largestPanel } from '../relaxation/area-bound.ts';
import { BOARD, NEIGHBOURHOOD } from '../tuning.ts';
import { Axis, type Direction, endsOf } from './axis.ts';
import { Board } from './board.ts';
import { Grid } from './grid.ts';
import { Merger } from './merging.ts';
import type { Screen } from './screen.ts';
import { TileEnumerator, unlessTooMany } from './tile-enumerator.ts';

/** For each range, at how many nodes a joint in it can run on or four panels can meet. */
function opennessOf({ grid, corners, blocked }: Screen, direction: Direction): Int32Array {
  const { bottomLeft, bottomRight, topLeft, topRight } = corners;
  const edge = direction === 'x' ? blocked.left : blocked.bottom;
  const openness = new Int32Array(grid[direction].length);
  for (let node = 0; node < grid.size; node++) {
    const isCrossing = bottomLeft[node] & bottomRight[node] & topLeft[node] & topRight[node];
    openness[direction === 'x' ? Math.floor(node / grid.rows) : node % grid.rows] += isCrossing + 1 - edge[node];
  }
  return openness;
}

/** Picks single places along one axis: one from the most open part of each merged range. */
class PlacePicker {
  readonly #fine: Axis;
  readonly #merger: Merger;
  readonly #openness: Int32Array;

  constructor(instance: Instance, screen: Screen, direction: Direction) {
    this.#fine = screen.grid[direction];
    this.#merger = new Merger(instance, screen, direction);
    this.#openness = opennessOf(screen, direction);
  }

  places(harm: number, seed: number): number[] {
    const fine = this.#fine;
    const merged = this.#merger.axis(harm);
    return Array.from(merged.lo, (start, range) => {
      let best = fine.lastUpTo(start);
      for (let part = best; fine.lo[part] <= merged.hi[range]; part++) {
        if (this.#openness[part] > this.#openness[best]) best = part;
      }
      const [lo, hi] = [fine.lo[best], fine.hi[best]];
      return lo + (scrambled(seed * 7919 + lo) % (hi - lo + 1));
    });
  }
}

/** Makes boards on single places for parts of a plan. Each of their covers has real positions. They prove nothing. */
export class Sampler {
  readonly #instance: Instance;
  readonly #pickers: Record<Direction, PlacePicker>;

  constructor(instance: Instance, budget: Budget) {
    const { screen } = instance.firstEnumerator(budget);
    this.#instance = instance;
    this.#pickers = { x: new PlacePicker(instance, screen, 'x'), y: new PlacePicker(instance, screen, 'y') };
  }

  /** For the wall under the `freed` panels. Where they are a part of the plan, their own joints are among its places. */
  boardFor(freed: readonly Rect[], kept: readonly Rect[], seed: number, budget: Budget): Board | undefined {
    const instance = this.#instance;
    const window = hull(freed);
    const holes = [...instance.holes, ...kept].filter((hole) => overlaps(hole, window));
    const most = Math.min(BOARD.mostMerged, freed.length * NEIGHBOURHOOD.tilesAPanel);
    for (const share of BOARD.mergingHarms) {
      const harm = share * largestPanel(instance);
      const [x, y] = (['x', 'y'] as const).map((direction) => {
        const [first, last] = endsOf(window, direction);
        const joints = [...(kept.length > 0 ? freed : [window]), ...holes].flatMap((rect) => endsOf(rect, direction));
        const places = [...joints, ...this.#pickers[direction].places(harm, seed)];
        return Axis.ofPoints(places.filter((place) => place >= first && place <= last));
      });
      const grid = new Grid(x, y);
      const tiles = unlessTooMany(() => new TileEnumerator(instance, grid, budget, holes).all(most, budget));
      if (tiles) return Board.of(instance, grid, tiles, holes);
    }
    return undefined;
  }
}
