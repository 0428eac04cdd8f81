// Every figure that trades time or memory against the quality of a plan or a bound. None can make a result wrong.
// Efforts are counted in steps, not in seconds, so that a search which ends by itself gives the same plan on any machine.

/** Shares of the time that is left. */
export const TIME = {
  /** A search that has no plan by then gives way, so that there is time left for advice. */
  untilAdvice: 0.7,
  /** Sooner with a plan in hand that leaves only site work: a full one that comes so late is rare. */
  untilSiteWork: 0.45,
  /** The later steps get theirs even if the count is not proved by then. */
  forTheCount: 0.9,
  forTheJoints: 0.7,
};

export const BOARD = {
  /** With a tiny least size, ranges that short would be too many. Longer ones only weaken the bound until split. */
  rangesAPanel: 24,
  rangesAWall: 1200,
  /** About 130 MB, of which a search holds a few copies. */
  mostTiles: 3_000_000,
  /** A merged board of this size has its duals in a second or two. */
  mostMerged: 600_000,
  /** From fine to coarse, the wall on which merging two ranges may blur the rules, in shares of the largest panel. */
  mergingHarms: [0.003, 0.01, 0.02, 0.05, 0.2, 1, Infinity],
  /** Each node costs about 60 bytes in tables. */
  mostNodes: 2_000_000,
  /** More support strengths than this are rounded up to these many, which can only overrate a panel. */
  supportGrades: 6,
};

export const GUILLOTINE = {
  /**
   * Grids from fine to coarse, in shares of a panel's shorter side: how near a place must be to the end of a stretch
   * in which a joint can lie, and the most between two places in one.
   */
  finenesses: [
    { slack: 0, gap: 1 / 7 },
    { slack: 0, gap: 1 / 4 },
    { slack: 0.03, gap: 1 / 3 },
    { slack: 0.1, gap: 1 / 2 },
    { slack: 0.2, gap: 2 / 3 },
    { slack: 0.5, gap: 1 },
    { slack: 4, gap: 1 },
  ],
  /** Steps of the dynamic programme, of which about 100 million take a second: for a first plan, and for a good one. */
  quickWorkAPanel: 100_000,
  fewPanels: 4,
  thoroughWork: 60_000_000,
  /**
   * The shares of a first plan's steps that are tried in turn on a wall with slopes. A coarse grid comes first: only the
   * checker can judge a cut panel, and a fine grid has thousands.
   */
  sharesOnSlopes: [0.2, 1],
  /** What a millimetre of a panel's edge costs. It decides between plans of one count, and no more. */
  edgeCost: 1e-7,
  /** In panels. A way that turns out dearer by less than this is kept: only its joints are longer. */
  negligible: 0.001,
};

export const BISECTION = {
  /** For a first plan: the counts that are asked for, as multiples of the estimate, and the steps for each panel. */
  firstCounts: [1, 1.3, 2],
  firstStepsAPanel: 8,
  /** For a better plan: a step for so many of the board's tiles, which is about a round's time, or so many a panel. */
  tilesAStep: 40,
  stepsAPanel: 50,
  /** A region's steps grow as this power of its panels, so that each can try a few cuts of its own. */
  patienceExponent: 1.5,
  leastPatience: 3,
  /** The ways of sharing a region's panels between its sides that are tried, nearest to halves. */
  splitsOfACount: 12,
  /** What it counts against a cut that its fuller side is full, beside 1 for its being the longer way. */
  fullnessRisk: 8,
  /** After the first try: how far cuts are moved, in spare panels, and how much their order is shaken. */
  shift: 0.6,
  noise: 1.5,
  /** About 100 MB. */
  mostRegions: 400_000,
};

export const PARTIAL = {
  /** One more panel must cover this share of the least panel more: 25 cm² by default, which no crew would notice. */
  worthAPanel: 0.01,
  /** No builder would take over this many times the panels to spare the crew a strip, so such a plan is not sought. */
  wastefulFactor: 2,
  /** In panels. Less is the noise of sums of areas. */
  leastGain: 0.01,
  /** Steps of the dynamic programme: for a rough and a fair first answer, for one patch, and for a plan with brackets. */
  roughWork: 200_000,
  quickWork: 4_000_000,
  patchWork: 2_000_000,
  leaningWork: 20_000_000,
  /** Patches seldom gain after the second time round. */
  passes: 3,
  /** The rest of the time is for tidying the joints. */
  forTheSearch: 0.9,
  /** What a corner that needs a bracket costs, beside 1 for a panel. */
  cornerCost: 1,
  /** The share of the largest panel that a bracket must win from site work. */
  worthABracket: 0.01,
};

export const RELAXATION = {
  /** A tile is iterated on while its reduced cost is under this. Most tiles never are. */
  workingReducedCost: 0.1,
  /** Steps until the first restart. Each later run is a step longer for every `stepsToLengthen` taken. */
  firstRun: 25,
  stepsToLengthen: 40,
  /** Keeps a node with few working tiles from taking steps that its resting tiles would undo. */
  restingDegree: 3,
  /** However small the panels, a coarse grid stays smaller than this each way. */
  mostCoarseLines: 200,
  /** Duals cross a wall of a few panels quickly enough unaided. */
  fewCoarseLines: 8,
};

export const BEAM = {
  /** Partial covers carried on from each cell, in the first rounds. */
  width: 8,
  /** A sweep gives up at this much memory. Steps do not measure it: across a long wall each front takes kilobytes. */
  mostBytes: 250_000_000,
  /** The rank that a front loses by falling short by the area of the largest panel. */
  lag: 0.5,
  /** The best cover may have no real positions. */
  coversReturned: 4,
  /** How strongly the beam follows the primal solution, in panels for each factor e in a tile's value. */
  trust: 0.02,
  /** The value that a tile out of that solution is taken to have. */
  leastPrimal: 0.002,
  /** The noise, in panels, that keeps later attempts from repeating. */
  jitter: 0.03,
};

export const FEWEST = {
  /** Partial covers that an exhaustive sweep may try: at first, and at most. */
  firstEffort: 10_000,
  mostEffort: 2_000_000,
  /** The relaxation stops for a beam search at this gap in panels, this many steps, or this many steps times tiles. */
  gap: 0.05,
  mostSteps: 1500,
  mostWork: 5e8,
  /** A merged board's bound gains little after these, and the time is needed for plans. */
  mergedSteps: 450,
  /** The first round mostly settles a board this small, sooner than bisection would better its plan. */
  smallBoard: 100_000,
  /** On a board this large duals come slowly, and blend so many plans that a beam led by area often does better. */
  largeBoard: 300_000,
  /** Past this a finer board costs more than it tells, and the time goes to finding plans. */
  largestToRefine: 700_000,
  /** The tiles that one refinement may add: a share of the board, or at least so many. */
  growth: 0.3,
  leastGrowth: 3000,
  /** Primal values below this are the iteration's noise, and guide no split. */
  faintPrimal: 1e-3,
};

export const NEIGHBOURHOOD = {
  /** The panels that are laid afresh at once. A beam loses its way on a wall of many more. */
  panels: 55,
  /** A part's board and the steps of its relaxation, which together take a few tenths of a second. */
  tilesAPanel: 3000,
  steps: 400,
  /** Beams for one part, each without the panels that the checker refused in the last. */
  tries: 3,
  /** Over this many panels a beam takes seconds, unless it is narrow. */
  manyPanels: 150,
  narrowBeam: 3,
};

export const JOINTS = {
  /** Wider than for the count, since it runs once. */
  beamWidth: 12,
  /** What an average panel's edges cost, beside 1 for the panel itself. */
  edgeCost: 0.5,
  /** Millimetres of edge that a panel of the least width counts as more. It decides between equal joints. */
  slimAsEdge: 40,
  /** These duals only guide a beam, so they may be rough. */
  goal: { enough: Infinity, gap: 0.03, mostSteps: 100 },
  /** Dead ends before a cover is given up. Refining the board is the better cure for one that is hard to position. */
  patience: 150,
  /** Millimetres by which a joint may leave its support's centre to line up with another. */
  centringSlack: 50,
  /** Times that the joints are slid afresh, with the panels that came to grief pinned. */
  slidingTries: 4,
  /** Further plans are first sought with as few panels as the best, then with this many more. */
  extraPanels: [0, 1, 3, 1000],
  triesAPlan: 4,
};

export const DEPTH_FIRST = {
  /** Dead ends before the first restart, and how much more patient each later descent is. */
  firstPatience: 100,
  patienceGrowth: 1.3,
  /** A wall may have fewer different plans than are wanted. */
  descentsForVariety: 10,
};
