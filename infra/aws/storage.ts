import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { AttributeType, BillingMode, type ITable, Table } from 'aws-cdk-lib/aws-dynamodb';
import { BlockPublicAccess, Bucket, BucketEncryption, type BucketProps, type IBucket } from 'aws-cdk-lib/aws-s3';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import type { BackgroundFunction } from '../../functions/route.ts';
import { EXPIRY, PARTITION_KEY, SORT_KEY } from '../../functions/store/layout.ts';
import { sizeOf } from './cost.ts';
import { except } from './nag.ts';

/** AWS advises six times the function's timeout, so that a throttled batch can be tried again within it. */
const VISIBILITY_FACTOR = 6;

/** Deleted rows can be recovered for as long as the table can. */
const RECOVERY_DAYS = 35;
const DOWNLOAD_DAYS = 7;

export type Buckets = Record<'rows' | 'downloads', IBucket>;

export interface Queues {
  work: Queue;
  deadLetters: Queue;
}

/** Links must outlive the stack. A table that an earlier stack left behind can be taken up by name. */
export function createTable(scope: Construct, existing?: string): ITable {
  if (existing) return Table.fromTableName(scope, 'Table', existing);
  return new Table(scope, 'Table', {
    partitionKey: { name: PARTITION_KEY, type: AttributeType.STRING },
    sortKey: { name: SORT_KEY, type: AttributeType.STRING },
    billingMode: BillingMode.PAY_PER_REQUEST,
    timeToLiveAttribute: EXPIRY,
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    deletionProtection: true,
    removalPolicy: RemovalPolicy.RETAIN,
  });
}

/** For what can be made again. A bucket that is not emptied first cannot be deleted, even after a failed deployment. */
export const GOES_WITH_STACK = { removalPolicy: RemovalPolicy.DESTROY, autoDeleteObjects: true };

export function createBucket(scope: Construct, id: string, props: BucketProps): Bucket {
  const bucket = new Bucket(scope, id, {
    blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
    encryption: BucketEncryption.S3_MANAGED,
    enforceSSL: true,
    ...props,
  });
  except(bucket, { S1: 'Access logs would record the ids of links, which are secrets.' });
  return bucket;
}

/** Rows outlive the stack, as the table does. */
export function createBuckets(scope: Construct, existing?: string): Buckets {
  const expiring = { expiration: Duration.days(DOWNLOAD_DAYS), abortIncompleteMultipartUploadAfter: Duration.days(1) };
  return {
    downloads: createBucket(scope, 'Downloads', { ...GOES_WITH_STACK, lifecycleRules: [expiring] }),
    rows: existing
      ? Bucket.fromBucketName(scope, 'Rows', existing)
      : createBucket(scope, 'Rows', {
          removalPolicy: RemovalPolicy.RETAIN,
          versioned: true,
          lifecycleRules: [
            { noncurrentVersionExpiration: Duration.days(RECOVERY_DAYS), expiredObjectDeleteMarker: true },
          ],
        }),
  };
}

export function createQueues(scope: Construct, background: readonly BackgroundFunction[]): Queues {
  const readerOf = (type: string) => background.find(({ trigger }) => trigger.type === type);
  const [worker, undertaker] = [readerOf('queue'), readerOf('dead-letters')];
  if (worker?.trigger.type !== 'queue') throw new Error('No function reads the queue.');
  const common = (reader: BackgroundFunction) => ({
    encryption: QueueEncryption.SQS_MANAGED,
    enforceSSL: true,
    visibilityTimeout: Duration.seconds(VISIBILITY_FACTOR * sizeOf(reader).timeoutSeconds),
  });
  // A dead letter keeps its first timestamp, so it must be allowed to stay longer than in the work queue.
  const deadLetters = new Queue(scope, 'DeadLetters', {
    ...common(undertaker ?? worker),
    retentionPeriod: Duration.days(14),
  });
  const work = new Queue(scope, 'Work', {
    ...common(worker),
    retentionPeriod: Duration.days(4),
    deadLetterQueue: { queue: deadLetters, maxReceiveCount: worker.trigger.maxReceives },
  });
  return { work, deadLetters };
}
