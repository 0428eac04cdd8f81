// npm run bench [strategies] [hard] [highs] [filtering] [limits] [memory].
// Each run has a process of its own, for its peak memory.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { filterSite, readSite, solveFacade } from '../../shared/index.ts';
import { STRATEGY_NAMES } from '../../shared/model/task.ts';
import { blockOfFlats } from '../shared/blocks-of-flats.ts';
import { highs } from './against-highs.ts';
import { EXTREMES } from './extreme-facades.ts';
import { median, ms, spread, table } from './figures.ts';
import { HARD } from './hard-facades.ts';

const SEEDS = [1, 2, 3];
const SIZES = [
  [40, 10],
  [50, 12],
  [60, 15],
];
const TENFOLD = [
  [600, 15],
  [200, 45],
];
const LEAST_SOLVER_MEGABYTES = 1024;

function run(job) {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, 'solving-run.ts'), JSON.stringify(job)]);
  return JSON.parse(output.toString());
}

const nameOf = ({ width, height, isStacked }) => `${width} × ${height} m, ${isStacked ? 'stacked' : 'scattered'}`;
const each = (runs, figure) => runs.map((one) => figure(one) ?? '–').join(', ');
const spreadOf = (runs, figure) => {
  const samples = runs.map(figure).filter((sample) => sample !== undefined);
  return samples.length > 0 ? spread(samples) : '–';
};

function strategies() {
  const facades = [...SIZES, ...TENFOLD].flatMap(([width, height]) =>
    [true, false].map((isStacked) => ({ width, height, isStacked })),
  );
  const rows = facades.flatMap(({ width, height, isStacked }) =>
    STRATEGY_NAMES.map((strategy) => {
      const isLarge = width * height > 1000;
      const runs = (isLarge ? SEEDS.slice(0, 1) : SEEDS).map((seed) =>
        run({ width, height, isStacked, seed, strategy, warmUp: !isLarge }),
      );
      return [
        nameOf({ width, height, isStacked }),
        strategy,
        each(runs, ({ cold }) => cold.panels),
        each(runs, ({ cold }) => cold.bound),
        spreadOf(runs, ({ cold }) => cold.firstPlanMs),
        spreadOf(runs, ({ cold }) => cold.proofMs),
        spreadOf(runs, ({ warm }) => warm?.firstPlanMs),
        spreadOf(runs, ({ warm }) => warm?.proofMs),
        Math.max(...runs.map(({ megabytes }) => megabytes)),
      ];
    }),
  );
  table(
    [
      'Façade',
      'Strategy',
      'Panels',
      'Bound',
      'First plan, ms',
      'Proof, ms',
      'Warm: first plan',
      'Warm: proof',
      'Peak MB',
    ],
    rows,
  );
}

async function filtering() {
  const facades = SIZES.map(([width, height]) => {
    const { frames, supports } = blockOfFlats(1000 * width, 1000 * height);
    return { id: `${width}x${height}`, width: 1000 * width, height: 1000 * height, frames, supports };
  });
  const answerSets = [{}, { wind: 'yes' }, { obstacles: 'yes' }, { accessibility: 'hard' }];
  const sites = answerSets.map((answers) => {
    const file = JSON.stringify({ answers, blocks: [{ id: 'a', buildings: [{ id: 'b', facades }] }] });
    return { answers, site: readSite(Buffer.from(file)), filter: [], solve: [], results: [] };
  });
  // The sites take turns, after a round that warms the code up.
  for (let round = 0; round <= 3; round++) {
    for (const entry of sites) {
      const started = performance.now();
      const { tasks } = filterSite(entry.site);
      const filterMs = performance.now() - started;
      entry.results = [];
      for (const task of tasks) entry.results.push(await solveFacade(task));
      assert(entry.results.every(({ status }) => status === 'solved'));
      if (round === 0) continue;
      entry.filter.push(filterMs);
      entry.solve.push(entry.results.reduce((sum, { solveMs }) => sum + solveMs, 0));
    }
  }
  const rows = sites.map(({ answers, filter, solve, results }) => [
    Object.entries(answers)[0]?.join(': ') ?? "none: the catalogue's limits",
    results[0].limits.maxWidth,
    ms(median(filter)),
    spread(solve),
    each(results, ({ plans }) => plans[0].panels.length),
    each(results, ({ lowerBound }) => lowerBound),
  ]);
  table(['Answers', 'Longest side, mm', 'Filtering, ms', 'Solving, ms', 'Panels', 'Bound'], rows);
}

function limits() {
  const rows = Object.keys(EXTREMES).map((extreme) => {
    const [short, { cold, megabytes }] = [1, 10].map((timeLimit) => run({ extreme, timeLimit }));
    return [
      extreme,
      cold.status,
      cold.panels ?? '–',
      cold.bound ?? '–',
      ms(cold.wallMs),
      ms(short.cold.wallMs),
      megabytes,
    ];
  });
  table(['Façade', 'In 10 s', 'Panels', 'Bound', 'Took, ms', 'Given 1 s, took', 'Peak MB'], rows);
}

function hard() {
  const rows = Object.keys(HARD).map((name) => {
    const { cold, megabytes } = run({ hard: name });
    const bound = cold.coverage === undefined ? cold.bound : `${(100 * cold.coverage).toFixed(1)}% covered`;
    return [name, cold.panels ?? cold.status, bound ?? '–', ms(cold.firstPlanMs ?? NaN), ms(cold.wallMs), megabytes];
  });
  table(['Façade', 'Panels', 'Bound', 'First plan, ms', 'Took, ms', 'Peak MB'], rows);
}

/** Walls that use all of a long time limit must still fit the smallest solver that can be deployed. */
function memory() {
  const jobs = [
    { width: 600, height: 15, isStacked: false, strategy: 'optimal' },
    { width: 200, height: 45, isStacked: true, strategy: 'optimal' },
    { width: 600, height: 15, isStacked: false, strategy: 'depth-first' },
  ];
  const runs = jobs.map((job) => ({ ...job, ...run({ ...job, seed: 1, timeLimit: 60 }) }));
  const rows = runs.map((one) => [
    nameOf(one),
    one.strategy,
    one.cold.panels ?? one.cold.status,
    one.cold.bound ?? '–',
    one.megabytes,
  ]);
  table(['Façade, given 60 s', 'Strategy', 'Panels', 'Bound', 'Peak MB'], rows);
  assert(
    runs.every(({ megabytes }) => megabytes < LEAST_SOLVER_MEGABYTES),
    'A search took too much memory',
  );
}

const PARTS = { strategies, hard, highs, filtering, limits, memory };
console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0].model}, seeds ${SEEDS.join(', ')}`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[part]();
