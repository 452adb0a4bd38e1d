import type { PulledSection } from './pulled-section.ts';

const UNCRACKED_ROWS = 3;
const CRACKED_ROWS = 150;
/** With one more at each end, along which the table runs on in a straight line. */
const ROWS = UNCRACKED_ROWS + CRACKED_ROWS + 2;
const COLUMNS = 33;
/** With no concrete in tension, the rows start to spread from here. */
const FIRST_STRAIN = 1e-4;
/** What keeps the moment rising where it would be flat: of itself for each row, and of the height for each newton. */
const LEAST_RISE = 1e-7;
const LEAST_ARM = 0.05;
const USUAL_ARM = 0.7;

/**
 * A section's moment and top strain, tabulated by soffit strain and by the FRP's pull. Where the moment dips, as it
 * may after cracking, the table holds it level: under a rising load the section jumps across the dip. So the moment
 * rises with both, and every moment has just one state.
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
  private readonly moments = new Float64Array(ROWS * COLUMNS);
  private readonly topStrains = new Float64Array(ROWS * COLUMNS);
  private readonly pullStep: number;
  private row = 1;
  /** The moment's rates of change with the soffit strain and with the pull, where it was last read. */
  private slope = 0;
  private arm = 0;

  /** `mostPull` is the force at which the FRP fails, or 0 with none. */
  constructor(pulled: PulledSection, mostPull: number) {
    const first = pulled.refinements.crackingStrain || FIRST_STRAIN;
    const growth = (Math.max(1.1 * pulled.bareSoffitStrain(), 4 * first) / first) ** (1 / (CRACKED_ROWS - 1));
    this.height = pulled.section.height;
    this.strains = Float64Array.from({ length: ROWS }, (_, row) =>
      row <= UNCRACKED_ROWS ? (first * (row - 1)) / UNCRACKED_ROWS : first * growth ** (row - 1 - UNCRACKED_ROWS),
    );
    pulled.impose(pulled.law.crushingStrain, 0);
    this.pullStep = (1.05 * Math.min(mostPull, pulled.pull)) / (COLUMNS - 1);
    this.fill(pulled);
    this.extend();
  }

  /** Finds the state under a moment, where the FRP's pull is `rigidity`·(soffit strain + `offset`). */
  bend(moment: number, rigidity: number, offset: number): void {
    const { strains } = this;
    let { row } = this;
    let lower = this.read(row, strains[row] as number, rigidity, offset);
    let upper = this.read(row, strains[row + 1] as number, rigidity, offset);
    while (lower > moment && row > 0) {
      upper = lower;
      row--;
      lower = this.read(row, strains[row] as number, rigidity, offset);
    }
    while (upper < moment && row < ROWS - 2) {
      lower = upper;
      row++;
      upper = this.read(row, strains[row + 1] as number, rigidity, offset);
    }
    this.row = row;
    const from = strains[row] as number;
    const to = strains[row + 1] as number;
    let low = lower > moment ? Number.NEGATIVE_INFINITY : from;
    let high = upper < moment ? Number.POSITIVE_INFINITY : to;
    let strain = from + ((to - from) * (moment - lower)) / (upper - lower);
    // Newton's method inside a bracket. The table is nearly linear here, so it seldom takes more than two steps.
    for (let iteration = 0; iteration < 60; iteration++) {
      const excess = this.read(row, strain, rigidity, offset) - moment;
      const step = excess / (this.slope + rigidity * this.arm);
      if (Math.abs(step) <= 1e-9 * (to - from)) break;
      if (excess > 0) high = strain;
      else low = strain;
      strain = strain - step > low && strain - step < high ? strain - step : (low + high) / 2;
    }
    this.stiffness = (rigidity * this.slope) / (this.slope + rigidity * this.arm);
  }

  /** The moment that gives this soffit strain with no pull. */
  bareMoment(soffitStrain: number): number {
    const above = this.strains.findIndex((strain) => strain > soffitStrain);
    return this.read((above < 0 ? ROWS - 1 : above) - 1, soffitStrain, 0, 0);
  }

  /** The moment, between a row and the next. It leaves the rest of that state set. */
  private read(row: number, strain: number, rigidity: number, offset: number): number {
    const { moments, topStrains, pullStep } = this;
    const from = this.strains[row] as number;
    const rise = (this.strains[row + 1] as number) - from;
    const down = (strain - from) / rise;
    const pull = rigidity * (strain + offset);
    const wanted = rigidity === 0 ? 0 : pull / pullStep;
    const place = Math.max(0, Math.min(COLUMNS - 1, wanted));
    const column = Math.min(COLUMNS - 2, Math.floor(place));
    const at = row * COLUMNS + column;
    const across = place - column;

    const near = (moments[at + 1] as number) - (moments[at] as number);
    const far = (moments[at + COLUMNS + 1] as number) - (moments[at + COLUMNS] as number);
    const gain = (moments[at + COLUMNS] as number) - (moments[at] as number) + across * (far - near);
    const top = (1 - across) * (topStrains[at] as number) + across * (topStrains[at + 1] as number);
    const next =
      (1 - across) * (topStrains[at + COLUMNS] as number) + across * (topStrains[at + COLUMNS + 1] as number);
    this.soffitStrain = strain;
    this.topStrain = top + down * (next - top);
    this.pull = pull;
    this.slope = gain / rise;
    // Only trials go outside the columns. One lever arm for all rows keeps the moment rising there too.
    this.arm = wanted === place && rigidity > 0 ? (near + down * (far - near)) / pullStep : USUAL_ARM * this.height;
    return (moments[at] as number) + across * near + down * gain + (wanted - place) * pullStep * this.arm;
  }

  private fill(pulled: PulledSection): void {
    const { strains, moments, topStrains, pullStep } = this;
    const columns = pullStep > 0 ? COLUMNS : 1;
    const beyondUse = 3 * pulled.law.crushingStrain;
    for (let row = 1; row < ROWS - 1; row++) {
      let topStrain = 0;
      for (let column = 0; column < columns; column++) {
        const at = row * COLUMNS + column;
        let moment = column > 0 ? (moments[at - 1] as number) + LEAST_ARM * this.height * pullStep : 0;
        moment = Math.max(moment, (moments[at - COLUMNS] as number) * (1 + LEAST_RISE));
        if (topStrain < beyondUse) {
          topStrain = pulled.balance(strains[row] as number, column * pullStep, topStrain);
          moment = Math.max(moment, pulled.moment);
        }
        moments[at] = moment;
        topStrains[at] = topStrain;
      }
    }
  }

  /** The first row runs on as the elastic section does. The last is past crushing, and only has to rise. */
  private extend(): void {
    const { moments, topStrains } = this;
    const last = (ROWS - 2) * COLUMNS;
    const growth = (this.strains[ROWS - 1] as number) / (this.strains[ROWS - 2] as number) - 1;
    for (let column = 0; column < COLUMNS; column++) {
      moments[column] = (moments[COLUMNS + column] as number) - (moments[2 * COLUMNS] as number);
      topStrains[column] = (topStrains[COLUMNS + column] as number) - (topStrains[2 * COLUMNS] as number);
      moments[last + COLUMNS + column] = (moments[last + column] as number) + 0.1 * growth * (moments[last] as number);
      topStrains[last + COLUMNS + column] = (topStrains[last + column] as number) * (1 + growth);
    }
  }
}
