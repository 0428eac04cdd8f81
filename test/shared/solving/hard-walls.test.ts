import { expect, test, vi } from 'vitest';
import { Budget } from '../../../shared/solving/budget.ts';
import { Constructor } from '../../../shared/solving/construction/constructor.ts';
import { Instance } from '../../../shared/solving/instance.ts';
import { firstBoard } from '../../../shared/solving/model/first-board.ts';
import { mergedBoard } from '../../../shared/solving/model/merging.ts';
import { pruned } from '../../../shared/solving/model/prune.ts';
import { NeighbourhoodSearch } from '../../../shared/solving/optimal/neighbourhoods.ts';
import { fewestByArea } from '../../../shared/solving/relaxation/area-bound.ts';
import { dualsByArea } from '../../../shared/solving/relaxation/duals.ts';
import { PricedBoard } from '../../../shared/solving/relaxation/priced-board.ts';
import { SolutionPool } from '../../../shared/solving/solution-pool.ts';
import { searchForAny } from '../../../shared/solving/solver.ts';
import { HARD } from '../../bench/hard-facades.ts';
import { blockOfFlats } from '../blocks-of-flats.ts';
import { dice, facade, rect, stepClock } from '../facades.ts';
import { search } from './search.ts';

const endless = new Budget(Infinity);
const GOAL = { enough: Infinity, gap: 0.05, mostSteps: 600 };

test.each([
  'solid, 48 × 15 m, light crane',
  'gable, 32 m, light crane',
  'curved gable of 48 segments',
  '60 × 30 m in panels of 500 to 501 mm',
])('%s has a plan by construction, before any relaxation', (name) => {
  const steps = [];
  const pool = new SolutionPool(new Instance(HARD[name][0]), { trace: ({ step }) => steps.push(step) });
  pool.prove(fewestByArea(pool.instance));
  const builder = new Constructor(pool);
  builder.cutOnGrid(endless);
  if (pool.solutions.length === 0) builder.bisectForAny(endless);
  expect(pool.solutions, `after ${steps}`).toHaveLength(1);
});

test("a wide gable's first plan puts few cut panels before the checker, which is slow", () => {
  const pool = new SolutionPool(new Instance(HARD['gable, 32 m'][0]));
  pool.prove(fewestByArea(pool.instance));
  const accepts = vi.spyOn(pool.instance.checker, 'accepts');
  new Constructor(pool).cutOnGrid(endless);
  expect(pool.fewest).toBeLessThanOrEqual(12);
  expect(accepts.mock.calls.length).toBeLessThan(2000);
});

test('a thinned board keeps a joint on every slab, however many pads lie between them', () => {
  const { between } = dice(3);
  const slabs = [0, 1, 2, 3, 4].map((floor) => rect(0, 3000 * floor - 150, 40_000, 300));
  const pads = Array.from({ length: 150 }, () => rect(between(0, 39_000), between(0, 11_000), 400, between(100, 300)));
  const instance = new Instance(facade(40_000, 12_000, { supports: [...slabs, ...pads] }));
  const { board, isWhole } = firstBoard(instance, endless, 20_000);
  expect(isWhole).toBe(false);
  expect([...board.grid.y.lo].map((level) => Math.round(level / 300) * 300)).toEqual([0, 3000, 6000, 9000, 12_000]);
  expect(pruned(board, endless)).toBeDefined();
});

test('panels that can hardly vary are proved by how far apart the wall reaches', () => {
  const rules = { maxWidth: 501, maxHeight: 501 };
  expect(fewestByArea(new Instance(facade(60_000, 30_000, { rules })))).toBe(120 * 60);
  const withHole = facade(60_000, 30_000, { rules, exclusions: [rect(0, 0, 1000, 1000)] });
  expect(fewestByArea(new Instance(withHole))).toBe(120 * 60 - 4);
});

test('under a light crane, every panel is filled so well that the weight proves the count', () => {
  const [problem] = HARD['solid, 21 × 39 m, light crane'];
  const pool = new SolutionPool(new Instance(problem));
  pool.prove(fewestByArea(pool.instance));
  const builder = new Constructor(pool);
  builder.cutOnGrid(endless);
  builder.bisect(4000, endless);
  expect([pool.fewest, pool.lowerBound]).toEqual([44, 44]);
});

test('a tower whose weight sets every size is proved by sweeping upward', () => {
  const pool = search(HARD['tower, 15.8 m, 8 storeys, light crane'][0]);
  expect([pool.fewest, pool.lowerBound]).toEqual([21, 21]);
});

test.each([1, 2])('a merged board has far fewer tiles, and a bound that is true and near (seed %d)', (seed) => {
  const problem = blockOfFlats(30_000, 15_000, { seed, isStacked: false });
  const instance = new Instance(problem);
  const board = pruned(mergedBoard(instance, endless, firstBoard(instance, endless).board.tiles.count / 2), endless);
  const { fewest } = PricedBoard.solved(board, dualsByArea(board), GOAL, endless);
  const best = search(problem).fewest;
  expect(fewest).toBeLessThanOrEqual(best);
  expect(fewest).toBeGreaterThanOrEqual(best - 1);
});

test('laying parts afresh betters a first plan', () => {
  const instance = new Instance(blockOfFlats(60_000, 24_000, { isStacked: false }));
  const pool = searchForAny(instance, new Budget(1e6, stepClock()));
  const first = pool.fewest;
  const patches = new NeighbourhoodSearch(pool, endless);
  patches.pass();
  patches.pass();
  expect(pool.fewest).toBeLessThan(first);
});
