import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { CLIENT_OPTIONS, watchForOutages } from '../outage.ts';

let client: DynamoDBClient | undefined;

/** The SDK finds its endpoint and credentials in the environment. */
export function dynamo(): DynamoDBClient {
  client ??= watchForOutages(new DynamoDBClient(CLIENT_OPTIONS));
  return client;
}

export function tableName(): string {
  const name = process.env.SOFFIT_TABLE;
  if (!name) throw new Error('SOFFIT_TABLE is not set.');
  return name;
}
