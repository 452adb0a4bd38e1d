import * as z from 'zod';
import { keyHashes, LIMITS } from '../../functions/limits.ts';

/** In dollars a month. Each route's daily allowance is set so that a month of its costliest requests stays within this. */
export const DEFAULT_ROUTE_BUDGET = 100;

/** Where CloudFront's web ACLs live. */
export const GLOBAL_REGION = 'us-east-1';

const schema = z
  .object({
    stackName: z.string().default('Soffit'),
    domain: z.hostname().optional(),
    certificateArn: z
      .string()
      .regex(/^arn:aws:acm:us-east-1:/, 'CloudFront takes certificates from us-east-1 alone.')
      .optional(),
    alarmEmail: z.email().optional(),
    region: z
      .string()
      .regex(/^[a-z]+(-[a-z]+)+-\d$/)
      .default(process.env.CDK_DEFAULT_REGION || GLOBAL_REGION),
    existingTable: z.string().optional(),
    existingBucket: z.string().optional(),
    startEmpty: z.union([z.boolean(), z.stringbool()]).default(false),
    monthlyBudget: z.coerce.number().positive().default(100),
    routeBudget: z.coerce.number().positive().default(DEFAULT_ROUTE_BUDGET),
    keyHashes: z.string().default(''),
  })
  .refine(({ domain, certificateArn }) => !domain === !certificateArn, 'Give domain and certificateArn together.');

export type Settings = z.output<typeof schema> & {
  /** The quotas and keys, as the functions' environment. */
  limits: Record<string, string>;
};

/** From CDK's context: `-c name=value`, or cdk.json. */
export function readSettings(context: (name: string) => unknown): Settings {
  const parsed = schema.safeParse(Object.fromEntries(Object.keys(schema.shape).map((name) => [name, context(name)])));
  if (!parsed.success) throw new Error(z.prettifyError(parsed.error));
  const limits: Record<string, string> = {
    SOFFIT_KEY_HASHES: keyHashes({ SOFFIT_KEY_HASHES: parsed.data.keyHashes }).join(),
  };
  for (const [name, { variable, onAws }] of Object.entries(LIMITS)) {
    if (onAws === undefined) continue;
    const value = String(context(name) ?? onAws);
    if (!/^\d{1,15}$/.test(value)) throw new Error(`${name} must be a whole number, not "${value}".`);
    limits[variable] = value;
  }
  return { ...parsed.data, limits };
}
