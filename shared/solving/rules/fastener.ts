import type { Span } from '../../geometry/bare.ts';
import { area, between, type Rect, right, top } from '../../geometry/rect.ts';
import type { FastenerEdge } from '../../model/problem.ts';
import type { Reason } from '../../model/result.ts';
import { framesNamed, mm, placeOf } from '../../model/wording.ts';
import { FastenerLine, type Side, stripAlong } from '../../rules/fastener-line.ts';
import { depthsOf } from '../../rules/insets.ts';
import { GRAM_DUST } from '../../rules/loads.ts';
import { firstFrom, lastUpTo } from '../../rules/seats.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { endsOf } from '../model/axis.ts';
import type { Grid } from '../model/grid.ts';
import { CORNERS, type Corner, type Screen } from '../model/screen.ts';
import type { Tile } from '../model/tile.ts';
import { BOARD } from '../tuning.ts';
import { AnchorReach } from './anchor-reach.ts';
import { forcedCorners } from './forced-corners.ts';
import type { SolverRule } from './rule.ts';

interface Grade {
  /** The weakest support that counts, and the most that a fastener on such supports carries. */
  weakest: number;
  load: number;
}

/** A line of fasteners across the whole wall: how deep it lies behind a range's outer end, and its places by grade. */
interface Line {
  depth: number;
  places: Span[][];
}

function gradesOf({ problem, rules }: Instance): Grade[] {
  const { capacity } = rules.fastener;
  const loads = new Set(problem.supports.map((support) => Math.min(capacity, support.capacity ?? capacity)));
  const strongestFirst = [...loads].filter((load) => load > 0).sort((a, b) => b - a);
  const step = Math.ceil(strongestFirst.length / BOARD.supportGrades);
  const grades: Grade[] = [];
  for (let index = 0; index < strongestFirst.length; index += step) {
    const weakest = strongestFirst[Math.min(strongestFirst.length, index + step) - 1];
    grades.push({ weakest, load: strongestFirst[index] });
  }
  return grades;
}

function hasAllOf(a: Line, b: Line): boolean {
  const isIn = (spans: Span[], [from, to]: Span): boolean => spans.some((own) => own[0] <= from && to <= own[1]);
  return b.places.every((spans, grade) => spans.every((span) => isIn(a.places[grade], span)));
}

/** The most that fasteners can carry in a tile. Each is given an equal share, which no real load is under. */
class Anchorage {
  readonly #instance: Instance;
  readonly #grid: Grid;
  readonly #grades: Grade[];
  readonly #overhang: number;
  readonly #mostFasteners: number;
  /** What the two fasteners carry that the screen has already found in the corners. */
  readonly surely: number;
  readonly #lines: Record<Side, Line[][]> = { bottom: [], top: [], left: [], right: [] };

  constructor(instance: Instance, grid: Grid) {
    const { edge, counts, bottomCounts } = instance.rules.fastener;
    this.#instance = instance;
    this.#grid = grid;
    this.#grades = gradesOf(instance);
    this.#overhang = instance.checker.survey.overhang;
    this.#mostFasteners = Math.max(...counts, ...bottomCounts);
    const cornersWillDo = edge !== 'lateral' && counts[0] === 2 && this.#overhang === 0 && !instance.hasSlopes;
    this.surely = cornersWillDo ? 2 * (this.#grades.at(-1)?.weakest ?? 0) : -1;
  }

  carries(tile: Tile): number {
    const { fastener, maxWeight } = this.#instance.rules;
    const heaviest = Math.min(maxWeight, this.#instance.weightOf(tile.mostWidth * tile.mostHeight, tile.glazed));
    if (heaviest <= this.surely) return Infinity;
    if (!tile.isCut) return this.#on(tile, fastener.edge, fastener.counts, this.#overhang, heaviest);
    // A cut moves the ends of an edge, and may leave the panel to stand on its bottom one.
    const standing = this.#on(tile, 'bottom', fastener.bottomCounts, Infinity, heaviest);
    return Math.max(standing, this.#on(tile, fastener.edge, fastener.counts, Infinity, heaviest));
  }

  /** With the end fasteners up to `slack` from the ends. Anything from `enough` up is as good as no limit. */
  #on(tile: Tile, edge: FastenerEdge, counts: readonly number[], slack: number, enough: number): number {
    const lines = edge === 'lateral' ? 2 : 1;
    let most = -1;
    for (let grade = 0; grade < this.#grades.length && most < enough; grade++) {
      const fitting =
        edge === 'lateral'
          ? Math.min(this.#fitting(tile, 'left', grade, slack), this.#fitting(tile, 'right', grade, slack))
          : this.#fitting(tile, edge, grade, slack);
      for (const count of counts) {
        if (count < 2 * lines || count > fitting * lines) continue;
        most = Math.max(most, count * (this.#grades[grade].load + GRAM_DUST));
      }
    }
    return most < enough ? most : Infinity;
  }

  /** How many fasteners fit on the best line along one side. */
  #fitting(tile: Tile, side: Side, grade: number, slack: number): number {
    const { bearing, fastener } = this.#instance.rules;
    const isLevel = side === 'bottom' || side === 'top';
    const { lo, hi } = isLevel ? this.#grid.x : this.#grid.y;
    const start = isLevel ? tile.left : tile.bottom;
    const end = isLevel ? tile.right : tile.top;
    const deepest = (isLevel ? tile.mostHeight : tile.mostWidth) - bearing;
    let most = 0;
    for (const { depth, places } of this.#linesOn(side, tile[side])) {
      const first = firstFrom(places[grade], lo[start]);
      const last = lastUpTo(places[grade], hi[end] - bearing);
      if (depth > deepest || last - first < fastener.spacing) continue;
      if (first > hi[start] + slack || last < lo[end] - bearing - slack) continue;
      let count = 2;
      for (let place = first; count < this.#mostFasteners; count++) {
        place = firstFrom(places[grade], place + fastener.spacing);
        if (place > last - fastener.spacing) break;
      }
      most = Math.max(most, count);
    }
    return most;
  }

  /** The lines open to an edge in this range, but for those that a shallower one outdoes. */
  #linesOn(side: Side, range: number): Line[] {
    const known = this.#lines[side][range];
    if (known) return known;
    const { wall, checker, rules } = this.#instance;
    const { survey } = checker;
    const { x, y } = this.#grid;
    const acrossWall = between(
      side === 'left' ? x.lo[range] : wall.bounds.x,
      side === 'bottom' ? y.lo[range] : wall.bounds.y,
      side === 'right' ? x.hi[range] : right(wall.bounds),
      side === 'top' ? y.hi[range] : top(wall.bounds),
    );
    const axis = side === 'bottom' || side === 'top' ? y : x;
    const deepest = axis.hi[range] - axis.lo[range] + this.#overhang;
    const band = stripAlong(acrossWall, side, deepest + rules.bearing);
    // A line gains places only as it comes on to a support or off a frame.
    const gains = [
      ...survey.supports.overlapping(band).map((support) => depthsOf(support, acrossWall, side)[0]),
      ...survey.frames.overlapping(band).map((frame) => depthsOf(frame, acrossWall, side)[1]),
    ];
    const lines: Line[] = [];
    for (const depth of new Set([0, ...gains.filter((gain) => gain > 0 && gain <= deepest).sort((a, b) => a - b)])) {
      const strip = new FastenerLine(survey, acrossWall, side, depth);
      const line = { depth, places: this.#grades.map(({ weakest }) => strip.bearingPlaces(weakest)) };
      if (!lines.some((shallower) => hasAllOf(shallower, line))) lines.push(line);
    }
    this.#lines[side][range] = lines;
    return lines;
  }
}

/** The corners near which every panel has an end fastener. A cut panel may change to bottom ones. */
function fastenedCorners({ rules: { fastener }, hasSlopes }: Instance): Corner[] {
  return CORNERS.filter(({ isTop }) => (isTop ? fastener.edge !== 'bottom' && !hasSlopes : fastener.edge !== 'top'));
}

/** Whether a slope could move the end of an edge away from this corner. */
function isNearSlope({ wall, hasSlopes, checker }: Instance, seats: AnchorReach, corner: Corner, box: Rect): boolean {
  const reach = seats.squaresOf(corner, box, checker.survey.overhang);
  return hasSlopes && wall.areaIn(reach) < area(reach);
}

function screenCorners(instance: Instance, seats: AnchorReach, screen: Screen, budget: Budget): void {
  const { grid } = screen;
  for (const corner of fastenedCorners(instance)) {
    const table = seats.table(corner, grid);
    for (let node = 0; instance.hasSlopes && node < grid.size; node++) {
      if (node % grid.rows === 0) budget.check();
      if (!table[node] && isNearSlope(instance, seats, corner, grid.rangesAt(node))) table[node] = 1;
    }
    screen.keepCorners(corner, table);
  }
}

/** Corners that some panel must have, and that have supports near them but no seat for a fastener. */
function* unfastenedCorners(instance: Instance, seats: AnchorReach, budget: Budget): Generator<Reason> {
  const { overhang, frames, supports, wall } = instance.checker.survey;
  for (const { point, oneOf } of forcedCorners(instance, budget)) {
    const [corner] = oneOf;
    const box = { x: point[0], y: point[1], width: 0, height: 0 };
    if (oneOf.length > 1 || !fastenedCorners(instance).includes(corner) || seats.allows(corner, point)) continue;
    const [at, reach] = [0, overhang].map((by) => seats.squaresOf(corner, box, by));
    const near = supports.overlapping(reach);
    const lacksTieToo = overhang > 0 ? near.length === 0 : wall.bareArea(at, near) > 0;
    if (lacksTieToo || !wall.holds(at) || isNearSlope(instance, seats, corner, box)) continue;
    const inTheWay = overhang > 0 ? [] : frames.overlapping(at);
    const where = overhang > 0 ? `within ${mm(overhang)} of it` : 'there';
    const lack =
      inTheWay.length > 0
        ? `its fastener there would be on ${framesNamed(inTheWay)}`
        : `no support ${where} can bear a fastener`;
    yield {
      rule: 'fastener',
      message: `A panel must have its ${corner.name} corner at ${placeOf(box)}, and ${lack}.`,
      at,
    };
  }
}

export function fastenerRule(instance: Instance): SolverRule {
  const { problem, rules, openings, checker } = instance;
  const bearers = problem.supports.filter(({ capacity }) => capacity !== 0);
  const seats = new AnchorReach(instance, bearers, false);
  return {
    cuts(direction) {
      if (checker.survey.overhang > 0) return seats.cuts(fastenedCorners(instance), direction);
      const inReach = openings.filter(({ zone, needs }) => rules.frameMargin < rules.bearing || needs !== zone);
      const ends = inReach.map(({ frame }) => endsOf(frame, direction));
      return ends.flatMap(([start, end]) => [start - rules.bearing + 1, start + 1, end, end + rules.bearing]);
    },
    onGrid(screen, budget) {
      screenCorners(instance, seats, screen, budget);
      const anchorage = new Anchorage(instance, screen.grid);
      return { mostWeight: (tile) => anchorage.carries(tile), passesUpTo: anchorage.surely };
    },
    slide: (joint, span) => seats.slide(fastenedCorners(instance), joint, span),
    reasons: (budget) => unfastenedCorners(instance, seats, budget),
  };
}
