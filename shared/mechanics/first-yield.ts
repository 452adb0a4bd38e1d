import { findRoot } from './roots.ts';
import type { Section } from './section.ts';
import { SectionState } from './state.ts';

/** The state in pure bending at which the outer layer yields, given the top strain of a state in which it has. */
export function firstYield(section: Section, atFailure: number): SectionState {
  const state = new SectionState(section);
  const excess = (topStrain: number) => {
    state.impose(section, topStrain, (topStrain + section.yieldStrain) / section.steelDepth);
    return state.axialForce;
  };
  if (excess(atFailure) > 0 && excess(0) <= 0) findRoot(excess, 0, atFailure);
  return state;
}
