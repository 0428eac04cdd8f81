import { between, type Rect } from '../../geometry/rect.ts';
import { longestSide } from '../kernels/model/ranges.ts';
import type { Axis } from '../model/axis.ts';
import type { Board } from '../model/board.ts';
import { JOINTS } from '../tuning.ts';
import { JointDomains, propagate } from './joint-domains.ts';
import { type Extent, jointsOf } from './joints.ts';

function domainsOf(axis: Axis, extents: Extent[], throughCrossings: boolean): JointDomains {
  const joints = jointsOf(extents, throughCrossings);
  return new JointDomains(
    joints,
    joints.at.map((range) => axis.lo[range]),
    joints.at.map((range) => axis.hi[range]),
  );
}

/** The middle of what is open to a joint. An edge with bare wall beyond it goes as far out as it can. */
function preferred({ lo, hi, joints }: JointDomains, joint: number): number {
  const panels = joints.panels[joint];
  if (panels.every((panel) => joints.before[panel] === joint)) return lo[joint];
  if (panels.every((panel) => joints.after[panel] === joint)) return hi[joint];
  return (lo[joint] + hi[joint]) >> 1;
}

/** Narrows the joints of the `stale` panels, and of those that this affects. False once some panel cannot fit. */
function narrowing(
  { tiles, instance: { sizes } }: Board,
  panels: readonly number[],
): (x: JointDomains, y: JointDomains, stale: Set<number>) => boolean {
  return (x, y, stale) =>
    propagate(stale, (panel) => {
      const maxArea = tiles.maxArea[panels[panel]];
      const width = Math.max(sizes.minWidth, x.leastSize(panel));
      const height = Math.max(sizes.minHeight, y.leastSize(panel));
      return (
        x.fit(panel, sizes.minWidth, longestSide(sizes.maxWidth, sizes, maxArea, height), stale) &&
        y.fit(panel, sizes.minHeight, longestSide(sizes.maxHeight, sizes, maxArea, width), stale)
      );
    });
}

function firstDomains(board: Board, panels: readonly number[]): [x: JointDomains, y: JointDomains] | undefined {
  const { left, bottom, right, top } = board.tiles;
  const across = panels.map((tile) => ({ start: left[tile], end: right[tile], from: bottom[tile], to: top[tile] }));
  const upward = panels.map((tile) => ({ start: bottom[tile], end: top[tile], from: left[tile], to: right[tile] }));
  // Where four panels meet, one of the two joints must run straight through, or they would overlap.
  const [x, y] = [domainsOf(board.grid.x, across, false), domainsOf(board.grid.y, upward, true)];
  return narrowing(board, panels)(x, y, new Set(panels.keys())) ? [x, y] : undefined;
}

/** A quick test that `position` starts with. */
export function mayFit(board: Board, panels: readonly number[]): boolean {
  return firstDomains(board, panels) !== undefined;
}

/** Gives the joints of a cover whole-millimetre places at which all sizes and weights fit, if it finds any. */
export function position(board: Board, panels: readonly number[]): Rect[] | undefined {
  const domains = firstDomains(board, panels);
  if (!domains) return undefined;
  const holds = narrowing(board, panels);
  let [x, y] = domains;

  // Heights first, by trial. Once they are fixed, widths are plain differences and any place left open will do.
  const untried: { x: JointDomains; y: JointDomains; joint: number; from: number; to: number }[] = [];
  let deadEnds = 0;
  for (let joint = 0; joint < y.lo.length; ) {
    const [from, to] = [y.lo[joint], y.hi[joint]];
    if (from === to) {
      joint++;
      continue;
    }
    const [middle, wanted] = [(from + to) >> 1, preferred(y, joint)];
    const before = { x: x.copy(), y: y.copy(), joint };
    untried.push({ ...before, from: middle + 1, to }, { ...before, from, to: middle });
    for (let trial = { from: wanted, to: wanted }; ; ) {
      const stale = new Set<number>();
      if (y.narrow(joint, trial.from, trial.to, stale) && holds(x, y, stale)) break;
      const next = untried.pop();
      if (!next || ++deadEnds > JOINTS.patience) return undefined;
      [x, y, joint, trial] = [next.x.copy(), next.y.copy(), next.joint, next];
    }
  }
  for (let joint = 0; joint < x.lo.length; joint++) {
    const wanted = preferred(x, joint);
    const stale = new Set<number>();
    x.narrow(joint, wanted, wanted, stale);
    holds(x, y, stale);
  }
  return panels.map((_, n) =>
    between(x.lo[x.joints.before[n]], y.lo[y.joints.before[n]], x.lo[x.joints.after[n]], y.lo[y.joints.after[n]]),
  );
}
