import { join, resolve } from 'node:path';
import { Duration, RemovalPolicy, Stage } from 'aws-cdk-lib';
import type { ITable } from 'aws-cdk-lib/aws-dynamodb';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction as LambdaTarget } from 'aws-cdk-lib/aws-events-targets';
import { PolicyStatement, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as Lambda, LoggingFormat, Runtime } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Construct } from 'constructs';
import { buildSync } from 'esbuild';
import type { BackgroundFunction, FileAction, LambdaFunction } from '../../functions/route.ts';
import { sizeOf } from './cost.ts';
import { except } from './nag.ts';
import type { Buckets, Queues } from './storage.ts';

const ROOT = resolve(import.meta.dirname, '../..');

/** The least that an SQS trigger allows. */
const DEAD_LETTER_CONCURRENCY = 2;

const ON_FILES: Record<FileAction, string[]> = {
  get: ['GetObject'],
  has: ['GetObject'],
  put: ['PutObject', 'AbortMultipartUpload'],
  remove: ['DeleteObject'],
};

export function createLogGroup(scope: Construct, id: string): LogGroup {
  return new LogGroup(scope, id, { retention: RetentionDays.ONE_MONTH, removalPolicy: RemovalPolicy.DESTROY });
}

/** One file for each function, with the SDK inside, so that what runs is what was tested. */
export function bundle(scope: Construct, functions: readonly LambdaFunction[]): string {
  const outdir = resolve(Stage.of(scope)?.outdir ?? 'cdk.out', 'bundles');
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: functions.map(({ name, handler }) => ({ in: `functions/${handler}.ts`, out: `${name}/index` })),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    minify: true,
    // So that a logged error names its place in the source.
    keepNames: true,
    sourcemap: 'linked',
    sourcesContent: false,
    platform: 'node',
    target: 'node24',
    format: 'esm',
    mainFields: ['module', 'main'],
    banner: { js: "import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);" },
    logLevel: 'error',
  });
  return outdir;
}

export interface Resources {
  bundles: string;
  table: ITable;
  buckets: Buckets;
  queues: Queues;
  /** Left out for the keeper itself. */
  keeper?: Construct;
}

/** A function with its own log group, and a role that holds what it declares and no more. */
export class SoffitFunction extends Construct {
  readonly lambda: Lambda;

  constructor(scope: Construct, declared: LambdaFunction, { bundles, table, buckets, queues, keeper }: Resources) {
    super(scope, declared.name);
    const { memoryMb, timeoutSeconds } = sizeOf(declared);
    const logGroup = createLogGroup(this, 'Logs');
    const role = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(role);
    this.lambda = new Lambda(this, 'Function', {
      description: declared.name,
      code: Code.fromAsset(join(bundles, declared.name)),
      handler: 'index.handler',
      runtime: Runtime.NODEJS_24_X,
      architecture: Architecture.ARM_64,
      memorySize: memoryMb,
      timeout: Duration.seconds(timeoutSeconds),
      loggingFormat: LoggingFormat.JSON,
      environment: { NODE_OPTIONS: '--enable-source-maps' },
      logGroup,
      role,
    });
    except(this.lambda, { L1: 'It runs on the version of Node that the tests run on.' });
    const allow = (service: string, actions: readonly string[], arn: string) =>
      role.addToPolicy(
        new PolicyStatement({ actions: actions.map((action) => `${service}:${action}`), resources: [arn] }),
      );
    if (declared.table?.length) {
      allow('dynamodb', declared.table, table.tableArn);
      this.lambda.addEnvironment('SOFFIT_TABLE', table.tableName);
      // Its rights wait too, or they would move to a table that the keeper then refuses.
      if (keeper) this.node.addDependency(keeper);
    }
    for (const name of ['rows', 'downloads'] as const) {
      const [actions = [], bucket] = [declared[name], buckets[name]];
      if (actions.length === 0) continue;
      allow('s3', [...new Set(actions.flatMap((action) => ON_FILES[action]))], bucket.arnForObjects(`${name}/*`));
      // Without this, S3 answers 403 for a file that is not there.
      if (actions.includes('get') || actions.includes('has')) allow('s3', ['ListBucket'], bucket.bucketArn);
      this.lambda.addEnvironment(`SOFFIT_${name.toUpperCase()}_BUCKET`, bucket.bucketName);
      except(role, { IAM5: "A sweep's files have its id in their names." });
    }
    if (declared.queue?.length) {
      allow('sqs', declared.queue, queues.work.queueArn);
      this.lambda.addEnvironment('SOFFIT_QUEUE_URL', queues.work.queueUrl);
    }
  }
}

export function createBackground(scope: Construct, declared: BackgroundFunction, resources: Resources): Lambda {
  const made = new SoffitFunction(scope, declared, resources);
  const { trigger } = declared;
  if (trigger.type === 'schedule') {
    const schedule = Schedule.rate(Duration.minutes(trigger.minutes));
    new Rule(made, 'Schedule', { schedule, targets: [new LambdaTarget(made.lambda)] });
    return made.lambda;
  }
  const [queue, { batchSize, maxConcurrency }] =
    trigger.type === 'queue'
      ? [resources.queues.work, trigger]
      : [resources.queues.deadLetters, { batchSize: 1, maxConcurrency: DEAD_LETTER_CONCURRENCY }];
  made.lambda.addEventSource(new SqsEventSource(queue, { batchSize, maxConcurrency, reportBatchItemFailures: true }));
  return made.lambda;
}
