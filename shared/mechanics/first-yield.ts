import { findRoot } from './roots.ts';
import type { Section } from './section.ts';
import { SectionState } from './state.ts';

/** The state in pure bending at which the farthest layer yields, given a `failure` state in which it has. */
export function firstYield(section: Section, failure: SectionState): SectionState {
  const state = new SectionState();
  const excess = (topStrain: number) => {
    state.impose(section, topStrain, (topStrain + section.yieldStrain) / section.steelDepth);
    return state.axialForce;
  };
  const atFailure = excess(failure.topStrain);
  if (atFailure > 0) findRoot(excess, 0, failure.topStrain);
  return state;
}
