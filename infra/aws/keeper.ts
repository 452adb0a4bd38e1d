import { CustomResource, Stack } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Provider } from 'aws-cdk-lib/custom-resources';
import type { Construct } from 'constructs';
import type { Kept } from '../../functions/keeper.ts';
import type { LambdaFunction } from '../../functions/route.ts';
import { createLogGroup, type Resources, SoffitFunction } from './functions.ts';
import { except } from './nag.ts';
import type { Settings } from './settings.ts';

export const KEEPER: LambdaFunction = { name: 'keeper', handler: 'keeper', timeoutSeconds: 120 };

const PROTECTING = [
  'DescribeTable',
  'UpdateTable',
  'UpdateContinuousBackups',
  'DescribeTimeToLive',
  'UpdateTimeToLive',
];

/** What every function that uses the table waits for. */
export function createKeeper(scope: Construct, resources: Resources, settings: Settings): Construct {
  const { table, buckets } = resources;
  const made = new SoffitFunction(scope, KEEPER, resources);
  const stack = Stack.of(scope);
  const properties: Kept = {
    parameter: `/soffit/${stack.stackName}/stores`,
    table: table.tableName,
    bucket: buckets.rows.bucketName,
    namesTable: String(settings.existingTable !== undefined),
    namesBucket: String(settings.existingBucket !== undefined),
    startEmpty: String(settings.startEmpty),
  };
  const allow = (actions: string[], arn: string, conditions?: Record<string, unknown>) =>
    made.lambda.addToRolePolicy(new PolicyStatement({ actions, resources: [arn], conditions }));
  const arn = (service: string, resource: string) => stack.formatArn({ service, resource });
  allow(['ssm:GetParameter', 'ssm:PutParameter'], arn('ssm', `parameter${properties.parameter}`));
  allow(
    PROTECTING.map((action) => `dynamodb:${action}`),
    table.tableArn,
  );
  allow(['s3:ListBucket'], buckets.rows.bucketArn);
  allow(['dynamodb:Scan'], arn('dynamodb', 'table/*'), { StringEquals: { 'dynamodb:Select': 'COUNT' } });
  const provider = new Provider(made, 'Provider', {
    onEventHandler: made.lambda,
    logGroup: createLogGroup(made, 'ProviderLogs'),
  });
  const reason = "CDK's own function, which passes a deployment's event on. CDK sets its runtime and rights.";
  except(provider, { IAM4: reason, L1: reason });
  except(made, {
    IAM5: 'The table that was used before is known only when it runs. It may count items, and not read them.',
  });
  return new CustomResource(made, 'Kept', { serviceToken: provider.serviceToken, properties });
}
