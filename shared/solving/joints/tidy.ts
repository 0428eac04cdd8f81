import type { Span } from '../../geometry/bare.ts';
import { area, type Rect } from '../../geometry/rect.ts';
import { type Budget, unlessSpent } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { longestSide } from '../kernels/model/ranges.ts';
import { type Direction, withEnds } from '../model/axis.ts';
import { JOINTS } from '../tuning.ts';
import { extentOf, freeSpan, supportCentre } from './free-span.ts';
import { JointDomains, propagate } from './joint-domains.ts';
import { endToEnd, type Joints, jointsOf } from './joints.ts';

/** Slides the joints that cross one axis, with the other axis held still. */
class Tidying {
  readonly #instance: Instance;
  readonly #direction: Direction;
  readonly #panels: readonly Rect[];
  readonly #joints: Joints;
  readonly #spans: Span[];
  readonly #longest: number[];
  readonly #budget: Budget;
  #domains: JointDomains;

  constructor(
    instance: Instance,
    direction: Direction,
    panels: readonly Rect[],
    pinned: ReadonlySet<number>,
    budget: Budget,
  ) {
    const { sizes, rules, checker } = instance;
    const extents = panels.map((panel) => extentOf(panel, direction));
    this.#instance = instance;
    this.#budget = budget;
    this.#direction = direction;
    this.#panels = panels;
    this.#joints = jointsOf(extents, false);
    this.#spans = this.#joints.at.map((at, joint) => {
      budget.check();
      const isPinned = this.#joints.panels[joint].some((panel) => pinned.has(panel));
      return isPinned ? [at, at] : freeSpan(instance, direction, at, this.#beside(joint));
    });
    this.#domains = new JointDomains(
      this.#joints,
      this.#spans.map(([lo]) => lo),
      this.#spans.map(([, hi]) => hi),
    );
    this.#longest = extents.map(({ start, end, from, to }, panel) => {
      const glazed = checker.survey.framesIn(panels[panel]).reduce((sum, frame) => sum + area(frame), 0);
      const limit = direction === 'x' ? sizes.maxWidth : sizes.maxHeight;
      return Math.max(end - start, longestSide(limit, sizes, instance.areaFor(rules.maxWeight, glazed), to - from));
    });
  }

  run(): Rect[] {
    const { at, before, after } = this.#joints;
    const all = [...at.keys()];
    this.#propagate(new Set(this.#panels.keys()));

    // A joint with more panels before it than after shortens the joints that end on it by moving back.
    const pulls = all.map((joint) =>
      this.#joints.panels[joint].reduce((sum, n) => sum + (after[n] === joint ? -1 : 1), 0),
    );
    for (const joint of all.toSorted((a, b) => Math.abs(pulls[b]) - Math.abs(pulls[a]))) {
      if (pulls[joint] !== 0) this.#fix(joint, pulls[joint] * Infinity);
    }
    // Near the centre of a support is as good as on it, if that lets two joints line up.
    const centres = all.map((joint) => this.#bringToSupport(joint));
    this.#lineUp();
    for (const [joint, centre] of centres.entries()) {
      if (centre !== undefined) this.#fix(joint, centre);
    }
    for (const joint of all) {
      if (this.#isLoose(joint)) this.#fix(joint, this.#inLine(joint) ?? this.#orderly(joint));
    }
    const { lo } = this.#domains;
    return this.#panels.map((panel, n) => withEnds(panel, this.#direction, lo[before[n]], lo[after[n]]));
  }

  #beside(joint: number): Rect[] {
    return this.#joints.panels[joint].map((panel) => this.#panels[panel]);
  }

  #isLoose(joint: number): boolean {
    return this.#domains.lo[joint] < this.#domains.hi[joint];
  }

  #propagate(stale: Set<number>, domains = this.#domains): boolean {
    this.#budget.check();
    const { minWidth, minHeight } = this.#instance.sizes;
    const least = this.#direction === 'x' ? minWidth : minHeight;
    return propagate(stale, (panel) => domains.fit(panel, least, this.#longest[panel], stale));
  }

  #fix(joint: number, wanted: number): void {
    const place = this.#domains.nearest(joint, wanted);
    const stale = new Set<number>();
    this.#domains.narrow(joint, place, place, stale);
    this.#propagate(stale);
  }

  /** Keeps a joint near its support's centre, and returns that centre, if it can get there. */
  #bringToSupport(joint: number): number | undefined {
    if (!this.#isLoose(joint)) return undefined;
    const slack = JOINTS.centringSlack;
    const centre = supportCentre(this.#instance, this.#direction, this.#spans[joint], this.#beside(joint));
    if (centre === undefined || Math.abs(this.#domains.nearest(joint, centre) - centre) > slack) return undefined;
    const stale = new Set<number>();
    this.#domains.narrow(joint, centre - slack, centre + slack, stale);
    this.#propagate(stale);
    return centre;
  }

  /** Ties each two joints that nearly meet end to end, if the sizes of all the panels allow it. */
  #lineUp(): void {
    const extents = this.#panels.map((panel) => extentOf(panel, this.#direction));
    for (const [a, b] of endToEnd(this.#joints, extents, this.#instance.sizes.maxShortSide / 2)) {
      const { lo, hi } = this.#domains;
      if (lo[a] > hi[b] || lo[b] > hi[a] || !(this.#isLoose(a) || this.#isLoose(b))) continue;
      const [trial, stale] = [this.#domains.copy(), new Set<number>()];
      if (trial.tie(a, b, stale) && this.#propagate(stale, trial)) this.#domains = trial;
    }
  }

  /** The place that the most settled joints have, of those open to this one. */
  #inLine(joint: number): number | undefined {
    const { lo, hi } = this.#domains;
    return commonest(lo.filter((place, other) => place === hi[other] && place >= lo[joint] && place <= hi[joint]));
  }

  /** A place where other joints can line up too: one that repeats a size, shares a run evenly, or halves the pier. */
  #orderly(joint: number): number {
    const { lo, hi } = this.#domains;
    const { before, after, panels } = this.#joints;
    let [from, to] = [lo[joint], hi[joint]];
    for (let other = joint + 1; other < lo.length; other++) {
      const canLineUp = lo[other] <= to && hi[other] >= from && !panels[other].some((n) => before[n] === joint);
      if (canLineUp) [from, to] = [Math.max(from, lo[other]), Math.min(to, hi[other])];
    }
    const isOpen = (place: number): boolean => place >= from && place <= to;

    const start = lo[before[panels[joint].find((n) => after[n] === joint) as number]];
    const settled = [...this.#panels.keys()].filter((n) => !this.#isLoose(before[n]) && !this.#isLoose(after[n]));
    const repeat = commonest(settled.map((n) => start + lo[after[n]] - lo[before[n]]).filter(isOpen));
    if (repeat !== undefined) return repeat;

    let [end, count] = [joint, 1];
    for (; this.#isLoose(end); count++) end = after[panels[end].find((n) => before[n] === end) as number];
    const even = start + Math.round((lo[end] - start) / count);
    if (isOpen(even)) return even;
    const [first, last] = this.#spans[joint];
    return Math.min(Math.max(10 * Math.round((first + last) / 20), from), to);
  }
}

function commonest(values: readonly number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Fasteners are not part of the sliding, so a panel that comes to grief is pinned and the rest slid again. */
function slid(instance: Instance, direction: Direction, panels: Rect[], budget: Budget): Rect[] {
  const pinned = new Set<number>();
  for (let attempt = 0; attempt < JOINTS.slidingTries; attempt++) {
    const moved = unlessSpent(() => new Tidying(instance, direction, panels, pinned, budget).run());
    if (!moved) break;
    const refused = [...moved.keys()].filter((panel) => !instance.checker.accepts(moved[panel]));
    if (refused.length === 0) return moved;
    for (const panel of refused) pinned.add(panel);
  }
  return panels;
}

/** The same plan with its joints slid: short first, then centred on supports, lined up, and giving repeated sizes. */
export function tidied(instance: Instance, panels: Rect[], budget: Budget): Rect[] {
  return slid(instance, 'x', slid(instance, 'y', panels, budget), budget);
}
