import { area, type Rect, rectKey } from '../../geometry/rect.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { scrambled } from '../kernels/scrambled.ts';
import { type Direction, endsOf, withEnds } from '../model/axis.ts';
import { BISECTION } from '../tuning.ts';
import { CutChoices } from './cut-choices.ts';
import { RegionGauge } from './regions.ts';

interface Region {
  rect: Rect;
  /** An estimate of the fewest panels that it takes, and the fewest that it is known to take. */
  least: number;
  count: number;
  parts?: Region[];
  /** The latest try in which it failed, and with how many panels. */
  failedTry: number;
  failedCount: number;
}

interface Cut {
  sides: Rect[];
  /** The panels that each side may take. */
  counts: number[];
  risk: number;
}

/**
 * Recursive bisection: cuts the wall in two, gives each side its share of a given number of panels, and backtracks.
 * Cuts fall on any millimetre, so it can fill every panel to the weight limit, which no grid of places does.
 */
export class Bisection {
  readonly #instance: Instance;
  readonly #gauge: RegionGauge;
  readonly #choices: CutChoices;
  readonly #regions = new Map<string, Region>();
  #steps = 0;
  #try = 0;
  #patience = 0;

  constructor(instance: Instance, budget: Budget) {
    const enumerator = instance.firstEnumerator(budget);
    this.#instance = instance;
    this.#gauge = new RegionGauge(instance, enumerator);
    this.#choices = new CutChoices(instance, enumerator.screen, this.#gauge);
  }

  get estimate(): number {
    return this.#regionOf(this.#instance.wall.bounds).least;
  }

  /** A full plan of at most `count` panels, if so many steps find one. Each call tries other cuts, and keeps what it learnt. */
  plan(count: number, steps: number, budget: Budget): Rect[] | undefined {
    if (this.#regions.size > BISECTION.mostRegions) this.#regions.clear();
    const whole = this.#regionOf(this.#instance.wall.bounds);
    this.#try++;
    this.#patience = Math.max(BISECTION.leastPatience, steps / count ** BISECTION.patienceExponent);
    if (!this.#fits(whole, count, this.#steps + steps, budget)) return undefined;
    const panelsOf = (region: Region): Rect[] =>
      region.parts?.flatMap(panelsOf) ?? (region.count > 0 ? [region.rect] : []);
    return panelsOf(whole);
  }

  #trimmed(rect: Rect): Rect {
    const { wall, hasSlopes } = this.#instance;
    return hasSlopes && wall.areaIn(rect) < area(rect) ? (wall.cut(rect)?.bounds ?? rect) : rect;
  }

  #regionOf(rect: Rect): Region {
    const key = rectKey(rect);
    const known = this.#regions.get(key);
    if (known) return known;
    const region = { rect, least: this.#gauge.fewestIn(rect), count: Infinity, failedTry: 0, failedCount: 0 };
    if (region.least === 0) region.count = 0;
    if (region.least === 1) {
      const isPanel = this.#gauge.holes.overlapping(rect).length === 0 && this.#instance.checker.accepts(rect);
      if (isPanel) region.count = 1;
      else region.least = 2;
    }
    this.#regions.set(key, region);
    return region;
  }

  #fits(region: Region, count: number, lastStep: number, budget: Budget): boolean {
    if (region.count <= count) return true;
    if (region.least > count || (region.failedTry === this.#try && region.failedCount >= count)) return false;
    if (this.#steps++ % 16 === 0) budget.check();
    // A poor cut shows only deep down, so each region gets steps in keeping with its size, and then gives way.
    const ownLast = Math.min(lastStep, this.#steps + this.#patience * count ** BISECTION.patienceExponent);
    for (const { sides, counts } of this.#cutsOf(region.rect, count)) {
      if (this.#steps > ownLast) break;
      const [first, second] = sides.map((side) => this.#regionOf(side));
      const firstCount = Math.min(Math.max(counts[0], first.least), count - second.least);
      if (!this.#fits(first, firstCount, ownLast, budget)) continue;
      if (!this.#fits(second, count - first.count, ownLast, budget)) continue;
      region.parts = [first, second];
      region.count = first.count + second.count;
      return true;
    }
    region.failedTry = this.#try;
    region.failedCount = count;
    return false;
  }

  /** The most promising first. */
  #cutsOf(rect: Rect, count: number): Cut[] {
    const seed = scrambled(this.#try * 7919 + rect.x + 31 * rect.y + 961 * rect.width);
    const noise = (salt: number): number => (this.#try === 1 ? 0 : scrambled(seed + salt) / 2 ** 31 - 0.5);
    const cuts: Cut[] = [];
    for (const direction of ['x', 'y'] as const) {
      const barred = this.#choices.barredAt(rect, direction);
      if (barred !== undefined) return this.#sharings(rect, direction, barred, count);
      for (const place of this.#choices.places(rect, direction, count, BISECTION.shift * noise(0))) {
        const cut = this.#cutAt(rect, direction, place, count);
        if (cut) cuts.push({ ...cut, risk: cut.risk + BISECTION.noise * noise(place) });
      }
    }
    return cuts.sort((a, b) => a.risk - b.risk);
  }

  /** A cut that must be made is tried with the spare panels shared out in several ways. */
  #sharings(rect: Rect, direction: Direction, place: number, count: number): Cut[] {
    const cut = this.#cutAt(rect, direction, place, count);
    return cut ? [0, 1, -1].map((more) => ({ ...cut, counts: [cut.counts[0] + more, cut.counts[1] - more] })) : [];
  }

  #cutAt(rect: Rect, direction: Direction, place: number, count: number): Cut | undefined {
    const [start, end] = endsOf(rect, direction);
    const sides = [withEnds(rect, direction, start, place), withEnds(rect, direction, place, end)].map((side) =>
      this.#trimmed(side),
    );
    // The smaller side goes first, since it fails sooner.
    if (area(sides[0]) > area(sides[1])) sides.reverse();
    const least = sides.map((side) => this.#gauge.fewestIn(side));
    if (least[0] + least[1] > count) return undefined;

    const loads = sides.map((side) => this.#gauge.loadOf(side));
    const fair = Math.round((count * loads[0]) / (loads[0] + loads[1]));
    const first = Math.min(Math.max(fair, least[0]), count - least[1]);
    const counts = [first, count - first];
    const fullest = Math.max(...loads.map((load, side) => load / Math.max(1, counts[side])));
    const length = direction === 'x' ? rect.height : rect.width;
    const awkwardness = length / Math.max(rect.width, rect.height) + Math.abs(first / count - 0.5);
    return { sides, counts, risk: BISECTION.fullnessRisk * fullest + awkwardness };
  }
}
