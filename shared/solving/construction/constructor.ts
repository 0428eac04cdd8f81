import type { Rect } from '../../geometry/rect.ts';
import type { Budget } from '../budget.ts';
import type { Instance } from '../instance.ts';
import { largestPanel } from '../relaxation/area-bound.ts';
import type { SolutionPool } from '../solution-pool.ts';
import { BISECTION, GUILLOTINE } from '../tuning.ts';
import { Bisection } from './bisection.ts';
import { guillotinePlan } from './guillotine.ts';
import { pointGridFor } from './joint-places.ts';

/** A full plan by guillotine cuts, on the finest grid that `mostWork` allows. */
function fullGuillotinePlan(instance: Instance, mostWork: number, budget: Budget): Rect[] | undefined {
  const patch = { window: instance.wall.bounds, taken: [], mayLeaveBare: false };
  const points = pointGridFor(instance, patch, mostWork, budget);
  return points && guillotinePlan(instance, points.grid, { taken: [], bare: Infinity }, budget);
}

/** The direct constructions, which give a wall with an easy plan its first incumbent at once. They prove nothing. */
export class Constructor {
  readonly #pool: SolutionPool;
  #bisection: Bisection | undefined;

  constructor(pool: SolutionPool) {
    this.#pool = pool;
  }

  /** Where the weight limit or a slope sets the sizes, places between those of any grid matter. */
  get #isBisectionPromising(): boolean {
    const { instance } = this.#pool;
    return instance.hasSlopes || instance.weightOf(largestPanel(instance), 0) > instance.rules.maxWeight;
  }

  bisectForAny(budget: Budget): void {
    const pool = this.#pool;
    const bisection = this.#bisectionFor(budget);
    for (const generosity of bisection.estimate < Infinity ? BISECTION.firstCounts : []) {
      const count = Math.ceil(generosity * bisection.estimate);
      const panels = bisection.plan(count, BISECTION.firstStepsAPanel * count, budget);
      if (panels && pool.offer(panels)) break;
    }
    pool.report('bisection');
  }

  cutOnGrid(budget: Budget): void {
    const pool = this.#pool;
    const quickWork = GUILLOTINE.quickWorkAPanel * Math.max(GUILLOTINE.fewPanels, pool.lowerBound);
    const work = Math.min(quickWork, GUILLOTINE.thoroughWork);
    for (const share of pool.instance.hasSlopes ? GUILLOTINE.sharesOnSlopes : [1]) {
      const panels = fullGuillotinePlan(pool.instance, share * work, budget);
      if (panels && pool.offer(panels)) break;
    }
    pool.report('guillotine');
  }

  /** Asks the bisection for one panel fewer than the incumbent, for as long as so many steps find that. */
  bisect(steps: number, budget: Budget): void {
    const pool = this.#pool;
    if (!this.#isBisectionPromising || pool.isSettled || pool.fewest === Infinity) return;
    const bisection = this.#bisectionFor(budget);
    while (!pool.isSettled) {
      const spare = pool.fewest - Math.max(pool.lowerBound, bisection.estimate);
      const count = pool.fewest - Math.max(1, spare >> 2);
      const panels = bisection.plan(count, steps, budget);
      if (!panels || !pool.offer(panels)) break;
    }
    pool.report('bisection');
  }

  #bisectionFor(budget: Budget): Bisection {
    this.#bisection ??= new Bisection(this.#pool.instance, budget);
    return this.#bisection;
  }
}
