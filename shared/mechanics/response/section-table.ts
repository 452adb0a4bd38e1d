import type { PulledSection } from './pulled-section.ts';

const UNCRACKED_ROWS = 3;
const CRACKED_ROWS = 150;
const COLUMNS = 33;
/** With no concrete in tension, the rows start to spread from here. */
const FIRST_STRAIN = 1e-4;
/** What keeps the moment rising where it would be flat: of itself for each row, and of the height for each newton. */
const LEAST_RISE = 1e-7;
const LEAST_ARM = 0.01;

/**
 * A section's moment and top strain, tabulated by soffit strain and by the FRP's pull. Where the moment dips, as it
 * may after cracking, the table holds it level: under a rising load the section jumps across the dip. So every moment
 * has one state, and `bend` finds it with no iteration.
 */
export class SectionTable {
  /** The state that `bend` found. */
  soffitStrain = 0;
  topStrain = 0;
  pull = 0;
  /** The pull's rate of change with the offset. */
  stiffness = 0;

  private readonly height: number;
  private readonly strains: Float64Array;
  private readonly moments: Float64Array;
  private readonly topStrains: Float64Array;
  private readonly pullStep: number;
  private row = 0;
  /** What `read` found beside the moment. */
  private arm = 0;
  private top = 0;

  /** `mostPull` is the force at which the FRP fails, or 0 with none. */
  constructor(pulled: PulledSection, mostPull: number) {
    const first = pulled.refinements.crackingStrain || FIRST_STRAIN;
    const growth = (Math.max(1.1 * pulled.bareSoffitStrain(), 4 * first) / first) ** (1 / (CRACKED_ROWS - 1));
    this.height = pulled.section.height;
    this.strains = Float64Array.from({ length: UNCRACKED_ROWS + CRACKED_ROWS }, (_, row) =>
      row < UNCRACKED_ROWS ? (first * row) / UNCRACKED_ROWS : first * growth ** (row - UNCRACKED_ROWS),
    );
    pulled.impose(pulled.law.crushingStrain, 0);
    this.pullStep = (1.05 * Math.min(mostPull, pulled.pull)) / (COLUMNS - 1);
    this.moments = new Float64Array(this.strains.length * COLUMNS);
    this.topStrains = new Float64Array(this.moments.length);
    this.fill(pulled);
  }

  /** Finds the state under a moment, where the FRP's pull is `rigidity`·(soffit strain + `offset`). */
  bend(moment: number, rigidity: number, offset: number): void {
    const { strains } = this;
    let { row } = this;
    let lower = this.read(row, rigidity, offset);
    while (row > 0 && lower > moment) lower = this.read(--row, rigidity, offset);
    let { arm, top } = this;
    let upper = this.read(row + 1, rigidity, offset);
    while (upper < moment && row + 2 < strains.length) {
      lower = upper;
      arm = this.arm;
      top = this.top;
      upper = this.read(++row + 1, rigidity, offset);
    }
    const from = strains[row] as number;
    const rise = (strains[row + 1] as number) - from;
    const share = (moment - lower) / (upper - lower);
    const within = Math.max(0, Math.min(1, share));
    this.row = row;
    this.soffitStrain = from + share * rise;
    this.topStrain = top + share * (this.top - top);
    this.pull = rigidity * (this.soffitStrain + offset);
    const relief = (rigidity * (arm + within * (this.arm - arm)) * rise) / (upper - lower);
    this.stiffness = rigidity * Math.max(1e-5, 1 - relief);
  }

  /** The moment that gives this soffit strain with no pull. */
  bareMoment(soffitStrain: number): number {
    const { strains } = this;
    const above = strains.findIndex((strain) => strain > soffitStrain);
    const row = (above < 0 ? strains.length - 1 : above) - 1;
    const share = (soffitStrain - (strains[row] as number)) / ((strains[row + 1] as number) - (strains[row] as number));
    return (1 - share) * this.read(row, 0, 0) + share * this.read(row + 1, 0, 0);
  }

  private read(row: number, rigidity: number, offset: number): number {
    const { moments, topStrains, pullStep } = this;
    const pull = rigidity * ((this.strains[row] as number) + offset);
    const place = rigidity === 0 ? 0 : pull / pullStep;
    const at = row * COLUMNS + Math.max(0, Math.min(COLUMNS - 2, Math.floor(place)));
    const share = Math.max(0, Math.min(1, place - (at - row * COLUMNS)));
    const lower = moments[at] as number;
    const rise = (moments[at + 1] as number) - lower;
    this.top = (topStrains[at] as number) + share * ((topStrains[at + 1] as number) - (topStrains[at] as number));
    // Only trials go outside the table. One lever arm for all rows keeps the moment rising there too.
    const outside = rigidity === 0 ? 0 : Math.min(0, pull) + Math.max(0, pull - (COLUMNS - 1) * pullStep);
    this.arm = outside === 0 && rigidity > 0 ? rise / pullStep : 0.7 * this.height;
    return lower + share * rise + outside * this.arm;
  }

  private fill(pulled: PulledSection): void {
    const { strains, moments, topStrains, pullStep } = this;
    const columns = pullStep > 0 ? COLUMNS : 1;
    const beyondUse = 3 * pulled.law.crushingStrain;
    for (let row = 0; row < strains.length; row++) {
      let topStrain = 0;
      for (let column = 0; column < columns; column++) {
        const at = row * COLUMNS + column;
        let moment = column > 0 ? (moments[at - 1] as number) + LEAST_ARM * this.height * pullStep : 0;
        if (row > 0) moment = Math.max(moment, (moments[at - COLUMNS] as number) * (1 + LEAST_RISE));
        if (topStrain < beyondUse) {
          topStrain = pulled.balance(strains[row] as number, column * pullStep, topStrain);
          moment = Math.max(moment, pulled.moment);
        } else moment = Math.max(moment, (moments[at - 1] as number) + 0.5 * this.height * pullStep);
        moments[at] = moment;
        topStrains[at] = topStrain;
      }
    }
  }
}
