// Runs in every deployment, before any function is pointed at a table. It remembers, outside the stack, where the links
// are, and fails a deployment that would leave them behind.

import { setTimeout } from 'node:timers/promises';
import {
  DescribeTableCommand,
  DescribeTimeToLiveCommand,
  ScanCommand,
  UpdateContinuousBackupsCommand,
  UpdateTableCommand,
  UpdateTimeToLiveCommand,
} from '@aws-sdk/client-dynamodb';
import { HeadBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { GetParameterCommand, PutParameterCommand, SSMClient } from '@aws-sdk/client-ssm';
import { CLIENT_OPTIONS } from './outage.ts';
import { EXPIRY } from './store/layout.ts';
import { dynamo } from './store/table.ts';

interface Store {
  table: string;
  bucket: string;
}

/** CloudFormation passes every value as text. */
export interface Kept extends Store {
  parameter: string;
  /** Whether the settings name that part, and whether they ask to start with nothing. */
  namesTable: string;
  namesBucket: string;
  startEmpty: string;
}

const MOST_REMEMBERED = 10;

/** In ms: rights that the same deployment gave may take this long to hold. */
const [SETTLING, PAUSE] = [60_000, 5000];

const [ssm, s3] = [new SSMClient(CLIENT_OPTIONS), new S3Client(CLIENT_OPTIONS)];

const unless =
  (name: string) =>
  (error: unknown): undefined => {
    if (error instanceof Error && error.name === name) return undefined;
    throw error;
  };

async function holdsItems(TableName: string): Promise<boolean> {
  const scan = new ScanCommand({ TableName, Limit: 1, Select: 'COUNT' });
  return !!(await dynamo().send(scan).catch(unless('ResourceNotFoundException')))?.Count;
}

/** A restored table has none of these. */
async function protect(TableName: string): Promise<void> {
  const { Table } = await dynamo().send(new DescribeTableCommand({ TableName }));
  const PointInTimeRecoverySpecification = { PointInTimeRecoveryEnabled: true };
  await dynamo().send(new UpdateContinuousBackupsCommand({ TableName, PointInTimeRecoverySpecification }));
  const { TimeToLiveDescription } = await dynamo().send(new DescribeTimeToLiveCommand({ TableName }));
  if (!TimeToLiveDescription?.TimeToLiveStatus?.startsWith('ENABL')) {
    const TimeToLiveSpecification = { AttributeName: EXPIRY, Enabled: true };
    await dynamo().send(new UpdateTimeToLiveCommand({ TableName, TimeToLiveSpecification }));
  }
  if (!Table?.DeletionProtectionEnabled)
    await dynamo().send(new UpdateTableCommand({ TableName, DeletionProtectionEnabled: true }));
}

interface Deployment {
  RequestType: string;
  ResourceProperties: Kept;
}

async function keep(event: Deployment): Promise<object> {
  const { parameter: Name, table, bucket, namesTable, namesBucket, startEmpty } = event.ResourceProperties;
  const answer = { PhysicalResourceId: Name };
  if (event.RequestType === 'Delete') return answer;
  const stored = await ssm.send(new GetParameterCommand({ Name })).catch(unless('ParameterNotFound'));
  const used: Store[] = JSON.parse(stored?.Parameter?.Value ?? '[]');
  const [last] = used;
  const isThis = (store: Store) => store.table === table && store.bucket === bucket;
  // One that was used before is let through, since that is how a deployment rolls back.
  if (last && !used.some(isThis) && startEmpty !== 'true' && (await holdsItems(last.table))) {
    const tableIsKept = table === last.table || (namesTable === 'true' && (await holdsItems(table)));
    if (!tableIsKept || (bucket !== last.bucket && namesBucket !== 'true'))
      throw new Error(
        `The links are in another store. Set existingTable=${last.table} and existingBucket=${last.bucket}, or startEmpty=true to leave them behind.`,
      );
  }
  if (namesBucket === 'true' && !(await s3.send(new HeadBucketCommand({ Bucket: bucket })).catch(unless('NotFound'))))
    throw new Error(`There is no bucket ${bucket}. Check existingBucket.`);
  if (namesTable === 'true') await protect(table);
  const Value = JSON.stringify(
    [{ table, bucket }, ...used.filter((store) => !isThis(store))].slice(0, MOST_REMEMBERED),
  );
  await ssm.send(new PutParameterCommand({ Name, Value, Type: 'String', Overwrite: true }));
  return answer;
}

export async function handler(event: Deployment): Promise<object> {
  for (const end = Date.now() + SETTLING; ; await setTimeout(PAUSE)) {
    try {
      return await keep(event);
    } catch (error) {
      const { name, $metadata } = error as { name?: string; $metadata?: { httpStatusCode?: number } };
      if (Date.now() > end || !(name === 'AccessDeniedException' || $metadata?.httpStatusCode === 403)) throw error;
    }
  }
}
