export const STORED = new URL('../fixtures/stored/', import.meta.url);

/** Speaks DynamoDB's own JSON to the local store, so that an item is exactly what is on the wire. */
export async function rawCall(env, action, input) {
  const response = await fetch(env.AWS_ENDPOINT_URL_DYNAMODB, {
    method: 'POST',
    headers: {
      'content-type': 'application/x-amz-json-1.0',
      'x-amz-target': `DynamoDB_20120810.${action}`,
      'x-amz-date': '20260101T000000Z',
      authorization: `AWS4-HMAC-SHA256 Credential=${env.AWS_ACCESS_KEY_ID}/, SignedHeaders=host, Signature=unchecked`,
    },
    body: JSON.stringify({ TableName: env.SOFFIT_TABLE, ...input }),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
