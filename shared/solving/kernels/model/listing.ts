import { checkBudget, type Int, least, most, real } from '../host.ts';
import { sumWithin } from './node-tables.ts';
import { maxAreaOf, type Sieve } from './sieve.ts';
import { type Listed, TileList } from './tile-list.ts';

/** Only tiles that start at or before these ranges, and end after those, are wanted. */
export interface Span {
  lastLeft: Int;
  lastBottom: Int;
  firstRight: Int;
  firstTop: Int;
}

/** All the tiles that have this left edge. */
function addFromEdge(sieve: Sieve, left: Int, bottom: Int, top: Int, nearest: Int, tiles: TileList): void {
  const screen = sieve.screen;
  const x = screen.grid.x;
  const rows = screen.grid.rows;
  const sizes = sieve.sizes;
  const isTall = real(screen.grid.y.lo[top] - screen.grid.y.hi[bottom]) > sizes.maxShortSide;
  const widest = isTall ? Math.min(sizes.maxWidth, sizes.maxShortSide) : sizes.maxWidth;
  const clear = least(screen.reach.bottom[left * rows + bottom], screen.reach.top[left * rows + top]);
  const farthest = least(clear, screen.farthest.x[left]);
  for (let right = nearest; right <= farthest && real(x.lo[right] - x.hi[left]) <= widest; right++) {
    const node = right * rows + bottom;
    if (!screen.corners.bottomRight[node] || !screen.corners.topRight[right * rows + top]) continue;
    if (screen.reach.right[node] < top) continue;
    if (sumWithin(sieve.holes, rows, left, bottom, right, top) > 0) return;
    const maxArea = maxAreaOf(sieve, left, bottom, right, top);
    if (maxArea > 0) tiles.add(left, bottom, right, top, maxArea);
  }
}

function addFromCorner(sieve: Sieve, left: Int, bottom: Int, span: Span, tiles: TileList): void {
  const screen = sieve.screen;
  const y = screen.grid.y;
  const column = left * screen.grid.rows;
  const highest = least(screen.reach.left[column + bottom], screen.farthest.y[bottom]);
  for (let top = most(bottom + 1, span.firstTop); top <= highest; top++) {
    if (real(y.lo[top] - y.hi[bottom]) > sieve.sizes.maxHeight) return;
    if (!screen.corners.topLeft[column + top] || real(y.hi[top] - y.lo[bottom]) < sieve.sizes.minHeight) continue;
    addFromEdge(sieve, left, bottom, top, most(left + 1, span.firstRight), tiles);
  }
}

/** Every tile, in the order of their bottom left nodes. Null if they are over `mostTiles`. */
export function listTiles(sieve: Sieve, span: Span, mostTiles: number): Listed | null {
  const grid = sieve.screen.grid;
  const tiles = new TileList();
  for (let left = 0; left <= span.lastLeft; left++) {
    // Gives up early where the columns so far show that the whole will be far too many.
    const pace = Math.min(1, 0.1 + (1.5 * real(left)) / real(grid.x.lo.length));
    for (let bottom = 0; bottom <= span.lastBottom; bottom++) {
      if (!sieve.screen.corners.bottomLeft[left * grid.rows + bottom]) continue;
      if (bottom % 16 === 0 || sieve.hasSlopes) checkBudget();
      if (real(tiles.count) > pace * mostTiles) return null;
      addFromCorner(sieve, left, bottom, span, tiles);
    }
    checkBudget();
  }
  return tiles.joined();
}
