import { longestSide } from '../kernels/model/ranges.ts';
import type { Axis } from '../model/axis.ts';
import type { Board } from '../model/board.ts';
import type { Cuts } from '../model/split.ts';
import { FEWEST } from '../tuning.ts';

interface Cut {
  axis: 'x' | 'y';
  place: number;
  /** In panels, roughly: how much wall the primal solution gets for nothing while this cut is missing. */
  gain: number;
  /** About how many tiles the cut adds. */
  growth: number;
}

/** Adds up the gains of the cuts along one axis. */
class Tally {
  readonly cuts = new Map<number, Cut>();
  readonly #name: 'x' | 'y';
  readonly #axis: Axis;
  readonly #edges: Int32Array;

  constructor(name: 'x' | 'y', axis: Axis, starts: Int32Array, ends: Int32Array, count: number) {
    this.#name = name;
    this.#axis = axis;
    this.#edges = new Int32Array(axis.length);
    for (let tile = 0; tile < count; tile++) {
      this.#edges[starts[tile]]++;
      this.#edges[ends[tile]]++;
    }
  }

  /** A tile's far edge may lie anywhere in its range, but no real one lies past the longest side or before the least. */
  addSide(start: number, end: number, least: number, most: number, primal: number): void {
    const { lo, hi } = this.#axis;
    const reach = hi[start] + most;
    this.#add(end, reach + 1, (primal * (hi[end] - reach)) / most);
    const nearest = lo[start] + least;
    this.#add(end, nearest, (0.1 * primal * (nearest - lo[end])) / most);
  }

  addHalving(range: number, side: number, primal: number): void {
    const { lo, hi } = this.#axis;
    this.#add(range, this.#axis.middle(range) + 1, (primal * (hi[range] - lo[range])) / (4 * side));
  }

  #add(range: number, place: number, gain: number): void {
    if (place <= this.#axis.lo[range] || place > this.#axis.hi[range]) return;
    const cut = this.cuts.get(place) ?? { axis: this.#name, place, gain: 0, growth: this.#edges[range] };
    cut.gain += gain;
    this.cuts.set(place, cut);
  }
}

/**
 * Where the primal solution leans on the width of its ranges: a joint that ends one panel at the near end of its range
 * and starts the next at the far end. Takes the most telling cuts, until they would add `room` tiles.
 */
export function lpGuidedSplits({ grid, tiles, instance }: Board, room: number): Cuts {
  const { sizes } = instance;
  const { left, bottom, right, top, count } = tiles;
  const across = new Tally('x', grid.x, left, right, count);
  const upward = new Tally('y', grid.y, bottom, top, count);
  for (let tile = 0; tile < count; tile++) {
    const primal = tiles.primal[tile];
    if (primal < FEWEST.faintPrimal || tiles.isBlank(tile)) continue;
    const inner = grid.inner(left[tile], bottom[tile], right[tile], top[tile]);
    const outer = grid.outer(left[tile], bottom[tile], right[tile], top[tile]);
    const [width, height] = [Math.max(sizes.minWidth, inner.width), Math.max(sizes.minHeight, inner.height)];
    const maxArea = tiles.maxArea[tile];
    across.addSide(
      left[tile],
      right[tile],
      sizes.minWidth,
      longestSide(sizes.maxWidth, sizes, maxArea, height),
      primal,
    );
    upward.addSide(
      bottom[tile],
      top[tile],
      sizes.minHeight,
      longestSide(sizes.maxHeight, sizes, Infinity, width),
      primal,
    );

    const widest = Math.min(sizes.maxWidth, grid.x.hi[right[tile]] - grid.x.hi[left[tile]]);
    if (widest * outer.height <= maxArea) continue;
    upward.addHalving(bottom[tile], height, primal);
    upward.addHalving(top[tile], height, primal);
  }

  const ranked = [...across.cuts.values(), ...upward.cuts.values()];
  ranked.sort((a, b) => b.gain / b.growth - a.gain / a.growth);
  const cuts: Cuts = { x: [], y: [] };
  let spare = room;
  for (const { axis, place, growth } of ranked) {
    if (spare <= 0) break;
    cuts[axis].push(place);
    spare -= growth;
  }
  return cuts;
}
