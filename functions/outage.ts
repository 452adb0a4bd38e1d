/** A stalled connection must end in a 503 well before the function's own time is up. */
export const CLIENT_OPTIONS = {
  maxAttempts: 3,
  requestHandler: { connectionTimeout: 2000, requestTimeout: 5000, throwOnRequestTimeout: true },
};

const OUR_FAULTS = ['ConditionalCheckFailedException', 'ValidationException', 'SerializationException'];

const outages = new WeakSet<Error>();

interface AwsClient {
  middlewareStack: {
    add(
      middleware: <Input, Output>(next: (input: Input) => Promise<Output>) => (input: Input) => Promise<Output>,
      options: { step: 'initialize' },
    ): void;
  };
}

/** Notes the errors that an AWS client still has after its retries, so that an endpoint answers them with 503. */
export function watchForOutages<Client extends AwsClient>(client: Client): Client {
  client.middlewareStack.add(
    (next) => async (input) => {
      try {
        return await next(input);
      } catch (error) {
        if (error instanceof Error && !OUR_FAULTS.includes(error.name)) outages.add(error);
        throw error;
      }
    },
    { step: 'initialize' },
  );
  return client;
}

export function isOutage(error: unknown): boolean {
  return error instanceof Error && (outages.has(error) || isOutage(error.cause));
}
