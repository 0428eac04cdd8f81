import { bareParts } from '../geometry/bare.ts';
import { area, grown, hull, type Rect, sameRect } from '../geometry/rect.ts';
import { RectIndex } from '../geometry/rect-index.ts';
import type { Wall } from '../geometry/wall.ts';
import type { Frame, Problem, Rules } from '../model/problem.ts';
import type { Checker } from '../rules/checker.ts';
import type { Budget } from './budget.ts';
import { areaFor, weightOf } from './kernels/model/weight.ts';
import type { Sizes } from './kernels/shapes.ts';
import { type Direction, endsOf } from './model/axis.ts';
import { firstGridOf } from './model/first-grid.ts';
import type { Grid } from './model/grid.ts';
import { TileEnumerator } from './model/tile-enumerator.ts';
import { RememberingChecker } from './remembering-checker.ts';
import type { SolverRule } from './rules/rule.ts';
import { RULES } from './rules/rules.ts';

/** A panel that enters a frame's `zone` must hold all of its `needs`. */
export interface Opening {
  frame: Frame;
  zone: Rect;
  needs: Rect;
}

/** The least and greatest sizes that the rules allow, once bearings and fasteners have their room. */
function sizesOf(rules: Rules, hasSlopes: boolean): Sizes {
  const { bearing, fastener, maxWidth, maxHeight, maxShortSide } = rules;
  // A cut panel may change to another edge, so nothing is sure of its fasteners' room.
  const room = hasSlopes ? bearing : bearing + fastener.spacing;
  return {
    minWidth: Math.max(rules.minWidth, room),
    minHeight: Math.max(rules.minHeight, fastener.edge === 'lateral' ? room : bearing),
    maxWidth,
    maxHeight,
    maxShortSide,
  };
}

/** One façade as every strategy sees it: what is in the way of a panel, and how large one may be. */
export class Instance {
  readonly problem: Problem;
  readonly rules: Rules;
  readonly checker: Checker;
  readonly wall: Wall;
  readonly hasSlopes: boolean;
  readonly sizes: Sizes;
  /** What no new panel may overlap. Beside a slope, panels reach past the outline, so the outside is no hole. */
  readonly holes: Rect[];
  readonly openings: Opening[];
  readonly #holeIndex: RectIndex<Rect>;
  #solverRules: SolverRule[] | undefined;
  #firstGrid: Grid | undefined;
  #firstEnumerator: TileEnumerator | undefined;

  constructor(problem: Problem) {
    this.problem = problem;
    this.rules = problem.rules;
    this.checker = new RememberingChecker(problem);
    this.wall = this.checker.survey.wall;
    this.hasSlopes = this.wall.slopes.length > 0;
    this.sizes = sizesOf(problem.rules, this.hasSlopes);
    this.holes = [...problem.exclusions, ...problem.panels, ...(this.hasSlopes ? [] : this.wall.outside())];
    this.openings = problem.frames.map((frame) => this.#openingOf(frame));
    this.#holeIndex = new RectIndex(this.holes);
  }

  get solverRules(): SolverRule[] {
    this.#solverRules ??= RULES.flatMap((make) => make(this) ?? []);
    return this.#solverRules;
  }

  get firstGrid(): Grid {
    this.#firstGrid ??= firstGridOf(this);
    return this.#firstGrid;
  }

  /** @throws TooManyTiles where even the first grid's tables are too large. */
  firstEnumerator(budget: Budget): TileEnumerator {
    // On a wall of thousands of parts the first grid alone takes seconds.
    if (!this.#firstGrid) budget.check();
    this.#firstEnumerator ??= new TileEnumerator(this, this.firstGrid, budget);
    return this.#firstEnumerator;
  }

  /** The places along an axis that every grid keeps, each as a range of its own. */
  fixedPlaces(direction: Direction): Set<number> {
    const [first, last] = endsOf(this.wall.bounds, direction);
    return new Set(
      this.solverRules
        .flatMap((rule) => rule.fixedPlaces?.(direction) ?? [])
        .filter((place) => place >= first && place <= last),
    );
  }

  /** Whether some rule shows, without a search, that there is no plan. */
  hasPlainFault(budget: Budget): boolean {
    return this.solverRules.some((rule) => rule.reasons?.(budget)[Symbol.iterator]().next().done === false);
  }

  /** Whether a rectangle holds no wall that is still to be covered. */
  isClosed(rect: Rect): boolean {
    return this.wall.bareArea(rect, this.#holeIndex.overlapping(rect)) === 0;
  }

  weightOf(whole: number, glazed: number): number {
    return weightOf(this.rules, whole, glazed);
  }

  areaFor(weight: number, glazed: number): number {
    return areaFor(this.rules, weight, glazed);
  }

  #openingOf(frame: Frame): Opening {
    const zone = grown(frame, this.rules.frameMargin);
    const exclusions = this.checker.survey.exclusions.overlapping(zone);
    if (exclusions.length === 0 && this.wall.holds(zone)) return { frame, zone, needs: zone };
    const parts = bareParts(zone, exclusions).flatMap((part) => this.#wallIn(part));
    const needs = hull([frame, ...parts]);
    return { frame, zone, needs: sameRect(needs, zone) ? zone : needs };
  }

  /** The box around the wall in a rectangle, less any tip so fine that a panel may leave it bare. */
  #wallIn(rect: Rect): Rect[] {
    let box = this.wall.cut(rect)?.bounds;
    if (!box || !this.wall.crossesSlope(rect)) return box ? [box] : [];
    const whole = this.wall.areaIn(box);
    const trims = [
      { x: 1, y: 0, width: -1, height: 0 },
      { x: 0, y: 1, width: 0, height: -1 },
      { x: 0, y: 0, width: -1, height: 0 },
      { x: 0, y: 0, width: 0, height: -1 },
    ];
    const full = box;
    for (const trim of trims) {
      for (let alone = moved(full, trim); area(box) > 0 && whole - this.wall.areaIn(alone) <= 0.5; ) {
        box = moved(box, trim);
        alone = moved(alone, trim);
      }
    }
    return area(box) > 0 ? [box] : [];
  }
}

function moved(rect: Rect, by: Rect): Rect {
  return { x: rect.x + by.x, y: rect.y + by.y, width: rect.width + by.width, height: rect.height + by.height };
}
