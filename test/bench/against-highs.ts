import assert from 'node:assert/strict';
import loadHighs from 'highs';
import { solveFacade } from '../../shared/job/solve-facade.ts';
import { Budget } from '../../shared/solving/budget.ts';
import { Instance } from '../../shared/solving/instance.ts';
import { cornerSums } from '../../shared/solving/kernels/model/corners.ts';
import { firstBoard } from '../../shared/solving/model/first-board.ts';
import { blockOfFlats } from '../shared/blocks-of-flats.ts';
import { taskFor } from '../shared/facades.ts';
import { median, ms, table } from './figures.ts';

const SECONDS = 60;
const SIZES = [
  [20, 9],
  [40, 10],
  [50, 12],
  [60, 15],
];
const LIMITS = { catalogue: {}, '6 m sides': { maxWidth: 6000, maxHeight: 6000 } };

/** The board as an integer programme, in the form that suits HiGHS best: four entries a tile. */
function programmeOf(board) {
  const { tiles, grid } = board;
  const sums = cornerSums(board.isHole, board.grid.rows);
  const terms = Array.from(sums, () => []);
  for (const tile of tiles.all()) {
    const [left, bottom, right, top] = tiles.ranges(tile);
    terms[left * grid.rows + bottom].push(`+ t${tile}`);
    terms[right * grid.rows + top].push(`+ t${tile}`);
    terms[right * grid.rows + bottom].push(`- t${tile}`);
    terms[left * grid.rows + top].push(`- t${tile}`);
  }
  const rows = terms.flatMap((row, node) => (row.length > 0 ? [`${row.join('\n')} = ${sums[node]}`] : []));
  const names = Array.from(tiles.all(), (tile) => `t${tile}`);
  return ['Minimize', names.join('\n+ '), 'Subject To', ...rows, 'Binary', ...names, 'End'].join('\n');
}

async function compared(highs, problem) {
  const { optimal, lowerBound, solveMs } = await solveFacade(taskFor(problem, { timeLimit: SECONDS }));
  const programme = programmeOf(firstBoard(new Instance(problem), new Budget(Infinity)).board);
  const started = performance.now();
  const { Status, ObjectiveValue } = highs.solve(programme, { time_limit: SECONDS, mip_abs_gap: 0.99 });
  const highsMs = performance.now() - started;
  const highsBound = Status === 'Optimal' ? Math.round(ObjectiveValue) : undefined;
  assert(optimal, 'The count was not proved');
  assert((highsBound ?? 0) <= lowerBound, 'A plan has fewer panels than any cover of its board');
  return { panels: lowerBound, solveMs, highsBound, highsMs };
}

/** Our whole search, beside HiGHS on our first board alone. That gives HiGHS a bound, and not yet a plan. */
export async function highs() {
  const solver = await loadHighs();
  await compared(solver, blockOfFlats(20_000, 9000, { seed: 9 }));
  const runs = [];
  for (const [width, height] of SIZES) {
    for (const [limits, rules] of Object.entries(LIMITS)) {
      const problem = blockOfFlats(1000 * width, 1000 * height, { rules });
      runs.push({ name: `${width} × ${height} m, ${limits}`, ...(await compared(solver, problem)) });
    }
  }
  table(
    ['Façade', 'Panels, proved', 'Our search, ms', "HiGHS's bound", 'HiGHS, ms'],
    runs.map(({ name, panels, solveMs, highsBound, highsMs }) => [
      name,
      panels,
      ms(solveMs),
      highsBound ?? '–',
      ms(highsMs),
    ]),
  );
  const total = (figure) => runs.reduce((sum, run) => sum + run[figure], 0);
  const ratios = runs.map(({ solveMs, highsMs }) => highsMs / solveMs);
  console.log(
    `\n${ms(total('highsMs') / total('solveMs'))} times as fast in all, ${ms(median(ratios))} on the median façade`,
  );
}
