import { type Rect, right, top } from '../geometry/rect.ts';
import type { Instance } from './instance.ts';
import { jointLength } from './joints/joint-length.ts';
import { slimness } from './kernels/model/slimness.ts';

/** A full plan that the checker has passed. `panels` leaves out the drawn ones. */
export interface Solution {
  panels: Rect[];
  jointLength: number;
  slimness: number;
  /** Sliding a joint never changes this: which frames go together, and which sides of the wall their panel meets. */
  grouping: string;
}

function isBetter(a: Solution, b: Solution): boolean {
  if (a.panels.length !== b.panels.length) return a.panels.length < b.panels.length;
  return a.jointLength === b.jointLength ? a.slimness < b.slimness : a.jointLength < b.jointLength;
}

function groupingOf({ checker, wall: { bounds } }: Instance, panels: readonly Rect[]): string {
  const marks = panels.map((panel) => {
    const sides = [
      panel.x === bounds.x,
      panel.y === bounds.y,
      right(panel) === right(bounds),
      top(panel) === top(bounds),
    ];
    const frames = checker.survey.framesIn(panel).map(({ x, y }) => `${x} ${y}`);
    return [...sides.map(Number), ...frames].join();
  });
  return marks.sort().join('|');
}

/** Where a search stands after one of its steps. */
export interface TraceLine {
  step: string;
  tiles?: number;
  /** What the LP relaxation proves of the board's covers, in new panels. */
  relaxation?: number;
  /** These count the drawn panels too. */
  bound: number;
  incumbent?: number;
}

export interface PoolOptions {
  /** How many different plans to keep. */
  wanted?: number;
  onPlan?: () => void;
  trace?: (line: TraceLine) => void;
}

/** The incumbent, the runners-up and the bound so far, so that a search can be stopped at any moment. */
export class SolutionPool {
  readonly instance: Instance;
  readonly wanted: number;
  /** Best first: the first is the incumbent. */
  readonly solutions: Solution[] = [];
  /** No plan has fewer new panels. Infinity: there is no plan. */
  lowerBound = 0;
  readonly #options: PoolOptions;

  constructor(instance: Instance, options: PoolOptions = {}) {
    this.instance = instance;
    this.wanted = options.wanted ?? 1;
    this.#options = options;
  }

  /** The fewest new panels in a plan so far. */
  get fewest(): number {
    return this.solutions[0]?.panels.length ?? Infinity;
  }

  /** Whether the count of the best plan, or the lack of any, is proved. */
  get isSettled(): boolean {
    return this.lowerBound >= this.fewest;
  }

  prove(lowerBound: number): void {
    this.lowerBound = Math.max(this.lowerBound, Math.min(lowerBound, this.fewest));
  }

  report(step: string, tiles?: number, relaxation?: number): void {
    const drawn = this.instance.problem.panels.length;
    const incumbent = this.solutions.length > 0 ? this.fewest + drawn : undefined;
    this.#options.trace?.({ step, tiles, relaxation, bound: this.lowerBound + drawn, incumbent });
  }

  /** Puts another form of each plan in its place. */
  rework(change: (panels: Rect[]) => Rect[]): void {
    for (const solution of [...this.solutions]) {
      const panels = change(solution.panels);
      const place = this.solutions.indexOf(solution);
      if (panels === solution.panels || place < 0) continue;
      this.solutions.splice(place, 1);
      if (!this.offer(panels)) this.offer(solution.panels);
    }
  }

  /** Keeps a plan if it is among the best. False if it is no valid full plan. */
  offer(panels: Rect[]): boolean {
    const { checker, problem, wall, sizes } = this.instance;
    const whole = [...problem.panels, ...panels];
    const { valid, complete } = checker.check(whole.map((panel) => ({ ...panel, id: '' })));
    if (!valid || !complete) return false;
    this.#options.onPlan?.();

    const solution = {
      panels,
      jointLength: jointLength(wall, whole),
      slimness: panels.reduce((sum, { width, height }) => sum + slimness(sizes, width, height), 0),
      grouping: groupingOf(this.instance, panels),
    };
    const twin = this.solutions.findIndex(({ grouping }) => grouping === solution.grouping);
    if (twin >= 0 && isBetter(this.solutions[twin], solution)) return true;
    if (twin >= 0) this.solutions.splice(twin, 1);
    const place = this.solutions.findIndex((other) => isBetter(solution, other));
    this.solutions.splice(place < 0 ? this.solutions.length : place, 0, solution);
    this.solutions.splice(this.wanted);
    return true;
  }
}
