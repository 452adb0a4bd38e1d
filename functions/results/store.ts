import { gunzipSync, gzipSync } from 'node:zlib';
import { DeleteItemCommand, GetItemCommand, PutItemCommand } from '@aws-sdk/client-dynamodb';
import { Problem } from '../http/problem.ts';
import { itemKey, MOST_PAYLOAD_BYTES } from '../store/layout.ts';
import { dynamo, tableName } from '../store/table.ts';
import { notFound } from '../tokens.ts';

/** Format 1: `body` is the gzipped JSON of the whole answer to `GET /results/{id}`. */
const FORMAT = 1;

const keyOf = (id: string) => itemKey(`result#${id}`, 'result');

export function pack(saved: object): Buffer {
  const body = gzipSync(JSON.stringify(saved));
  if (body.length <= MOST_PAYLOAD_BYTES) return body;
  throw new Problem(
    413,
    `This result takes ${Math.ceil(body.length / 1024)} KB compressed, and a link holds ${MOST_PAYLOAD_BYTES / 1024} KB. Ask for fewer points.`,
  );
}

/** Unconditional, so that the SDK may repeat a write whose answer was lost. */
export async function putResult(id: string, body: Buffer, tokenHash: string): Promise<void> {
  const Item = { ...keyOf(id), format: { N: String(FORMAT) }, body: { B: body }, tokenHash: { S: tokenHash } };
  await dynamo().send(new PutItemCommand({ TableName: tableName(), Item }));
}

/** A consistent read, since a link is opened the moment it is made. */
export async function getResult(id: string): Promise<{ json: string; tokenHash: string }> {
  const { Item } = await dynamo().send(
    new GetItemCommand({ TableName: tableName(), Key: keyOf(id), ConsistentRead: true }),
  );
  if (!Item) throw notFound('result');
  const [body, tokenHash] = [Item.body?.B, Item.tokenHash?.S];
  if (Number(Item.format?.N) !== FORMAT || !body || !tokenHash) {
    throw new Problem(503, 'This result was stored by a later release of Soffit. Open it with that release.');
  }
  return { json: gunzipSync(body).toString(), tokenHash };
}

export async function deleteResult(id: string): Promise<void> {
  await dynamo().send(new DeleteItemCommand({ TableName: tableName(), Key: keyOf(id) }));
}
