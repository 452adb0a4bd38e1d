import { type CfnStage, HttpApi, type HttpMethod, HttpRoute, HttpRouteKey } from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { LogGroup } from 'aws-cdk-lib/aws-logs';
import { Construct } from 'constructs';
import { API_PREFIX, type LambdaFunction, methodsOf, type Route } from '../../functions/route.ts';
import { throttleOf } from './cost.ts';
import { createLogGroup, type Resources, SoffitFunction } from './functions.ts';
import { except } from './nag.ts';

/** The route's pattern, never its path: an id is as good as the link. No address either. */
const ACCESS_LOG = {
  requestId: '$context.requestId',
  time: '$context.requestTime',
  route: '$context.routeKey',
  status: '$context.status',
  bytes: '$context.responseLength',
  milliseconds: '$context.responseLatency',
  error: '$context.error.responseType',
};

/** The HTTP API, with one function for each route. */
export class Api extends Construct {
  readonly http: HttpApi;
  readonly accessLogs: LogGroup;
  readonly #stage: CfnStage;
  readonly #routeBudget: number;
  readonly #resources: Resources;

  constructor(scope: Construct, resources: Resources, routeBudget: number) {
    super(scope, 'Api');
    this.#resources = resources;
    this.#routeBudget = routeBudget;
    this.http = new HttpApi(this, 'Soffit');
    this.accessLogs = createLogGroup(this, 'AccessLogs');
    this.#stage = this.http.defaultStage?.node.defaultChild as CfnStage;
    this.#stage.accessLogSettings = { destinationArn: this.accessLogs.logGroupArn, format: JSON.stringify(ACCESS_LOG) };
    except(this, {
      APIG4: 'The API is public by design. Throttles and quotas bound its use; handlers check tokens and keys.',
    });
  }

  /** A function that is no route takes what no route does. */
  add(declared: Route | LambdaFunction, environment: Record<string, string> = {}): void {
    const made = new SoffitFunction(this, declared, this.#resources);
    for (const [name, value] of Object.entries(environment)) made.lambda.addEnvironment(name, value);
    const integration = new HttpLambdaIntegration('Integration', made.lambda);
    const keys =
      'path' in declared
        ? methodsOf(declared).map((method) => HttpRouteKey.with(`${API_PREFIX}${declared.path}`, method as HttpMethod))
        : [HttpRouteKey.DEFAULT];
    const { perSecond, burst } = throttleOf(declared, this.#routeBudget / keys.length);
    for (const routeKey of keys) {
      const route = new HttpRoute(made, routeKey.method, { httpApi: this.http, routeKey, integration });
      // A stage refuses settings for a route that is not there yet.
      this.#stage.node.addDependency(route.node.defaultChild as Construct);
      const settings = { ThrottlingRateLimit: perSecond, ThrottlingBurstLimit: burst };
      this.#stage.routeSettings = { ...this.#stage.routeSettings, [routeKey.key]: settings };
    }
    if (!('path' in declared)) {
      this.#stage.defaultRouteSettings = { throttlingRateLimit: perSecond, throttlingBurstLimit: burst };
    }
  }
}
