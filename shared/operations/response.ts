import { fractureEnergy, jointStrength } from '../mechanics/response/bond.ts';
import {
  type LoadPath,
  loadToFailure,
  NoEquilibrium,
  type PathPoint,
  profileAt,
} from '../mechanics/response/load-path.ts';
import { SlippingBeam } from '../mechanics/response/slipping-beam.ts';
import type { FrpMode } from '../mechanics/section.ts';
import { peakMoment } from '../mechanics/statics.ts';
import { frpWidth, type Member } from '../methods/beam.ts';
import { warnBeyondTests } from '../methods/best-estimate/checks.ts';
import { bestEstimate } from '../methods/best-estimate/index.ts';
import { loadingPattern } from '../methods/best-estimate/member.ts';
import { describeFailure, judgeResponse } from '../methods/best-estimate/outcome.ts';
import { explainLaminate, explainMeanSection, findWholeBeamFaults } from '../methods/best-estimate/whole-beam.ts';
import { explainInputs } from '../methods/explain/inputs.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { InvalidRequest, refuse } from '../schema/errors.ts';
import { toUserUnits } from '../schema/fields.ts';
import { type Reading, readRequest } from '../schema/read.ts';
import {
  DEFAULT_SEGMENTS,
  type ResponseRequest,
  type ResponseResult,
  responseRequest,
  responseResult,
} from '../schema/response.ts';
import { amount, type Fault, phrase } from '../working/quantity.ts';
import { Working } from '../working/working.ts';
import { noteInputs, notUsed } from './input-notes.ts';
import { type Options, printWorking, resultHeading } from './report.ts';

type Read = Reading<ReturnType<typeof responseRequest.parse>>;

const DEFAULT_PROFILES = [0.25, 0.5, 0.75];

/** The whole beam, loaded to failure, with slip. Throws `InvalidRequest`. */
export function response(request: ResponseRequest, options: Options = {}): ResponseResult {
  const reading = readRequest(responseRequest, request, 'response');
  const { solver, units } = reading;
  const faults: Fault[] = [];
  findWholeBeamFaults(solver, faults);
  refuse(faults, units);
  try {
    return toUserUnits(responseResult, respond(reading, solver.beam.member as Member, options), units);
  } catch (cause) {
    if (!(cause instanceof NoEquilibrium)) throw cause;
    const message = 'The slip could not be solved for, so no failure load is given. Try another number of segments.';
    throw new InvalidRequest([{ path: 'model.segments', message }], { cause });
  }
}

function respond(reading: Read, member: Member, options: Options): ResponseResult {
  const { request, solver, units } = reading;
  // Another method's factors are dropped with it.
  const factorsRead = solver.method === bestEstimate;
  const heading = { ...resultHeading(solver, units), basis: bestEstimate.basis };
  const work = new Working();
  takeMeanStrengths(work, solver);
  const { beam } = solver;
  const scale = solver.bareMoment();
  solver.setFrp(beam.frp.thickness ?? 0, frpWidth(beam));

  explainInputs(work, beam);
  const section = explainMeanSection(work, solver, request.model);
  const laminate = solver.thickness > 0 ? explainLaminate(work, solver, member, request.bond) : undefined;
  if (laminate && laminate.law.ultimateSlip <= 1.01 * laminate.law.peakSlip) refuseSlips(work, request.bond, units);
  work.topic('Member');
  work.input('L', 'Span', member.span, 'length');
  const given = request.model.segments;
  const segments = work.inputOr('n_seg', 'Segments along the FRP', given, DEFAULT_SEGMENTS, 'number', 'The mesh');
  const loads = loadingPattern(beam, member);
  const arm = work.solved('k_M', 'Greatest moment for each unit of load', peakMoment(loads), 'length', 'Statics');

  const bareBeam = new SlippingBeam(section, loads, segments);
  const bare = loadToFailure(bareBeam, scale);
  const strengthened = laminate ? new SlippingBeam(section, loads, segments, laminate) : bareBeam;
  const preload = laminate ? findPreload(work, solver, bareBeam, bare, units) : 0;
  const path = laminate ? loadToFailure(strengthened, scale, preload, beam.loads.initialStrain !== undefined) : bare;

  const point = ({ moment, deflection }: Pick<PathPoint, 'moment' | 'deflection'>) => ({
    load: moment / arm,
    moment,
    deflection,
  });
  const curveOf = (each: LoadPath, frp?: { start: number; end: number; limitMode: FrpMode }) => ({
    failure: { ...point(each.last), ...describeFailure(each, loads, frp) },
    curve: each.points.map(point),
    cracking: each.cracking && point(each.cracking),
    yield: each.yield && point(each.yield),
  });
  const own = curveOf(path, laminate);
  if (request.model.concreteTension === false) {
    const idle = reading.given.filter((path) => path.startsWith('model.tension'));
    if (idle.length > 0) work.warn('input-not-used', [notUsed(idle, 'concrete in tension is switched off').message]);
  }
  const moments = laminate ? profileMoments(work, request.profileLoads, arm, preload, path.last.moment) : [];
  if (laminate) warnBeyondTests(work, solver);
  const ratios = judgeResponse(work, solver, path, bare, own.failure.mode);
  return {
    ...heading,
    ...printWorking(
      [work, noteInputs(reading, true, factorsRead ? bestEstimate : { ...bestEstimate, covers: { bending: [] } })],
      units,
      options,
    ),
    ...own,
    ...ratios,
    bonding: path.bonding && point(path.bonding),
    profiles: moments.map((moment) => {
      const profile = profileAt(strengthened, path, moment);
      return { ...point(profile), stations: profile.stations };
    }),
    unstrengthened: curveOf(bare),
    bond: laminate && {
      ...laminate.law,
      fractureEnergy: fractureEnergy(laminate.law),
      jointStrength: jointStrength(laminate.law, work.value('K_f'), laminate.width),
    },
  };
}

function takeMeanStrengths(work: Working, solver: BeamSolver): void {
  const { beam, method } = solver;
  if (method === bestEstimate) return;
  work.warn(
    'method-not-used',
    phrase`A response predicts a test. It takes the strengths given as means, and uses none of the factors or limits of ${method.id}.`,
  );
  solver.load({ ...beam, method: bestEstimate.id, factors: {} }, bestEstimate);
}

function refuseSlips(work: Working, bond: Read['request']['bond'], units: Read['units']): void {
  const [peak, ultimate] = [amount(work.value('s_0'), 'length'), amount(work.value('s_u'), 'length')];
  const field = bond.ultimateSlip === undefined && bond.peakSlip !== undefined ? 'peakSlip' : 'ultimateSlip';
  const message = phrase`The slip at which the bond is lost, ${ultimate}, must be over 1 % more than the slip at its peak, ${peak}. Give both.`;
  refuse([{ path: `bond.${field}`, message }], units);
}

/** The greatest moment while the FRP is bonded. It has the shape of the later loading. */
function findPreload(work: Working, solver: BeamSolver, beam: SlippingBeam, bare: LoadPath, units: Read['units']) {
  const { initialStrain, initialMoment, deadMoment } = solver.beam.loads;
  const title = 'Moment while bonding';
  if (initialStrain === undefined) {
    const source = 'The dead moment, if there is one';
    work.inputOr('M_0', title, initialMoment, solver.initialMoment, 'moment', source);
  } else {
    work.input('eps_bi', 'Initial strain at the FRP', initialStrain, 'number');
    work.solved('M_0', title, beam.momentForStrain(initialStrain), 'moment', 'Gives the bare beam that mean strain');
  }
  const preload = work.value('M_0');
  if (preload >= 0.999 * bare.last.moment) {
    const given = Object.entries({ initialStrain, initialMoment, deadMoment }).find(([, value]) => value !== undefined);
    const [moment, most] = [amount(preload, 'moment'), amount(bare.last.moment, 'moment')];
    const message = phrase`A moment of ${moment} while bonding fails the bare beam, which carries ${most}. Prop the beam, and give the initial moment.`;
    refuse([{ path: given ? `loads.${given[0]}` : 'member.deadLoad', message }], units);
  }
  return preload;
}

function profileMoments(work: Working, loads: number[] | undefined, arm: number, preload: number, last: number) {
  const wanted = loads?.map((load) => load * arm) ?? DEFAULT_PROFILES.map((part) => preload + part * (last - preload));
  const reached = (moment: number) => moment >= preload && moment <= last * (1 + 1e-9);
  for (const moment of wanted.filter((each) => !reached(each))) {
    const [load, from, to] = [moment, preload, last].map((each) => amount(each / arm, 'force'));
    work.warn(
      'load-not-reached',
      phrase`There is no profile at ${load ?? ''}: the FRP works from ${from ?? ''} to ${to ?? ''}.`,
    );
  }
  const before = wanted.filter((moment) => reached(moment) && moment < last * (1 - 1e-9));
  return [...new Set(before)].sort((a, b) => a - b).concat(last);
}
