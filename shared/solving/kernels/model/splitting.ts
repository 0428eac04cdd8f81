import { checkBudget, type Int, real } from '../host.ts';
import type { Edges } from '../shapes.ts';
import { admits, maxAreaOf, type Sieve } from './sieve.ts';
import { type Listed, TileList } from './tile-list.ts';

/** The parts of old range n are numbered from `x[n]` up to `x[n + 1]`. */
export interface Parts {
  x: Int32Array;
  y: Int32Array;
}

export interface Split {
  tiles: Listed;
  primal: Float64Array;
}

function addParts(sieve: Sieve, old: Edges, tile: Int, parts: Parts, tiles: TileList): void {
  for (let left = parts.x[old.left[tile]]; left < parts.x[old.left[tile] + 1]; left++) {
    for (let bottom = parts.y[old.bottom[tile]]; bottom < parts.y[old.bottom[tile] + 1]; bottom++) {
      for (let top = parts.y[old.top[tile]]; top < parts.y[old.top[tile] + 1]; top++) {
        for (let right = parts.x[old.right[tile]]; right < parts.x[old.right[tile] + 1]; right++) {
          if (!admits(sieve.screen, left, bottom, right, top)) continue;
          const maxArea = maxAreaOf(sieve, left, bottom, right, top);
          if (maxArea > 0) tiles.add(left, bottom, right, top, maxArea);
        }
      }
    }
  }
}

/** Each panel gives way to those of its parts that can still hold one, and they share its primal value. Null: too many. */
export function splitTiles(
  sieve: Sieve,
  old: Edges,
  maxArea: Float64Array,
  oldPrimal: Float64Array,
  parts: Parts,
  mostTiles: number,
): Split | null {
  const tiles = new TileList();
  const firstPart = new Int32Array(old.count + 1);
  for (let tile = 0; tile < old.count; tile++) {
    if (tile % 1024 === 0) checkBudget();
    if (real(tiles.count) > mostTiles) return null;
    if (maxArea[tile] !== 0) addParts(sieve, old, tile, parts, tiles);
    firstPart[tile + 1] = tiles.count;
  }
  const primal = new Float64Array(tiles.count);
  for (let tile = 0; tile < old.count; tile++) {
    const first = firstPart[tile];
    const end = firstPart[tile + 1];
    if (oldPrimal[tile] > 0) primal.fill(oldPrimal[tile] / real(end - first), first, end);
  }
  return { tiles: tiles.joined(), primal };
}
