import { bareParts } from '../../geometry/bare.ts';
import { area, intersection, type Rect, right, top } from '../../geometry/rect.ts';
import { RectIndex } from '../../geometry/rect-index.ts';
import { SPECK } from '../../geometry/wall.ts';
import type { Instance } from '../instance.ts';
import type { Sizes } from '../kernels/shapes.ts';
import type { TileEnumerator } from '../model/tile-enumerator.ts';
import { largestPanel } from '../relaxation/area-bound.ts';

/** The panels that rows or columns of one size take to fill a rectangle. */
function inOneGrid(width: number, height: number, widest: number, highest: number, sizes: Sizes): number {
  if (width <= 0 || height <= 0) return 0;
  const columns = Math.ceil(width / widest);
  const rows = Math.ceil(height / highest);
  return columns * sizes.minWidth > width || rows * sizes.minHeight > height ? Infinity : columns * rows;
}

/** The same with one block of lying panels and one of standing ones, side by side or one over the other. */
function inTwoGrids(width: number, height: number, sizes: Sizes): number {
  const { maxWidth, maxHeight, maxShortSide, minWidth, minHeight } = sizes;
  const [narrow, low] = [Math.min(maxWidth, maxShortSide), Math.min(maxHeight, maxShortSide)];
  const lying = (w: number, h: number): number => inOneGrid(w, h, maxWidth, low, sizes);
  const standing = (w: number, h: number): number => inOneGrid(w, h, narrow, maxHeight, sizes);
  let fewest = Math.min(lying(width, height), standing(width, height));
  if (narrow === maxWidth || low === maxHeight) return fewest;
  for (let y = low; y < height; y += low) {
    fewest = Math.min(fewest, lying(width, y) + standing(width, Math.max(minHeight, height - y)));
  }
  for (let x = narrow; x < width; x += narrow) {
    fewest = Math.min(fewest, standing(x, height) + lying(Math.max(minWidth, width - x), height));
  }
  return fewest;
}

/** Weighs rectangles of one wall, and estimates the fewest panels that they take. No proof rests on these. */
export class RegionGauge {
  readonly #instance: Instance;
  readonly #enumerator: TileEnumerator;
  readonly #largest: number;
  /** The holes, as parts that do not overlap. */
  readonly holes: RectIndex<Rect>;

  constructor(instance: Instance, enumerator: TileEnumerator) {
    const { bounds } = instance.wall;
    this.#instance = instance;
    this.#enumerator = enumerator;
    this.#largest = largestPanel(instance);
    this.holes = new RectIndex(instance.holes.length > 0 ? bareParts(bounds, bareParts(bounds, instance.holes)) : []);
  }

  /** The wall in a rectangle that is still to be covered. */
  wallIn(rect: Rect): number {
    const { wall } = this.#instance;
    let open = wall.areaIn(rect);
    if (this.holes.all.length === 0) return open;
    for (const hole of this.holes.overlapping(rect)) open -= wall.areaIn(intersection(hole, rect) as Rect);
    return open;
  }

  /** In panels of the greatest weight. */
  loadOf(rect: Rect, wall = this.wallIn(rect)): number {
    const { x, y } = this.#enumerator.screen.grid;
    const glazed = this.#enumerator.glazing.within(
      x.lastUpTo(rect.x),
      y.lastUpTo(rect.y),
      x.lastUpTo(right(rect)),
      y.lastUpTo(top(rect)),
    );
    return this.#instance.weightOf(wall, Math.min(wall, glazed)) / this.#instance.rules.maxWeight;
  }

  fewestIn(rect: Rect): number {
    const { sizes } = this.#instance;
    const wall = this.wallIn(rect);
    if (wall <= SPECK) return 0;
    const byWeight = Math.ceil(this.loadOf(rect, wall) - 1e-9);
    if (wall === area(rect)) return Math.max(byWeight, inTwoGrids(rect.width, rect.height, sizes));
    if (rect.width < sizes.minWidth || rect.height < sizes.minHeight) return Infinity;
    return Math.max(1, byWeight, Math.ceil(wall / this.#largest - 1e-9));
  }
}
