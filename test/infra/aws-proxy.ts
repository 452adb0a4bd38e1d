import { once } from 'node:events';
import { createServer } from 'node:http';
import { mockS3 } from './s3.ts';

/** DynamoDB counts the bytes of names and values. */
export function sizeOf(item) {
  const size = (value) => {
    const [[type, content]] = Object.entries(value);
    if (type === 'B') return Buffer.from(content, 'base64').length;
    if (type === 'M') return 3 + sizeOf(content);
    if (type === 'L') return content.reduce((sum, each) => sum + 1 + size(each), 3);
    return Buffer.byteLength(String(content));
  };
  return Object.entries(item ?? {}).reduce((sum, [name, value]) => sum + Buffer.byteLength(name) + size(value), 0);
}

/** AWS's documented limits, which the stand-ins do not all enforce. */
function limitBroken({ action, input }) {
  const batch = Object.values(input.RequestItems ?? {})[0];
  const items =
    action === 'BatchWriteItem'
      ? batch.map((write) => write.PutRequest?.Item)
      : [input.Item, input.ExpressionAttributeValues];
  if (items.some((item) => sizeOf(item) > 400 * 1024)) return 'an item over 400 KB';
  if (action === 'BatchWriteItem' && batch.length > 25) return 'over 25 writes';
  if (action === 'BatchGetItem' && batch.Keys.length > 100) return 'over 100 reads';
  if (input.Entries?.length > 10) return 'over 10 messages';
  if (input.DelaySeconds > 900) return 'a delay over 15 minutes';
  if (action.startsWith('SendMessage') && JSON.stringify(input).length > 2 ** 20) return 'messages over 1 MB';
}

export const awsError = (status, type) => ({ status, body: JSON.stringify({ __type: type, message: type }) });

/**
 * Stands between the SDK and the stand-ins, on loopback, and is S3 itself. It records each call with the access key that signed it, and
 * refuses what AWS would. `interfere(call, forward)` may answer in their place, or return 'drop' to cut the connection.
 */
export async function startAwsProxy(targets: { dynamodb: string; sqs?: string; key: string }) {
  const s3 = mockS3();
  const proxy = { s3, url: '', calls: [], broken: [], interfere: undefined, stop };
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const [prefix, action] = request.headers['x-amz-target']?.split('.') ?? [];
    const service = prefix === 'AmazonSQS' ? 'sqs' : prefix === 'AmazonSSM' ? 'ssm' : 'dynamodb';
    const caller = /Credential=([^/]+)/.exec(request.headers.authorization)[1];
    const call = { caller, ...(prefix ? { service, action, input: JSON.parse(`${body}`) } : s3.read(request, body)) };
    proxy.calls.push(call);
    const forward = async () => {
      if (call.service === 's3') return s3.answer(call);
      const { host, connection, 'content-length': _, ...headers } = request.headers;
      headers.authorization = headers.authorization.replace(`=${caller}/`, `=${targets.key}/`);
      const answer = await fetch(targets[service], { method: 'POST', headers, body });
      return { status: answer.status, body: await answer.text() };
    };
    const broken = call.service === 's3' ? s3.limitBroken(call) : limitBroken(call);
    if (broken) proxy.broken.push(`${caller} ${action}: ${broken}`);
    const answer = broken
      ? awsError(400, 'ValidationException')
      : ((await proxy.interfere?.(call, forward)) ?? (await forward()));
    if (answer === 'drop') response.destroy();
    else
      response
        .writeHead(answer.status, { 'content-type': 'application/x-amz-json-1.0', ...answer.headers })
        .end(answer.body);
  });
  async function stop() {
    server.closeAllConnections();
    await new Promise((done) => server.close(done));
  }
  await once(server.listen(0, '127.0.0.1'), 'listening');
  proxy.url = `http://127.0.0.1:${server.address().port}`;
  return proxy;
}
