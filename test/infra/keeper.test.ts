import { afterAll, beforeEach, expect, test } from 'vitest';
import { awsError, startAwsProxy } from './aws-proxy.ts';

const proxy = await startAwsProxy({ dynamodb: '', key: '' });
process.env.AWS_ENDPOINT_URL = proxy.url;
const { handler } = await import('../../functions/keeper.ts');
afterAll(() => proxy.stop());

/** An account. As on AWS, a table cannot be given an expiry twice. */
let tables = {};
let parameter = '';
beforeEach(() => {
  [tables, parameter] = [{ First: { items: 0 }, Restored: { items: 9 }, New: { items: 0 }, Blank: { items: 0 } }, ''];
  proxy.interfere = ({ service, action, input }) => {
    if (service === 's3') return { status: input.bucket === 'rows' ? 200 : 404, body: '' };
    const table = tables[input.TableName];
    if (input.TableName && !table) return awsError(400, 'ResourceNotFoundException');
    if (action === 'GetParameter' && !parameter) return awsError(400, 'ParameterNotFound');
    if (action === 'UpdateTimeToLive' && table.expiry) return awsError(400, 'ValidationException');
    if (action === 'PutParameter') parameter = input.Value;
    if (action === 'UpdateTimeToLive') table.expiry = input.TimeToLiveSpecification.AttributeName;
    if (action === 'UpdateTable') table.protected = input.DeletionProtectionEnabled;
    if (action === 'UpdateContinuousBackups')
      table.backups = input.PointInTimeRecoverySpecification.PointInTimeRecoveryEnabled;
    const body = {
      Parameter: { Value: parameter },
      Count: Math.min(1, table?.items),
      Table: { DeletionProtectionEnabled: table?.protected },
      TimeToLiveDescription: { TimeToLiveStatus: table?.expiry ? 'ENABLED' : 'DISABLED' },
    };
    return { status: 200, body: JSON.stringify(body) };
  };
});

const deploy = (table, more = {}) =>
  handler({
    RequestType: 'Update',
    ResourceProperties: {
      parameter: '/kept',
      table,
      bucket: 'rows',
      namesTable: 'false',
      namesBucket: 'false',
      startEmpty: 'false',
      ...more,
    },
  });
const named = { namesTable: 'true' };

async function inUse() {
  await deploy('First');
  tables.First.items = 5;
}

test('a restored table gets back its recovery, its expiry and its protection', async () => {
  await inUse();
  await deploy('Restored', named);
  await deploy('Restored', named);
  expect(tables.Restored).toEqual({ items: 9, backups: true, expiry: 'expires', protected: true });
});

test('a later deployment that forgets the setting fails, says what to set, and can roll back', async () => {
  await inUse();
  await deploy('Restored', named);
  await expect(deploy('New')).rejects.toThrow('Set existingTable=Restored and existingBucket=rows');
  await deploy('Restored', named);
  await deploy('First');
});

test('a stack that is made again must take up both the table and the rows, and not an empty table', async () => {
  await inUse();
  await handler({ RequestType: 'Delete', ResourceProperties: { parameter: '/kept' } });
  await expect(deploy('New', { bucket: 'new' })).rejects.toThrow('existingTable=First');
  await expect(deploy('First', { ...named, bucket: 'new' })).rejects.toThrow('existingBucket=rows');
  await expect(deploy('Blank', named)).rejects.toThrow('existingTable=First');
  await expect(deploy('First', { ...named, bucket: 'typo', namesBucket: 'true' })).rejects.toThrow('no bucket typo');
  await deploy('First', { ...named, namesBucket: 'true' });
  await deploy('New', { bucket: 'new', startEmpty: 'true' });
});

test('the empty table of a first deployment that failed stands in no way', async () => {
  await deploy('First');
  await deploy('New', { bucket: 'new' });
  expect(JSON.parse(parameter)[0]).toEqual({ table: 'New', bucket: 'new' });
});
